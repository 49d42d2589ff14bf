// The expected values are from XML Schema Part 2.
import { expect, test } from 'vitest';
import {
  builtInType,
  Datatype,
  Decimal,
  instantOf,
  normalize,
  Pattern,
  parseDateTime,
  parseDuration,
} from './index.js';

const prefixes = { resolve: (prefix) => ({ '': '', p: 'urn:p', q: 'urn:p' })[prefix] };
const takes = (type, text) => type.errorIn(text, prefixes) === undefined;
const restricted = (name, facets) => new Datatype(builtInType(name), { facets });

test.each([
  ['boolean', ['true', ' 0 '], ['TRUE', '']],
  ['decimal', ['-1.23', '+.5', '1.'], ['1e3', '.', '1,5']],
  ['byte', ['-128', '+127', '007'], ['128', '1.0']],
  ['unsignedLong', ['18446744073709551615'], ['18446744073709551616', '-1']],
  ['double', ['1E4', '-INF', 'NaN'], ['+INF', 'Infinity']],
  ['duration', ['P1Y2M3DT10H30M', '-P120D'], ['P', 'P1Y2MT', 'P-1M']],
  ['dateTime', ['2000-02-29T24:00:00Z'], ['1900-02-29T00:00:00', '2000-01-01T25:00:00']],
  ['gMonthDay', ['--02-29'], ['--04-31']],
  ['hexBinary', ['0FB7', ''], ['0FB']],
  ['base64Binary', ['AQI=', 'A Q I ='], ['AQI', 'AQJ=']],
  ['anyURI', ['a b', 'http://example.org/#x'], ['%zz', '#a#b']],
  ['QName', ['p:a', 'a'], ['z:a', 'p:a:b']],
  ['language', ['en-GB'], ['toolongtag']],
  ['NMTOKENS', ['1 a-b'], ['', 'a,b']],
])('xs:%s', (name, good, bad) => {
  expect([...good, ...bad].filter((text) => takes(builtInType(name), text))).toEqual(good);
});

test.each([
  ['decimal', { minExclusive: '0', maxInclusive: '0.3' }, ['0.30'], ['0', '0.30000000000000000001']],
  ['decimal', { totalDigits: 3, fractionDigits: 1 }, ['012.30'], ['1234', '1.23']],
  ['float', { minInclusive: '1', maxExclusive: 'INF' }, ['1e1'], ['0.5', 'INF', 'NaN']],
  [
    'dateTime',
    { maxInclusive: '2000-01-15T12:00:00Z' },
    ['2000-01-15T13:00:00+01:00'],
    ['2000-01-15T12:00:00'],
  ],
  ['duration', { maxExclusive: 'P1M' }, ['P27D'], ['P30D', 'P32D']],
  ['string', { minLength: 2, maxLength: 2 }, ['𝄞a'], ['𝄞', 'abc']],
  ['hexBinary', { length: 2 }, ['0FB7'], ['0F']],
  ['base64Binary', { length: 2 }, ['AQI='], ['AQID']],
  ['NMTOKENS', { length: 2 }, [' a  b'], ['a']],
  [
    'token',
    { patterns: [[new Pattern('\\d+'), new Pattern('x')], [new Pattern('.')]] },
    ['1', 'x'],
    ['12', 'y'],
  ],
  [
    'decimal',
    { enumeration: new Map([[builtInType('decimal').keyOf('1', prefixes), '1']]) },
    ['1', '+1.0'],
    ['2'],
  ],
])('xs:%s with %j', (name, facets, good, bad) => {
  expect([...good, ...bad].filter((text) => takes(restricted(name, facets), text))).toEqual(good);
});

test.each([
  ['boolean', '1', 'true'],
  ['double', '1e1', '10'],
  ['duration', 'P1Y', 'P12M'],
  ['dateTime', '2000-01-01T00:30:00+01:00', '1999-12-31T23:30:00Z'],
  ['hexBinary', 'ab', 'AB'],
  ['QName', 'p:a', 'q:a'],
])('as xs:%s, %s equals %s', (name, a, b) => {
  expect(builtInType(name).keyOf(a, prefixes)).toBe(builtInType(name).keyOf(b, prefixes));
});

test('a union takes the first member that fits, also for each item of a list', () => {
  const any = builtInType('anySimpleType');
  const union = new Datatype(any, { members: [builtInType('int'), builtInType('date')] });
  const list = new Datatype(any, { item: union, whiteSpace: 'collapse' });
  expect(list.atomsOf(' 1 2000-01-01', prefixes).map(([type]) => type.builtIn)).toEqual(['int', 'date']);
  expect([takes(list, '1 2'), takes(list, '1 x')]).toEqual([true, false]);
  expect(list.keyOf('01 2', prefixes)).toBe(list.keyOf('1  2', prefixes));
});

test('values are exact', () => {
  expect(`${Decimal.parse('0.1').plus(Decimal.parse('-0.30').negated())}`).toBe('0.4');
  expect(Decimal.parse('2').compare(Decimal.parse('1.99'))).toBe(1);
  expect(`${parseDuration('-P1DT0.5S').seconds}`).toBe('-86400.5');
  expect(`${instantOf(parseDateTime('dateTime', '2001-09-09T03:46:40+02:00'))}`).toBe('1000000000');
  expect([normalize(' a\t\nb ', 'replace'), normalize(' a\t\nb ', 'collapse')]).toEqual([' a  b ', 'a b']);
});
