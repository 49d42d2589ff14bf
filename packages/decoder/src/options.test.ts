import { decode, decodeStream } from '@xml/decoder';
import { describe, expect, test } from 'vitest';

async function records(input, options) {
  const all = [];
  for await (const record of decodeStream(input, options)) all.push(record);
  return all;
}

describe('paths', () => {
  const xml = '<r><items><item n="1">7</item></items><x><items/><r><q>2</q></r></x><q>3</q></r>';

  test('match anywhere unless they start at the root', () => {
    const types = { 'items/item/@n': 'number', 'r/q': 'number' };
    expect(decode(xml, { arrays: ['items/item', '/x/r'], types }).r).toEqual({
      items: { item: [{ '@attributes': { n: 1 }, '@value': '7' }] },
      x: { items: { item: [] }, r: { q: '2' } },
      q: 3,
    });
  });

  test('may overlap, and the longer wins', async () => {
    const types = { b: 'boolean', 'a/a/b': 'number' };
    expect(decode('<r><a><b>1</b><a><a><b>1</b></a></a></a></r>', { types }).r.a).toEqual({
      b: true,
      a: { a: { b: 1 } },
    });
    expect(await records(xml, { each: 'x/r/q' })).toEqual(['2']);
  });
});

test('a list for each gives names and parents', async () => {
  const parents = [
    { name: 'rss', attributes: { version: '2.0' } },
    { name: 'channel', attributes: {} },
  ];
  const xml = '<rss version="2.0"><channel><title>T</title><item><title>I</title></item></channel></rss>';
  expect(await records(xml, { each: ['channel/title', 'item'] })).toEqual([
    { name: 'title', value: 'T', parents },
    { name: 'item', value: { title: 'I' }, parents },
  ]);
});

describe('multipleRoots', () => {
  const options = { each: 'a', multipleRoots: true };
  const withEntity = (text) =>
    `\uFEFF<?xml version="1.0"?>\n<!DOCTYPE a [<!ENTITY e "${text}">]><a>&e;</a>\n`;

  test('reads a run of elements, and documents with their own DTDs', async () => {
    expect(await records('<a>1</a>\n<!--c--><b/><a>2</a>', options)).toEqual(['1', '2']);
    const bytes = Buffer.from(withEntity('é') + withEntity('ñ'));
    expect(
      await records(
        [...bytes].map((byte) => Uint8Array.of(byte)),
        options,
      ),
    ).toEqual(['é', 'ñ']);
  });

  test.each([
    ['<a/>\nx<a/>', 'TEXT_OUTSIDE_ROOT'],
    ['<a/>\n<a>', 'UNEXPECTED_END'],
    ['<a/>\n</_>', 'MISMATCHED_TAG'],
    ['<a/>\n<?xml version="1.0" encoding="ISO-8859-1"?><a/>', 'INVALID_DECLARATION'],
  ])('refuses %j', async (xml, code) => {
    await expect(records(Buffer.from(xml), options)).rejects.toMatchObject({ code, line: 2 });
  });
});

test('a text that no string can hold is an XmlException', async () => {
  const megabyte = 'x'.repeat(2 ** 20);
  const chunks = ['<r><a/>', ...Array(600).fill(megabyte), '</r>'];
  await expect(records(chunks, { each: 'a' })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED', line: 1 });
});

test('an ArrayBuffer is a source', async () => {
  const { buffer } = new TextEncoder().encode('<a>é</a>');
  expect(decode(buffer)).toEqual({ a: 'é' });
  expect(await records(buffer, { each: 'a' })).toEqual(['é']);
});

test.each([
  [
    { attributes: 'merge' },
    '<r a="1" b="2"><a>x</a><c k="3">y</c></r>',
    { '@a': '1', b: '2', a: 'x', c: { k: '3', '@value': 'y' } },
  ],
  [
    { attributes: 'beside' },
    '<r><a k="1">x</a><b k="2">y</b></r>',
    { a: 'x', 'a@k': '1', b: 'y', 'b@k': '2' },
  ],
  [{ attributes: 'skip', rename: (name) => name.toLowerCase() }, '<r k="1"><A k="2">x</A></r>', { a: 'x' }],
  [
    { markup: ['s'] },
    '<r xmlns:p="urn:p"><s k="1">a <p:b q="&quot;">&lt;</p:b><e/><![CDATA[&]]><!--c--><?t d?></s></r>',
    {
      '@attributes': { 'xmlns:p': 'urn:p' },
      s: {
        '@attributes': { k: '1' },
        '@xml': 'a <p:b q="&quot;">&lt;</p:b><e/><![CDATA[&]]><!--c--><?t d?>',
      },
    },
  ],
  [
    { nulls: 'nil' },
    '<r><a xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"/><b/></r>',
    { a: null, b: '' },
  ],
  [{ nulls: 'empty', trim: true }, '<r><a> </a><b> x </b></r>', { a: null, b: 'x' }],
  [
    { namespaces: 'strip' },
    '<r xmlns="urn:d" xmlns:p="urn:p"><p:a p:k="1"/></r>',
    { a: { '@attributes': { k: '1' } } },
  ],
  [
    { namespaces: { m: 'urn:p' } },
    '<r xmlns:p="urn:p" xmlns:m="urn:other"><p:a>1</p:a><a xmlns="urn:p">2</a></r>',
    { 'm:a': ['1', '2'] },
  ],
])('%j shapes %s', (options, xml, expected) => {
  expect(decode(xml, options).r).toMatchObject(expected);
});
