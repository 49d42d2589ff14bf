import { canonicalize } from '@xml/c14n';
import { decode, decodeStream } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { XML } from '@xml/fluent';
import { sign, verify } from '@xml/signature';
import { XmlSchema, XmlValidator } from '@xml/validator';
import { expect, test } from 'vitest';
import { faultOf } from './support/index.ts';

const CASES = [
  ['<a>R&D</a>', 'R&D', 'INVALID_REFERENCE', 1, 5],
  ['<a>\n&#x;</a>', '\n&#x;', 'INVALID_REFERENCE', 2, 1],
  ['<a\n b="x?y=1&z=2"/>', { '@attributes': { b: 'x?y=1&z=2' } }, 'INVALID_REFERENCE', 2, 10],
  ['<a>1&nbsp;2</a>', '1&nbsp;2', 'UNKNOWN_ENTITY', 1, 5],
  ['<a b="&copy;"/>', { '@attributes': { b: '&copy;' } }, 'UNKNOWN_ENTITY', 1, 7],
  ['<a>x\x0By</a>', 'xy', 'INVALID_CHARACTER', 1, 5],
  ['<a>x&#11;y</a>', 'xy', 'INVALID_CHARACTER', 1, 5],
  ['<a b="x\x01y"/>', { '@attributes': { b: 'xy' } }, 'INVALID_CHARACTER', 1, 8],
  ['<a b="x&#x0;y"/>', { '@attributes': { b: 'xy' } }, 'INVALID_CHARACTER', 1, 8],
  ['<a><![CDATA[&\x1B]]></a>', '&', 'INVALID_CHARACTER', 1, 14],
  ['<a><!--\x08--></a>', '', 'INVALID_CHARACTER', 1, 8],
  ['<a>&#55357;&#56832;&#65;</a>', '😀A', 'INVALID_CHARACTER', 1, 4],
  ['<a b="&#xD83D;&#xDE00;"/>', { '@attributes': { b: '😀' } }, 'INVALID_CHARACTER', 1, 7],
  ['<a/>\n\0\0\0', '', 'INVALID_CHARACTER', 2, 1],
  ['<a><m:b m:c="1"/></a>', { 'm:b': { '@attributes': { 'm:c': '1' } } }, 'UNBOUND_PREFIX', 1, 4],
];

test.each(CASES)('%j', async (xml, value, code, line, column) => {
  expect(faultOf(() => decode(xml))).toMatchObject({
    code,
    line,
    column,
    message: expect.stringContaining('"repair"'),
  });
  const repairs = [];
  const repair = (each) => repairs.push(each);
  expect(decode(xml, { repair })).toEqual({ a: value });
  for await (const record of decodeStream(xml.includes('\0') ? xml : [...xml], { each: 'a', repair }))
    expect(record).toEqual(value);
  const saved = XmlDocument.parse(xml, { repair }).toBytes();
  expect(canonicalize(xml, { repair })).toBe(canonicalize(saved));
  const chain = XML.parse(xml, { repair });
  expect(chain.get()).toEqual(chain.get());
  expect(repairs).toMatchObject(Array(5).fill({ code, line, column }));
});

test.each(['<a><b></a>', '<a>1 < 2</a>', '<a b=1/>', '<a\x01b/>', '<a/><a/>', '<a>', '<xmlns:a/>'])(
  'structure is never guessed: %j',
  (xml) => expect(faultOf(() => decode(xml, { repair: true })).message).not.toContain('repair'),
);

test('a repair inside a tag does not move the place of that tag', () => {
  const xsd = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="string"/></schema>';
  const schema = XmlSchema.load('a.xsd', { files: { 'a.xsd': xsd } });
  const lines = [];
  const { errors } = new XmlValidator({ repair: ({ line }) => lines.push(line) }).check(
    '\n<a\n\nb="&"/>',
    schema,
  );
  expect([lines, errors.map(({ line }) => line)]).toEqual([[4], [2]]);
});

test('signatures refuse it, and do not advise it', async () => {
  const refusal = { code: 'INVALID_OPTION' };
  await expect(verify('<a/>', { repair: true })).rejects.toMatchObject(refusal);
  await expect(
    sign('<a/>', { privateKey: async () => new Uint8Array(1), repair: true }),
  ).rejects.toMatchObject(refusal);
  await expect(verify('<a>&</a>')).rejects.toThrow(/write &amp;\. \(line 1/);
});

test('text from the entities option counts where a DTD multiplies it', () => {
  const xml = `<!DOCTYPE a [<!ENTITY b "${'&c;'.repeat(100)}">]><a>${'&b;'.repeat(100)}</a>`;
  expect(faultOf(() => decode(xml, { entities: { c: 'x'.repeat(1000) } })).code).toBe('LIMIT_EXCEEDED');
});

test('messages hold no control characters, and know a path from XML', () => {
  expect(faultOf(() => decode('<a>\x9B1</a>', { types: { a: (text) => BigInt(text) } })).message).not.toMatch(
    /[^\P{Cc}\n]/u,
  );
  for (const path of ['invoice.xml', './in/a b', 'https://example.com/feed'])
    expect(faultOf(() => decode(path)).message).toMatch(/not a path/);
});
