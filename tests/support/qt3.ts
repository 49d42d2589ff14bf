import { canonicalize } from '@xml/c14n';
import { XmlException } from '@xml/core';
import { XmlDocument } from '@xml/document';
import { XPath2Query } from '@xml/xpath/v2';

/** Makes a function that says why a case of the W3C's QT3 suite fails, if it does. It uses only the public API. */
export function qt3Judge(read) {
  const environments = JSON.parse(read('environments.json'));
  const documents = new Map();
  const documentOf = (file) =>
    documents.set(file, documents.get(file) ?? XmlDocument.parse(read(`sources/${file}`))).get(file);

  return ({ expr: written, env, result }) => {
    // The suite leaves it to each processor to supply a collation that ignores case.
    const expr = written.replaceAll(
      'http://www.w3.org/2010/09/qt-fots-catalog/collation/caseblind',
      'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive',
    );
    const { sources = [], namespaces = {}, params = [], collections = [], baseUri } = environments[env] ?? {};
    const context = sources.find(({ role }) => role === '.');
    const base = baseUri?.includes(':') ? baseUri : undefined;
    const bytesOf = ({ file }) => read(`sources/${file}`);
    let query = null;
    const open = () =>
      new XPath2Query(context && documentOf(context.file), namespaces, {
        baseUri: context?.uri ?? base ?? (context && `http://example.org/${context.file}`),
        documents: Object.fromEntries([
          ...sources.filter((each) => each.uri && each !== context).map((each) => [each.uri, bytesOf(each)]),
          ...collections.map(({ uri, sources }) => [uri, sources.map(bytesOf)]),
        ]),
      });
    const variables = sources.filter(({ role }) => role?.startsWith('$'));
    const given = Object.fromEntries(variables.map(({ role, file }) => [role.slice(1), documentOf(file)]));
    const bindings = params.map(({ name, select }) => `let $${name} := (${select}) return `).join('');
    const bound = (xpath) => (bindings ? `${bindings}(${xpath})` : xpath);
    const run = (xpath) => query.evaluate(bound(xpath), given);
    const holds = (test) => run(`let $result := (${expr}) return boolean(${test})`)[0];

    let items = [];
    let error = '';
    try {
      query = open();
      items = run(expr);
    } catch (thrown) {
      if (!(thrown instanceof XmlException)) throw thrown;
      error = thrown.message;
    }
    const text = () => query.getValues(bound(expr), given).join(' ');
    const spaced = (value) => value.trim().replace(/\s+/g, ' ');
    const markupOf = (item) => (item.nodeType ? serialized(item) : `${item}`);
    const ASSERTIONS = {
      'assert-true': () => items.length === 1 && items[0] === true,
      'assert-false': () => items.length === 1 && items[0] === false,
      'assert-empty': () => items.length === 0,
      'assert-count': (count) => items.length === Number(count),
      'assert-eq': (value) => holds(`$result eq (${value}) or deep-equal($result, (${value}))`),
      'assert-deep-eq': (value) => holds(`deep-equal($result, (${value}))`),
      'assert-permutation': (value) =>
        holds(
          `count($result) = count((${value})) and (every $a in (${value}) satisfies some $b in $result satisfies deep-equal($a, $b))`,
        ),
      'assert-type': (type) => holds(`$result instance of ${type}`),
      'assert-string-value': (value, all) =>
        all['normalize-space'] ? spaced(text()) === spaced(value) : text() === value,
      'assert-xml': (xml) => sameXml(items.map(markupOf).join(''), xml),
      assert: holds,
    };
    const passes = (assertion) => {
      const [[kind, value]] = Object.entries(assertion);
      if (kind === 'all-of') return value.every(passes);
      if (kind === 'any-of') return value.some(passes);
      if (kind === 'error') return error !== '' && (value === '*' || error.includes(value));
      try {
        return error === '' && ASSERTIONS[kind](value, assertion);
      } catch {
        return false;
      }
    };
    return passes(result) ? undefined : error || `It gives ${text()}`;
  };
}

function serialized(node) {
  return node.nodeType === node.DOCUMENT_NODE || node.nodeType === node.ELEMENT_NODE
    ? canonicalize(node, { withComments: true })
    : String(node);
}

function sameXml(...fragments) {
  const [a, b] = fragments.map((xml) =>
    canonicalize(`<_>${xml.replace(/^<\?xml .*?\?>/, '').trim()}</_>`, { withComments: true }),
  );
  return a === b;
}
