// The verdicts are those of XML Schema Part 2, second edition.
import { expect, test } from 'vitest';
import { checkerFor, element } from '../../../../tests/support/xsd.ts';

const restricted = (base, facets) =>
  `<xs:element name="v"><xs:simpleType><xs:restriction base="xs:${base}">${Object.entries(facets)
    .map(([facet, value]) => `<xs:${facet} value="${value}"/>`)
    .join('')}</xs:restriction></xs:simpleType></xs:element>`;

test.each([
  [
    'date',
    {},
    [' 2026-01-02\n', '2024-02-29', '2000-02-29Z', '-0001-01-01', '12026-01-01+14:00'],
    ['2100-02-29', '2026-04-31', '0000-01-01', '02026-01-01', '2026-01-01+14:01'],
  ],
  [
    'dateTime',
    {},
    [' 2026-01-02T24:00:00 ', '2026-01-02T10:00:00.123456789012Z'],
    ['2026-01-02T24:00:01', '2026-01-02T10:00', '2026-01-02T10:00:60'],
  ],
  ['time', {}, ['\t10:00:00 '], ['10:00:00.']],
  ['gYear', {}, [' 2026 '], ['26']],
  ['gMonthDay', {}, [' --02-29 '], ['--02-30']],
  ['duration', {}, [' P1Y ', '-PT1.5S'], ['P', 'PT', 'P1YT', 'P1S', 'P-1Y']],
  ['double', {}, ['1e3', '-INF', 'NaN', '.5', '1.'], ['1e', '+INF', 'inf', '.', '0x10', '']],
  ['decimal', {}, ['+.5', '-1.', '9'.repeat(400)], ['1e3', '1,5', '+', '.', '1.2.3', '1-']],
  ['base64Binary', {}, ['', 'QQ==', 'QU\nJD', 'QUI ='], ['!!!!', 'QQ', 'QR==', 'Q===', 'QQ==QQ==']],
  ['anyURI', {}, ['', 'a b/ñ', 'http://[::1]:80/?q[0]#f', 'urn:a:b'], ['%zz', 'a#b#c', '1:a', 'http://h:x/']],
  ['long', {}, ['9223372036854775807', '-9223372036854775808'], ['9223372036854775808', '1.0']],
  ['unsignedByte', {}, ['255', '0000255', '-0'], ['256', '-1', '999']],
  ['negativeInteger', {}, ['-1'], ['0', '1']],
  ['QName', {}, ['xml:a', 'a'], ['p:a', 'a:b:c']],
  ['decimal', { maxInclusive: '0.1' }, ['0.10', `0.0${'9'.repeat(30)}`], [`0.1${'0'.repeat(30)}1`]],
  ['decimal', { totalDigits: 3, fractionDigits: 1 }, ['0012.500', '100'], ['1000', '1.25']],
  ['decimal', { enumeration: '1.0' }, ['1', '+01.00'], ['1.01']],
  ['string', { length: 2 }, ['😀😀', '  '], ['😀']],
  [
    'dateTime',
    { maxInclusive: '2026-01-01T12:00:00Z' },
    ['2026-01-01T13:00:00+01:00', '2025-12-31T21:00:00'],
    ['2026-01-01T11:00:00'],
  ],
  ['duration', { maxInclusive: 'P1M' }, ['P27D'], ['P30D']],
  ['float', { minInclusive: '0' }, ['INF', '-0'], ['NaN']],
])('%s %j', (base, facets, good, bad) => {
  const check = checkerFor(restricted(base, facets));
  const codesOf = (text) => check(`<v>${text}</v>`).map(({ code }) => code);
  for (const text of good) expect(codesOf(text), text).toEqual([]);
  for (const text of bad) expect(codesOf(text), text).toEqual(['INVALID_VALUE']);
});

test('a fixed value is compared as a value', () => {
  const check = checkerFor(element('v', 'xs:decimal', 'fixed="1.0"'));
  expect([check('<v>1.00</v>'), check('<v/>')]).toEqual([[], []]);
  expect(String(check('<v>1.1</v>'))).toBe(
    "Element 'v': The actual value '1.1' does not match the fixed value constraint '1.0'.",
  );
});

test('an ENTITY must be declared, and unparsed', () => {
  const check = checkerFor(element('v', 'xs:ENTITY'));
  const doctype = '<!DOCTYPE v [<!NOTATION n SYSTEM "n"><!ENTITY pic SYSTEM "p" NDATA n><!ENTITY text "t">]>';
  expect(['pic', 'text', 'none'].map((name) => check(`${doctype}<v>${name}</v>`).length)).toEqual([0, 1, 1]);
});
