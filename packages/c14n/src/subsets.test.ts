// The expected forms follow Canonical XML 1.0 §2.4, 1.1 §2.4 and Exclusive XML Canonicalization §3.
import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import { canonicalize } from './index.js';

const dom = new DOMParser().parseFromString(
  '<?p a?><!--top--><r xmlns="urn:d" xmlns:u="urn:u" xmlns:x="urn:x" xml:lang="en" xml:id="r" xml:base="http://h/a/b">' +
    '<m xml:base="../c/"><e u:k="1" xml:base="./d">t<!--c--><f/></e></m></r>',
  'text/xml',
);
const [r, m, e, f] = dom.getElementsByTagName('*');
const namespaceNodes = (ownerElement, bindings) =>
  Object.entries(bindings).map(([localName, nodeValue]) => ({
    nodeType: 13,
    ownerElement,
    localName,
    nodeValue,
  }));
const ALL = { '': 'urn:d', u: 'urn:u', x: 'urn:x' };
const subtree = [
  e,
  ...Array.from(e.attributes),
  ...Array.from(e.childNodes),
  ...namespaceNodes(e, ALL),
  ...namespaceNodes(f, ALL),
];

test.each([
  [
    {},
    '<e xmlns="urn:d" xmlns:u="urn:u" xmlns:x="urn:x" xml:base="./d" xml:id="r" xml:lang="en" u:k="1">t<f></f></e>',
  ],
  [
    { version: '1.1' },
    '<e xmlns="urn:d" xmlns:u="urn:u" xmlns:x="urn:x" xml:base="http://h/c/d" xml:lang="en" u:k="1">t<f></f></e>',
  ],
  [
    { exclusive: true, withComments: true },
    '<e xmlns="urn:d" xmlns:u="urn:u" xml:base="./d" u:k="1">t<!--c--><f></f></e>',
  ],
  [
    { exclusive: true, inclusivePrefixes: ['x'] },
    '<e xmlns="urn:d" xmlns:u="urn:u" xmlns:x="urn:x" xml:base="./d" u:k="1">t<f></f></e>',
  ],
])('an element and the set of its nodes, with %j', (options, expected) => {
  expect(canonicalize(e, options)).toBe(expected);
  expect(canonicalize(dom, { ...options, nodes: subtree })).toBe(expected);
});

test('nodes beside the root get their own lines, and an element without its namespace node undeclares it', () => {
  const nodes = [dom.firstChild, dom.firstChild.nextSibling, r, ...namespaceNodes(r, { '': 'urn:d' }), m];
  expect(canonicalize(dom, { nodes, withComments: true })).toBe(
    '<?p a?>\n<!--top-->\n<r xmlns="urn:d"><m xmlns=""></m></r>',
  );
});

test('exclude leaves a subtree out, and detached inherits only what is used', () => {
  expect(canonicalize(e, { exclusive: true, exclude: f })).toBe(
    '<e xmlns="urn:d" xmlns:u="urn:u" xml:base="./d" u:k="1">t</e>',
  );
  expect(canonicalize(e, { detached: true })).toBe('<e xmlns:u="urn:u" xml:base="./d" u:k="1">t<f></f></e>');
  expect(faultOf(() => canonicalize(e, { detached: f })).code).toBe('INVALID_OPTION');
  expect(faultOf(() => canonicalize('<a/>', { nodes: [e] })).code).toBe('INVALID_OPTION');
});
