import { readFileSync } from 'node:fs';
import { canonicalize } from '@xml/c14n';
import { XmlException } from '@xml/core';
import { XPath2Query } from '@xml/xpath/v2';
import { Stylesheet } from '@xml/xslt';

const bare = (xml) =>
  xml
    .replace(/^\uFEFF?\s*<\?xml\s.*?\?>/s, '')
    .replace(/<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>/s, '')
    .trim();
const canonical = (xml) => canonicalize(`<_>${bare(xml)}</_>`, { withComments: true });
const spaced = (text) => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');

/** A fragment has no document node of its own, so a stylesheet makes one and tests that. */
function holdsOfFragment(xml, test, namespaces) {
  const declared = Object.entries(namespaces).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);
  const select = test.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const sheet = `<_:transform version="2.0" xmlns:_="http://www.w3.org/1999/XSL/Transform" ${declared.join(' ')}>
    <_:template match="/"><_:variable name="d"><_:copy-of select="*/node()"/></_:variable>
    <_:value-of select="$d/boolean((${select}))"/></_:template></_:transform>`;
  return (
    Stylesheet.load('s', { files: { s: sheet } })
      .transform(`<_>${xml}</_>`)
      .toString({ method: 'text' }) === 'true'
  );
}

function holds(xml, test, namespaces = {}) {
  let query = null;
  try {
    query = new XPath2Query(xml, namespaces);
  } catch {
    return holdsOfFragment(xml, test, namespaces);
  }
  return query.evaluate(`boolean((${test}))`)[0];
}

/** Makes a function that says why a case of the W3C's XSLT suite fails, if it does. It uses only the public API. */
export function xsltJudge(dir) {
  const sheets = new Map();
  return ({ stylesheet, source, sourceText, params, initialTemplate, initialMode, result: expected }) => {
    let [xml, text, error] = ['', '', ''];
    try {
      if (!sheets.has(stylesheet)) sheets.set(stylesheet, Stylesheet.load(`${dir}/${stylesheet}`, { dir }));
      const baseUri = source && `${dir}/${source}`;
      const result = sheets.get(stylesheet).transform(source ? readFileSync(baseUri) : sourceText, {
        params,
        initialTemplate,
        initialMode,
        baseUri,
      });
      text = result.toString();
      xml = bare(result.toString({ method: 'xml', indent: false, omitXmlDeclaration: true }));
    } catch (thrown) {
      if (!(thrown instanceof XmlException)) throw thrown;
      error = thrown.message;
    }
    const ASSERTIONS = {
      'assert-xml': (value) => canonical(xml) === canonical(value),
      assert: (value, { namespaces }) => holds(xml, value, namespaces),
      'assert-string-value': (value) =>
        spaced(new XPath2Query(`<_>${xml}</_>`).getValue('.')) === spaced(value),
      'serialization-matches': (pattern, { flags = '' }) =>
        new XPath2Query().evaluate('matches($text, $pattern, $flags)', { text, pattern, flags })[0],
      'assert-serialization': (value, { method }) =>
        method === 'xml' ? canonical(text) === canonical(value) : spaced(bare(text)) === spaced(bare(value)),
    };
    const passes = (assertion) => {
      const [[kind, value]] = Object.entries(assertion);
      if (kind === 'all-of') return value.every(passes);
      if (kind === 'any-of') return value.some(passes);
      if (kind === 'not') return ![value].flat().some(passes);
      if (kind.endsWith('error')) return error !== '';
      try {
        return error === '' && ASSERTIONS[kind](value, assertion);
      } catch {
        return false;
      }
    };
    return passes(expected) ? undefined : error || `It gives ${text}`;
  };
}
