import { decode, decodeStream } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { stringify } from '@xml/encoder';
import { describe, expect, test } from 'vitest';
import { faultOf } from './support/index.ts';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const bare = { declaration: false, indent: false };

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

test('nulls', () => {
  const xml = `<r xmlns:i="${XSI}"><a i:nil="true"/><b/><c i:nil="1" u="kg"/><d i:nil="false">1</d><e nil="true"/></r>`;
  const options = { namespaces: 'strip', types: { a: 'number', d: 'number' } };
  const rest = {
    c: { '@attributes': { nil: '1', u: 'kg' }, '@value': null },
    d: { '@attributes': { nil: 'false' }, '@value': 1 },
    e: { '@attributes': { nil: 'true' } },
  };
  expect(decode(xml, { ...options, nulls: 'nil' }).r).toEqual({ a: null, b: '', ...rest });
  expect(decode(xml, { ...options, nulls: 'empty', types: { b: 'number', d: 'number' } }).r).toEqual({
    a: null,
    b: null,
    ...rest,
  });
  for (const nulls of ['nil', 'empty'])
    expect(decode(stringify({ r: { a: [null, '1'] } }, { nulls }), { nulls })).toEqual({
      r: { a: [null, '1'] },
    });
});

test('markup', async () => {
  const inner = 'Hi <x:g id="1"><s>&amp;</s></x:g><!--c--><![CDATA[<]]>';
  const xml = `<r xmlns:x="urn:x"><s n="a">${inner}</s><s/></r>`;
  const values = [{ '@attributes': { n: 'a' }, '@xml': inner }, { '@xml': '' }];
  expect(decode(xml, { markup: ['s'] }).r.s).toEqual(values);
  expect(await records([...xml], { each: 's', markup: ['s'] })).toEqual(values);
  expect(stringify(decode(xml, { markup: ['s'] }), bare).trim()).toBe(xml);
  expect(decode(xml, { markup: ['s'], namespaces: 'strip' }).r.s[0]['@xml']).toContain(
    '<x:g id="1" xmlns:x="urn:x">',
  );
});

describe('a name in a value still resolves after namespaces', () => {
  const namespaces = { a: 'urn:p' };
  test.each([
    ['<r xmlns:p="urn:p"><v i:type="p:Car"/></r>', 'i:type', 'urn:p'],
    ['<r xmlns="urn:p"><v i:type="Car"/></r>', 'i:type', 'urn:p'],
    ['<r xmlns:a="urn:other"><v i:type="a:Car"/></r>', 'i:type', 'urn:other'],
    ['<r xmlns:p="urn:p"><v base="p:Car"/></r>', 'base', 'urn:p'],
  ])('%s', (xml, attribute, uri) => {
    const data = decode(xml.replace('<r', `<r xmlns:i="${XSI}"`), { namespaces });
    const [element] = XmlDocument.parse(stringify(data, { namespaces })).getNodes('/*/*');
    const [prefix, local] = element.getAttribute(attribute).split(':');
    expect([element.lookupNamespaceURI(prefix), local]).toEqual([uri, 'Car']);
  });

  test("a SOAP fault's code", () => {
    const soap = 'http://schemas.xmlsoap.org/soap/envelope/';
    const xml = `<e:Fault xmlns:e="${soap}"><faultcode>e:Client</faultcode><faultstring>e:x</faultstring></e:Fault>`;
    expect(decode(xml, { namespaces: { s: soap } })).toEqual({
      's:Fault': { faultcode: 's:Client', faultstring: 'e:x' },
    });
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

test('the DOCTYPE goes both ways', () => {
  const xml = '<!DOCTYPE p PUBLIC "-//P" "p.dtd" [<!ENTITY e "x">]>\n<p><q/></p>\n';
  const doctype = { name: 'p', publicId: '-//P', systemId: 'p.dtd', internalSubset: '<!ENTITY e "x">' };
  expect(decode(xml)).toEqual({ p: { q: '' } });
  expect(decode(xml, { doctype: true })).toEqual({ '@doctype': doctype, p: { q: '' } });
  expect(stringify({ p: { q: '' }, '@doctype': doctype }, bare)).toBe(xml);
  expect(stringify(decode(xml, { doctype: true, lossless: true }), bare)).toBe(xml);
  expect(stringify({ '@doctype': 'html' }, { ...bare, root: 'html', selfClosing: false })).toBe(
    '<!DOCTYPE html>\n<html></html>\n',
  );
  for (const bad of [
    'a><x',
    'a><!--x-- ',
    { name: 'a SYSTEM "x"' },
    { name: 'a', publicId: 'x" "y' },
    { nme: 'a' },
  ])
    expect(faultOf(() => stringify({ '@doctype': bad, a: '' })).message).toContain('@doctype');
  expect(faultOf(() => stringify({ a: { '@doctype': 'a' } })).code).toBe('INVALID_DOCTYPE');
});

test('the encoder takes the keys that the decoder was given', () => {
  const keys = { attributesKey: '$', valueKey: 'value' };
  const xml = '<value a="1"><b c="2">x</b><d>y<value>z</value></d><e></e></value>';
  const data = decode(xml, keys);
  expect(decode(stringify(data, keys), keys)).toEqual(data);
  expect(stringify({ b: { $: { c: 2 }, value: 'x', e: '' } }, { ...bare, ...keys, selfClosing: false })).toBe(
    '<b c="2">x<e></e></b>\n',
  );
});

test('an ArrayBuffer is a source', async () => {
  const { buffer } = new TextEncoder().encode('<a>é</a>');
  expect(decode(buffer)).toEqual({ a: 'é' });
  expect(await records(buffer, { each: 'a' })).toEqual(['é']);
});
