import { XmlDocument } from '@xml/document';
import { XPathQuery } from '@xml/xpath';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../../tests/support/index.ts';
import { libxml2Canonical } from '../../../../tests/support/libxml2.ts';

const SOURCE = `<?xml version="1.0"?>\r\n<!DOCTYPE r [<!ENTITY e "<b k='1'>x<!--c--></b>y"><!ENTITY t "T"><!ENTITY z "">]>\r\n<!-- top -->
<r xmlns="urn:d" xmlns:p='urn:p'>\r\n <a  k='&t;&#10;'\r\n   p:m="2" />]]<c/>> &amp;\r<d>\n&#x1F600;😀&t;</d>&z;<d xmlns="">&e;<?pi  x?></d>
 <p:f xmlns:p="urn:q"><p:g></p:g ><![CDATA[<]]></p:f>&e;</r>\n<?last?>`;

const texts = fc.string({
  unit: fc.constantFrom('a', ']', '>', '<', '&', '"', "'", '\n', '\r', '\t', '😀', '😁', ' '),
  maxLength: 4,
});
const pick = (list, index) => list[index % list.length];
const mayGoInto = (node, parent) => !new XPathQuery(parent).getNodes('ancestor-or-self::*').includes(node);

/** Each gets an element, any node inside the root, and a text. */
const EDITS = [
  (element, _, text) => element.setAttribute('k', text),
  (element, _, text) => element.setAttributeNS('urn:new', 'p:n', text),
  (element) => element.removeAttribute('k'),
  (element, _, text) => element.appendChild(element.ownerDocument.createTextNode(text)),
  (element) =>
    element.insertBefore(element.ownerDocument.createElementNS('urn:new', 'n'), element.firstChild),
  (element, node) => mayGoInto(node, element) && element.appendChild(node),
  (element, node) => element.appendChild(node.cloneNode(true)),
  (_, node) => node.parentNode.removeChild(node),
  (_, node, text) => node.nodeType === node.TEXT_NODE && node.replaceData(0, 0, text),
  (_, node, text) => node.nodeType === node.TEXT_NODE && node.appendData(text),
  (_, node, text) =>
    Object.assign(node, node.nodeType <= node.CDATA_SECTION_NODE ? { textContent: text } : {}),
  ({ ownerDocument: dom }) => dom.insertBefore(dom.createComment('new'), dom.documentElement),
  ({ ownerDocument: dom }) => dom.firstChild !== dom.documentElement && dom.removeChild(dom.firstChild),
];

test('after random edits, what is saved parses to the edited DOM', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), texts), { maxLength: 6 });
  const property = fc.property(edits, (steps) => {
    const document = XmlDocument.parse(SOURCE);
    const query = new XPathQuery(document);
    const root = document.getDocumentElement();
    for (const [edit, first, second, text] of steps) {
      const nodes = query.getNodes('/*//node()');
      if (nodes.length > 0) edit(pick(query.getNodes('//*'), first), pick(nodes, second), text);
    }
    const saved = document.saveXml();
    if (steps.length === 0) expect(saved).toBe(SOURCE);
    // The canonical form of a node is made from the DOM alone.
    expect(XmlDocument.parse(saved).C14N({ withComments: true })).toBe(
      XmlDocument.parse(root.ownerDocument).C14N({ withComments: true }),
    );
    expect(libxml2Canonical(saved)).toContain('</r>');
  });
  fc.assert(property, seeded(1500));
});

const markups = fc.constantFrom(
  '<n/>',
  "<n k='1' >x</n >",
  '<n>\n <p:m/>\n</n><!--c-->',
  ']',
  '>',
  ' ',
  '\n',
  '<![CDATA[]]]>',
  '',
);
const CALLS = [
  (document, path, text) => document.set(path, text),
  (document, path, text) => document.set(`${path}/@k`, text),
  (document, path) => document.set(`${path}/@xmlns:p`, 'urn:other'),
  (document, path) => document.remove(path),
  (document, path) => document.remove(`${path}/@*`),
  ...['append', 'insertBefore', 'insertAfter', 'replace'].map(
    (method) => (document, path, _, xml) => document[method](path, xml),
  ),
];

test('random edits give one result on the tree, on the DOM, and when the DOM is asked for on the way', () => {
  const source = SOURCE.replaceAll('&e;', '<b>y</b>');
  const canonical = (xml) => XmlDocument.parse(xml).C14N({ withComments: true });
  const steps = fc.array(fc.tuple(fc.constantFrom(...CALLS), fc.nat(), texts, markups), { maxLength: 6 });
  const property = fc.property(steps, fc.nat(5), (calls, switchAt) => {
    const documents = [0, 1, 2].map(() => XmlDocument.parse(source));
    const [onTree, onDom, mixed] = documents;
    onDom.getDomDocument();
    for (const [index, [call, number, text, xml]] of calls.entries()) {
      if (index === switchAt) mixed.getDocumentElement().setAttribute('xmlns', mixed.getNamespace() ?? '');
      const path = `(//node())[${1 + (number % onTree.query('count(//node())'))}]`;
      const outcomes = documents.map((document) => {
        try {
          return call(document, path, text, xml).query('concat(count(//node() | //@*), /)');
        } catch (error) {
          return error.code ?? error;
        }
      });
      expect(outcomes).toEqual(outcomes.map(() => outcomes[1]));
    }
    const expected = canonical(onDom.getDomDocument());
    for (const document of documents) expect(canonical(document.saveXml())).toBe(expected);
    expect(libxml2Canonical(onTree.saveXml())).toContain('</');
  });
  fc.assert(property, seeded(600));
});
