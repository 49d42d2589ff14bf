import assert from 'node:assert';
import { XmlBinding } from '@xml/binding';
import { canonicalize } from '@xml/c14n';
import { decode } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { stringify } from '@xml/encoder';
import { XmlValidator } from '@xml/validator';
import { XPathQuery } from '@xml/xpath';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { XmlDocument as LibxmlDocument, XmlValidateError, XsdValidator } from 'libxml2-wasm';
import * as txml from 'txml/txml';
import xpathPackage from 'xpath';

/**
 * A job's contestants, ours first, and the check that their results agree.
 * @typedef {{ contestants: Record<string, () => unknown>, check: (results: any[]) => void }} Contest
 * @typedef {(xml: string, sample: import('./documents.js').Sample) => Contest} Job
 */

const OUR_SHAPE = {
  ignoreAttributes: false,
  attributeNamePrefix: '',
  attributesGroupName: '@attributes',
  textNodeName: '@value',
};

/** @type {<T>(xml: string, use: (document: LibxmlDocument) => T) => T} */
function withLibxml2(xml, use) {
  const document = LibxmlDocument.fromString(xml);
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

/** @type {(xml: string) => string} */
const libxml2Canonical = (xml) => withLibxml2(xml, (document) => document.canonicalizeToString());

/** @type {(data: unknown, change: (value: any, key: string) => unknown) => unknown} */
const reshaped = (data, change) => JSON.parse(JSON.stringify(data, (key, value) => change(value, key)));

/** fast-xml-parser trims each piece of mixed text. @param {unknown} data */
const withoutSpaces = (data) =>
  reshaped(data, (value, key) => (key === '@value' ? value.replaceAll(' ', '') : value));

/** txml's simplify drops mixed text, and the attributes of an element without children. @param {unknown} data */
const asTxmlKeepsIt = (data) =>
  reshaped(data, (value) => {
    if (typeof value !== 'object' || Array.isArray(value)) return value;
    const { '@attributes': _attributes, '@value': text = '', ...children } = value;
    return Object.keys(children).length > 0 ? { ...children, _attributes } : text;
  });

/** @type {(document: LibxmlDocument, xpath: string) => string[]} */
const valuesIn = (document, xpath) => document.find(xpath).map((node) => node.content);

/** @param {boolean} [isMixed] */
const builderFor = (isMixed) =>
  new XMLBuilder({
    ...OUR_SHAPE,
    format: !isMixed,
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  });

/** The length of the list in the root. @param {object} data */
const countRecords = (data) =>
  Object.values(Object.values(data)[0]).find(Array.isArray)?.length ?? assert.fail();

/** @type {(xml: string, schema: string, isValid: boolean) => Contest} */
function validation(xml, schema, isValid) {
  const ours = new XmlValidator({ files: { 'schema.xsd': schema } });
  const theirs = XsdValidator.fromDoc(LibxmlDocument.fromString(schema));
  const theirVerdict = () => {
    try {
      withLibxml2(xml, (document) => theirs.validate(document));
      return true;
    } catch (error) {
      if (error instanceof XmlValidateError) return false;
      throw error;
    }
  };
  return {
    contestants: { '@xml': () => ours.check(xml, 'schema.xsd').valid, 'libxml2-wasm': theirVerdict },
    check: (results) => assert.deepEqual(results, [isValid, isValid]),
  };
}

/** @type {Record<string, Job>} */
export const JOBS = {
  decode(xml) {
    const parser = new XMLParser({ ...OUR_SHAPE, parseTagValue: false, ignoreDeclaration: true });
    return {
      contestants: {
        '@xml': () => decode(xml),
        'fast-xml-parser': () => parser.parse(xml),
        txml: () => txml.simplify(/** @type {any} */ (txml.parse(xml, { decodeEntities: true }))),
      },
      check([ours, theirs, { '?xml': _, ...simplified }]) {
        assert.deepEqual(withoutSpaces(ours), withoutSpaces(theirs));
        assert.deepEqual(asTxmlKeepsIt(ours), simplified);
      },
    };
  },

  encode(xml, { isMixed }) {
    const data = decode(xml);
    const builder = builderFor(isMixed);
    return {
      contestants: {
        '@xml': () => stringify(data, { declaration: false, indent: !isMixed }),
        'fast-xml-parser': () => builder.build(data),
      },
      check: ([ours, theirs]) => assert.ok(libxml2Canonical(ours) === libxml2Canonical(theirs)),
    };
  },

  'typed decode'(xml, { schema }) {
    const binding = new XmlBinding('schema.xsd', { files: { 'schema.xsd': schema } });
    const parser = new XMLParser({ ...OUR_SHAPE, parseTagValue: false, ignoreDeclaration: true });
    return {
      contestants: { '@xml': () => binding.decode(xml), 'fast-xml-parser': () => parser.parse(xml) },
      check: ([ours, theirs]) => assert.equal(countRecords(ours), countRecords(theirs)),
    };
  },

  'typed encode'(xml, { schema, isMixed }) {
    const binding = new XmlBinding('schema.xsd', { files: { 'schema.xsd': schema }, declaration: false });
    const [typed, plain] = [binding.decode(xml), decode(xml)];
    const builder = builderFor(isMixed);
    return {
      contestants: {
        '@xml': () => binding.encode(typed).saveXml(),
        'fast-xml-parser': () => builder.build(plain),
      },
      check: ([ours]) => assert.ok(libxml2Canonical(ours) === libxml2Canonical(xml)),
    };
  },

  validate: (xml, { schema }) => validation(xml, schema, true),

  // One fault near the end, so that no engine can stop early.
  reject: (xml, { schema }) => validation(xml.replace(/<\/\w+>\n$/, '<stray/>$&'), schema, false),

  canonicalize: (xml) => ({
    contestants: { '@xml': () => canonicalize(xml), 'libxml2-wasm': () => libxml2Canonical(xml) },
    check: ([ours, theirs]) => assert.ok(ours === theirs),
  }),

  'load and query': (xml, { xpath }) => ({
    contestants: {
      '@xml': () => new XPathQuery(XmlDocument.parse(xml)).getValues(xpath),
      'libxml2-wasm': () => withLibxml2(xml, (document) => valuesIn(document, xpath)),
    },
    check: ([ours, theirs]) => assert.deepEqual(ours, theirs),
  }),

  'query for values'(xml, { xpath }) {
    const query = new XPathQuery(XmlDocument.parse(xml));
    const theirs = LibxmlDocument.fromString(xml);
    return {
      contestants: { '@xml': () => query.getValues(xpath), 'libxml2-wasm': () => valuesIn(theirs, xpath) },
      check: ([ours, values]) => assert.deepEqual(ours, values),
    };
  },

  'query for nodes'(xml, { xpath }) {
    const document = XmlDocument.parse(xml);
    const query = new XPathQuery(document);
    const theirs = LibxmlDocument.fromString(xml);
    /** @type {any} */
    const dom = document.getDomDocument();
    // The package is quadratic, and would take minutes on the large samples.
    const baseline = xml.length < 100_000 && { xpath: () => xpathPackage.select(xpath, dom) };
    return {
      contestants: {
        '@xml': () => query.getNodes(xpath),
        'libxml2-wasm': () => theirs.find(xpath),
        ...baseline,
      },
      check(results) {
        const texts = results.map((nodes) =>
          nodes.map((/** @type {any} */ node) => node.content ?? node.value ?? node.textContent),
        );
        for (const each of texts) assert.deepEqual(each, texts[0]);
        assert.ok(texts[0].length > 0);
      },
    };
  },
};
