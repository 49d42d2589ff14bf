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
