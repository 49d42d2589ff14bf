import { describe, expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import { choice, element, load, MANY, OPTIONAL, parent, sequence, XSI } from '../../../tests/support/xsd.ts';
import { XmlBinding } from './index.js';

const bindingOf = (body, options) =>
  new XmlBinding(load(body), { indent: false, declaration: false, ...options });
const textOf = async (chunks) => {
  let text = '';
  for await (const chunk of chunks) text += Buffer.from(chunk);
  return text.trim();
};

describe.each([
  [
    'a wildcard',
    element('n', 'xs:int') +
      parent(
        'v',
        `${sequence(`<xs:any processContents="lax" ${MANY}/>`)}<xs:anyAttribute processContents="skip"/>`,
      ),
    '<v o="1" xml:lang="en"><n>1</n><p:x xmlns:p="urn:p" k="2"><!--c--><?t d?><y/>&lt;</p:x></v>',
    {
      '@attributes': { o: '1', 'xml:lang': 'en' },
      '@children': [{ n: 1 }, { '@xml': '<p:x xmlns:p="urn:p" k="2"><!--c--><?t d?><y/>&lt;</p:x>' }],
    },
  ],
  [
    'mixed content',
    `<xs:element name="v"><xs:complexType mixed="true">${choice(element('b') + element('i', 'xs:int'), MANY)}</xs:complexType></xs:element>`,
    '<v>a <b>b</b> c<i>1</i></v>',
    { '@children': ['a ', { b: 'b' }, ' c', { i: 1 }] },
  ],
  [
    'lists, unions and names',
    '<xs:simpleType name="U"><xs:union memberTypes="xs:int xs:boolean"/></xs:simpleType><xs:simpleType name="L"><xs:list itemType="U"/></xs:simpleType>' +
      parent('v', sequence(element('l', 'L') + element('q', 'xs:QName') + element('d', 'xs:double', MANY))),
    '<v><l>1 true</l><q>local</q><d>1.5</d><d>-INF</d></v>',
    { l: [1, true], q: 'local', d: [1.5, '-INF'] },
  ],
])('%s', (_, body, xml, v) => {
  test('is read', () => expect(bindingOf(body).decode(xml)).toEqual({ v }));
  test('is written', () => expect(bindingOf(body).encode({ v }).getXml()).toBe(xml));
  test('is streamed', async () => expect(await textOf(bindingOf(body).encodeStream({ v }))).toBe(xml));
});

const shapes =
  `<xs:complexType name="B">${sequence(element('a', 'xs:int', `nillable="true" ${MANY}`))}</xs:complexType>` +
  `<xs:complexType name="D"><xs:complexContent><xs:extension base="B">${sequence(element('q', 'xs:QName', OPTIONAL) + element('x', 'xs:hexBinary', OPTIONAL) + element('y', 'xs:base64Binary', OPTIONAL))}<xs:attribute name="k" type="xs:decimal"/></xs:extension></xs:complexContent></xs:complexType>` +
  element('v', 'B');

test('a derived type, nil, bytes and a name in a namespace are written so that they read back', () => {
  const binding = bindingOf(shapes);
  const bytes = Uint8Array.of(1, 255);
  const given = {
    '@type': 'D',
    '@attributes': { k: 1e21 },
    a: new Set([1n, null]),
    q: '{urn:q}n',
    x: bytes,
    y: bytes,
  };
  expect(binding.decode(binding.encode({ v: given })).v).toEqual({
    '@type': 'D',
    '@attributes': { k: '1000000000000000000000' },
    a: [1, null],
    q: '{urn:q}n',
    x: '01FF',
    y: 'Af8=',
  });
});

test('a list may come as it is written', async () => {
  async function* numbers() {
    yield* [1, 2];
  }
  const binding = bindingOf(shapes);
  expect(binding.decode(await textOf(binding.encodeStream({ v: { a: numbers() } })))).toEqual({
    v: { a: [1, 2] },
  });
  expect(faultOf(() => binding.encode({ v: { a: numbers() } })).message).toContain('encodeStream');
});

test.each([
  [{ v: { b: 1 } }, 'v.b'],
  [{ v: { a: [1, 'x'] } }, 'v.a[1]'],
  [{ v: { a: [1, () => {}] } }, 'v.a[1]'],
  [{ v: { '@type': 'N' } }, 'v'],
  [{ v: { '@attributes': { k: 1 } } }, 'v'],
  [{ v: { '@children': [7] } }, 'v'],
  [{ v: { '@value': 'x' } }, 'v'],
  [{ v: { '@type': 'D', q: '{open' } }, 'v.q'],
  [{ v: null }, 'v'],
  [{ v: [] }, 'v'],
])('%j is rejected at %s', (data, path) => {
  expect(faultOf(() => bindingOf(shapes).encode(data)).path.slice(0, path.length)).toBe(path);
});

test.each([{}, { w: {} }, { v: {}, w: {} }, null])('%j has no one root', (data) => {
  expect(faultOf(() => bindingOf(shapes).encode(data)).message).toMatch(/root|\bw\b/);
});

test('without validation, what does not fit is kept', () => {
  const xml = `<v ${XSI} o="1"><a>x</a>stray<z k="1">2</z><a xsi:nil="true"/></v>`;
  const binding = bindingOf(shapes);
  expect(binding.check(xml).valid).toBe(false);
  expect(binding.decode(xml, { validate: false }).v).toEqual({
    '@attributes': { o: '1' },
    a: ['x', null],
    '@children': ['stray', { '@xml': '<z k="1">2</z>' }],
  });
});

test('a number that would change is an error', () => {
  const body = parent('v', sequence(element('d', 'xs:decimal') + element('i', 'xs:integer')));
  const read = (types, d, i) => bindingOf(body, { types }).decode(`<v><d>${d}</d><i>${i}</i></v>`).v;
  expect(read({ decimal: 'number', integer: 'bigint' }, '1.50', '9007199254740993')).toEqual({
    d: 1.5,
    i: 9007199254740993n,
  });
  expect(read({ decimal: (text) => [text] }, '1.50', '1').d).toEqual(['1.50']);
  expect(faultOf(() => read({ integer: 'number' }, '1', '9007199254740993')).message).toContain(
    '9007199254740993',
  );
});
