import { XmlDocument } from '@xml/document';
import { XMLSerializer } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { faultOf } from '../../../../tests/support/index.ts';

const lines = (...all) => all.join('\r\n');
const pom = lines(
  "\uFEFF<?xml version='1.0'?>",
  '<p xmlns="urn:p" xmlns:a="urn:a">',
  "\t<v  k='1' >1&#46;0</v>",
  '\t<ds>',
  '\t\t<d n="x" />',
  '\t\t<d></d>',
  '\t</ds>',
  '\t<e/>',
  '</p>',
);
const saved = (document) => Buffer.from(document.toBytes()).toString();
const edited = (edit, xml = pom) => saved(edit(XmlDocument.parse(Buffer.from(xml))));

test.each([
  ['set text', (d) => d.set('//v', '1.1 <\n'), '1&#46;0', '1&#46;1 &lt;\r\n'],
  ['set an attribute', (d) => d.set('//v/@k', `"'`), "k='1'", `k='"&apos;'`],
  ['set with a parameter', (d) => d.set('//d[@n = :n]', 1e-7, { n: 'x' }), '"x" />', '"x">0.0000001</d>'],
  ['make an attribute where it lacks', (d) => d.set('//d/@n', 'x'), '<d>', '<d n="x">'],
  ['make a prefixed attribute', (d) => d.set('//v/@a:m', true), "k='1' ", "k='1' a:m='true' "],
  ['//@name makes none', (d) => d.set('//@n', 'y'), '"x"', '"y"'],
  ['remove a line', (d) => d.remove('//d[1]'), '\t\t<d n="x" />\r\n', ''],
  ['remove all lines', (d) => d.remove('//d'), '\t\t<d n="x" />\r\n\t\t<d></d>\r\n', ''],
  ['remove an attribute', (d) => d.remove('//@n'), ' n="x"', ''],
  [
    'append like the siblings',
    (d) => d.append('//ds', '<d>\n\t<a:s/>\n</d><d/>'),
    '</d>\r\n',
    lines('</d>', '\t\t<d>', '\t\t\t<a:s/>', '\t\t</d>', '\t\t<d/>', ''),
  ],
  ['append to an empty element', (d) => d.append('//e', '<f/>'), '<e/>', lines('<e>', '\t\t<f/>', '\t</e>')],
  ['append to text', (d) => d.append('//v', '<f/>'), '0</v>', '0<f/></v>'],
  ['insert before', (d) => d.insertBefore('//d[2]', '<x/><y/>'), '<d>', lines('<x/>', '\t\t<y/>', '\t\t<d>')],
  ['insert after', (d) => d.insertAfter('//d[2]', '<x/>'), '</d>', lines('</d>', '\t\t<x/>')],
  ['insert beside text', (d) => d.insertBefore('//v/text()', '<x/> '), '1&#46;0', '<x/> 1&#46;0'],
  ['insert before the root', (d) => d.insertBefore('/*', '<!--c-->'), '<p ', lines('<!--c-->', '<p ')],
  ['replace', (d) => d.replace('//e', '<false/>'), '<e/>', '<false/>'],
  ['replace with nothing', (d) => d.replace('//e', ''), '\t<e/>\r\n', ''],
  ['replace the root', (d) => d.replace('/*', '<q/>'), /<p .*/s, '<q/>'],
  [
    'markup goes in as it was given',
    (d) => d.insertAfter('//e', `<Ref v='2'\n     w="&#160;" />`),
    '<e/>',
    lines('<e/>', "\t<Ref v='2'", '\t     w="&#160;" />'),
  ],
  [
    'spaces on one line are text',
    (d) => d.append('//e', '<g>one</g> <g>word</g>'),
    '<e/>',
    '<e><g>one</g> <g>word</g></e>',
  ],
  ['change the namespace', (d) => d.set('/p/@xmlns', 'urn:v2'), 'urn:p', 'urn:v2'],
  [
    'declare a prefix and use it',
    (d) => d.set('//e/@xmlns:t', 'urn:t').set('//e/@t:x', 1),
    '<e/>',
    '<e xmlns:t="urn:t" t:x="1"/>',
  ],
  [
    'edit what was added',
    (d) => d.append('//v', '<f k="1"/>').set('//f/@k', 2).set('//f', 3),
    '0</v>',
    '0<f k="2">3</f></v>',
  ],
])('%s', (_, edit, before, after) => {
  expect(edited(edit)).toBe(pom.replace(before, after));
  expect(edited((document) => document.getDomDocument() && edit(document))).toBe(pom.replace(before, after));
});

test.each([false, true])('a new namespace moves the names under it (with a DOM: %s)', (hasDom) => {
  const document = XmlDocument.parse(
    '<r xmlns="urn:1" xmlns:a="urn:a" xmlns:b="urn:b"><x a:k="" b:k=""/><y xmlns="urn:y"/></r>',
  );
  if (hasDom) document.getDomDocument();
  document.set('/r/@xmlns', 'urn:2').set('/r/@xmlns:a', 'urn:c');
  const uris = ['/r', '//x', '//x/@a:k', '//y'].map((path) => document.query(`namespace-uri(${path})`));
  expect([...uris, document.getNamespace()]).toEqual(['urn:2', 'urn:2', 'urn:c', 'urn:y', 'urn:2']);
  expect(faultOf(() => document.set('/r/@xmlns:a', 'urn:b')).code).toBe('DUPLICATE_ATTRIBUTE');
  expect(faultOf(() => document.set('/r/@xmlns:a', '')).code).toBe('INVALID_NAMESPACE');
});

