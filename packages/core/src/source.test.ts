import { Readable } from 'node:stream';
import { DOMImplementation, DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { faultOf, latin1 } from '../../../tests/support/index.ts';
import { walkDom } from './internal/dom.js';
import { readingFaults, summarize } from './internal/errors.js';
import {
  aString,
  asLimit,
  checkOptions,
  either,
  listOf,
  oneOf,
  READ_RULES,
  recordOf,
} from './internal/options.js';
import { checkChunkSource, closingOnError, DocumentRun, piecesOf, XmlReader } from './internal/reader.js';
import { concatBytes, fromHex, setOwn, toHex, withoutUndefined } from './internal/runtime.js';
import { openSource, readSource, sourceTextOf } from './internal/source.js';
import { formatNumber, XmlWriter } from './internal/writer.js';

const parse = (xml) => new DOMParser().parseFromString(xml, 'text/xml');

function written(source, options, read = readSource) {
  const writer = new XmlWriter({ fragment: true });
  read(source, writer, options);
  return writer.take();
}

test('text, bytes and a DOM give the same events', () => {
  const xml =
    '<!DOCTYPE r SYSTEM "r.dtd"><?p d?><r xmlns:a="urn:a" a:b="é"><!--c--><![CDATA[<]]>&amp;<e/></r>';
  for (const source of [xml, Buffer.from(xml), new TextEncoder().encode(xml).buffer, parse(xml)])
    expect(written(source)).toBe(xml);
  expect(sourceTextOf(openSource(parse('<r/>')))).toBe('<r/>\n');
});

test('an inner element takes along all declarations, or those that it uses', () => {
  const [, inner] = parse(
    '<r xmlns="urn:d" xmlns:a="urn:a" xmlns:b="urn:b"><e a:k="1"><f/></e></r>',
  ).getElementsByTagName('*');
  expect(written(inner)).toBe('<e xmlns="urn:d" xmlns:a="urn:a" xmlns:b="urn:b" a:k="1"><f/></e>');
  expect(written(inner, { inherit: 'used' }, walkDom)).toBe(
    '<e xmlns="urn:d" xmlns:a="urn:a" a:k="1"><f/></e>',
  );
  expect(written(inner, { cutAt: inner }, walkDom)).toBe('<e xmlns:a="urn:a" a:k="1"><f/></e>');
});

test('a DOM that was built by hand gets the declarations that it needs', () => {
  const dom = new DOMImplementation().createDocument('urn:d', 'r');
  dom.documentElement.appendChild(dom.createElement('e')).setAttributeNS('urn:a', 'k', '1');
  expect(written(dom)).toBe('<r xmlns="urn:d"><e xmlns="" xmlns:ns1="urn:a" ns1:k="1"/></r>');
  expect(faultOf(() => written(parse('<r><e/><e><f/></e></r>'), { limits: { maxDepth: 2 } }))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    path: '/r/e[2]/f',
  });
});

test.each([
  [7, 'INVALID_SOURCE'],
  ['orders/a.xml', 'TEXT_OUTSIDE_ROOT'],
  ['%PDF-1.7', 'INVALID_BYTES'],
  [new DOMImplementation().createDocument(null, ''), 'NO_ROOT'],
  [latin1('<a>\xE9</a>'), 'INVALID_BYTES'],
])('source %# is rejected', (source, code) => {
  expect(faultOf(() => written(source)).code).toBe(code);
});

test('repair mends what has one evident reading, and tells of each', () => {
  const codes = [];
  const xml = 'Warning: x<br />\n<?xml version="1.0"?><r>a & b\x01&#xD83D;&#xDE00;<p:e/></r>Took 2 ms';
  expect(written(xml, { repair: ({ code }) => codes.push(code) })).toBe(
    '<?xml version="1.0"?><r>a &amp; b😀<p:e xmlns:p="urn:undeclared:p"/></r>',
  );
  expect(codes).toEqual([
    'TEXT_OUTSIDE_ROOT',
    'INVALID_REFERENCE',
    'INVALID_CHARACTER',
    'INVALID_CHARACTER',
    'UNBOUND_PREFIX',
    'TEXT_OUTSIDE_ROOT',
  ]);
});

test('a run may hold several documents in one charset, with no text between them', () => {
  const read = (xml) => written(xml, { run: new DocumentRun(true) });
  expect(read('<a/>\n<!DOCTYPE b><b/>')).toBe('<a/><!DOCTYPE b><b/>');
  expect(faultOf(() => read('<a/>x<b/>')).code).toBe('TEXT_OUTSIDE_ROOT');
  expect(faultOf(() => read('<a/><?xml version="1.0" encoding="latin1"?><b/>')).code).toBe(
    'INVALID_DECLARATION',
  );
});

test('chunks come from any stream, which is closed if nobody will read it', async () => {
  for (const input of ['<a>é</a>', Readable.from(['<a>é', '</a>']), new Blob(['<a>é</a>']).stream()]) {
    checkChunkSource(input);
    const writer = new XmlWriter({ fragment: true });
    const reader = new XmlReader(writer);
    for await (const piece of piecesOf(input)) reader.write(piece);
    reader.end();
    expect(writer.take()).toBe('<a>é</a>');
  }
  await expect(piecesOf([1]).next()).rejects.toMatchObject({ code: 'INVALID_SOURCE' });
  const stream = Readable.from([]);
  expect(faultOf(() => closingOnError(stream, () => checkChunkSource({}))).code).toBe('INVALID_SOURCE');
  expect(stream.destroyed).toBe(true);
});

test('options are checked by name and type', () => {
  const rules = { ...READ_RULES, names: either(oneOf('all'), listOf(aString), recordOf(aString)) };
  expect(
    checkOptions({ names: ['a'], encoding: undefined, limits: { maxDepth: Infinity } }, rules),
  ).toStrictEqual({
    names: ['a'],
    limits: { maxDepth: Infinity },
  });
  for (const [options, message] of [
    [{ name: 1 }, 'Unknown option "name"'],
    [{ names: [1] }, 'not a list'],
    [{ limits: { maxEntityDepth: 201 } }, '"limits.maxEntityDepth" must be a whole number up to 200'],
    [new Map(), 'an instance of Map'],
  ])
    expect(faultOf(() => checkOptions(options, rules)).message).toContain(message);
});

test('many issues make one exception, and an overflow is a limit', () => {
  const issues = Array.from({ length: 12 }, (_, index) => ({
    code: 'INVALID_VALUE',
    message: 'Bad.',
    line: index + 1,
  }));
  const error = summarize('VALIDATION_FAILED', 'Invalid', issues);
  expect(error.message).toMatch(/^Invalid:\n {2}line 1: Bad\..*and 2 more/s);
  expect(readingFaults(error)).toEqual(issues);
  expect(asLimit(new RangeError('Maximum call stack size exceeded')).code).toBe('LIMIT_EXCEEDED');
});

test('small helpers', () => {
  expect([1e21, -1.5e-7, 2].map(formatNumber)).toEqual(['1000000000000000000000', '-0.00000015', '2']);
  expect(toHex(concatBytes([fromHex('0a'), fromHex('FF')]))).toBe('0aff');
  const target = {};
  setOwn(target, '__proto__', 1);
  expect(Object.keys(withoutUndefined({ ...target, b: undefined }))).toEqual(['__proto__']);
});