test('queries, canonical forms and a later DOM all see the edits', () => {
  const document = XmlDocument.parse('<r><a>1</a><a>3</a></r>')
    .insertAfter('//a[1]', '<a>2</a>')
    .append('//a[3]', '0');
  expect([document.query('//a'), document.query('string(/r)'), document.query('//a[3]/text()')]).toEqual([
    ['1', '2', '30'],
    '1230',
    '30',
  ]);
  expect(Buffer.from(document.C14NEncoded('//a[3]')).toString()).toBe('<a>30</a>');
  expect(document.getNodes('//a')[1].textContent).toBe('2');
});

test('a failed edit changes nothing', () => {
  const document = XmlDocument.parse(pom);
  const failures = [
    () => document.set('//none', 1),
    () => document.remove('//none'),
    () => document.append('//none', '<a/>'),
    () => document.set('//v | //ds', 1),
    () => document.set('//v', '\0'),
    () => document.append('//e', '<a/><q:b/>'),
    () => document.remove('//v | /p'),
    () => document.insertAfter('/p', '<q/>'),
    () => document.insertBefore('//v | //@k', '<q/>'),
    () => document.replace('/p', '<!--c-->'),
  ];
  expect(failures.map((edit) => faultOf(edit).code).join(' ')).toBe(
    'NODE_NOT_FOUND NODE_NOT_FOUND NODE_NOT_FOUND INVALID_VALUE INVALID_CHARACTER UNBOUND_PREFIX NO_ROOT MULTIPLE_ROOTS NODE_NOT_FOUND NO_ROOT',
  );
  expect(saved(document)).toBe(pom);
});

describe('saving', () => {
  const dtd = '<!DOCTYPE r [<!ENTITY e "<b>x</b>"><!ENTITY t "T"><!ENTITY z ""><!ATTLIST r d CDATA "1">]>';

  test('entities and defaults stay as they were written, until they are edited', () => {
    const xml = `${dtd}<r k="&t;">&z;<i>&t;</i>a&e;<j/></r>`;
    expect(edited((d) => d.set('//j', 1), xml)).toBe(xml.replace('<j/>', '<j>1</j>'));
    expect(edited((d) => d.set('//b', 'y').set('//@d', 2), xml)).toBe(
      xml.replace('a&e;', 'a<b>y</b>').replace('&t;"', '&t;" d="2"'),
    );
    const document = XmlDocument.parse(xml);
    document.getDomDocument().removeChild(document.getDomDocument().firstChild);
    expect(document.getXml()).toBe('<r k="T" d="1"><i>T</i>a<b>x</b><j/></r>');
  });

  test.each([
    ['UTF-16BE', Buffer.from('\uFEFF<?xml version="1.0" encoding="UTF-16"?><a>1</a>', 'utf16le').swap16()],
    ['UTF-16 with no declaration', Buffer.from('\uFEFF<a>1</a>\r\n', 'utf16le')],
    ['UTF-16LE with no mark', Buffer.from('<?xml version="1.0" encoding="UTF-16LE"?><a>1</a>', 'utf16le')],
  ])('%s keeps its bytes', (_, bytes) => {
    expect(Buffer.from(XmlDocument.parse(XmlDocument.parse(bytes).set('/a', 1)).toBytes())).toEqual(bytes);
  });
});

describe('the live DOM', () => {
  test.each([
    ['nodeValue', (root) => Object.assign(root.getAttributeNode('v'), { nodeValue: '2' }), '//@v', ' v="2"'],
    ['value', (root) => Object.assign(root.getAttributeNode('v'), { value: '2' }), '//@v', ' v="2"'],
    ['a prefix in setAttribute', (root) => root.setAttribute('p:name', '2'), '//@p:name', ' p:name="2"'],
    [
      'a prefix in createElement',
      (root) => root.appendChild(root.ownerDocument.createElement('p:e')).setAttribute('k', '2'),
      '//p:e/@k',
      '<p:e k="2"/>',
    ],
    ['text', (root) => Object.assign(root.firstChild, { nodeValue: '2' }), '/r/text()', '>2<'],
    ['a comment', (root) => root.lastChild.replaceData(0, 1, '2'), '//comment()', '<!--2-->'],
  ])('an edit by %s is found and saved', (_, edit, xpath, markup) => {
    const document = XmlDocument.parse('<r xmlns:p="urn:p" v="1">1<!--1--></r>');
    expect(document.query(xpath)).not.toBe('2');
    edit(document.getDocumentElement());
    expect(document.query(xpath)).toBe('2');
    expect(document.getXml()).toContain(markup);
  });

  test("xmldom's own serializer writes the DOCTYPE right", () => {
    const xml = '<!DOCTYPE a PUBLIC "-//p" "a.dtd"><a/>';
    expect(new XMLSerializer().serializeToString(XmlDocument.parse(xml).getDomDocument())).toBe(xml);
  });
});
