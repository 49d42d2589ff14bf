// The results are those that XPath 2.0 and Functions and Operators prescribe, mostly in their own examples.
import { expect, test } from 'vitest';
import { faultOf } from '../../../../tests/support/index.ts';
import { XPath2Query } from './index.js';

const shop = `<!DOCTYPE r [<!ATTLIST i id ID #IMPLIED><!ATTLIST u to IDREFS #IMPLIED>]>
<r xmlns:p="urn:p" xml:lang="en-GB" xml:base="http://example.org/a/"><i id="x" n="1.5">pen</i><i id="y" n="2">ink</i><!--c--><?t d?><p:s xml:base="b/"><u to="x y"/></p:s></r>`;
const query = new XPath2Query(shop, { p: 'urn:p' }, { baseUri: 'http://example.org/shop.xml' });

/** Each line is an expression and, after the arrow, its items joined by `|`, or an error's code. */
const cases = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split(' →').map((part) => part.trim()));

test.each(
  cases(String.raw`
  0.1 + 0.2, 1e0 div 4, 7 idiv 2, -7 mod 2, 1 div 8, 2 * 3.5, xs:float(1.5) + 1, -(1.5), 1e0 div 0 → 0.3|0.25|3|-1|0.125|7|2.5|-1.5|INF
  7.5 idiv 2, 7.5e0 mod 2, 7.5 mod 2, 3e0 idiv 2, 1e21, 1e-7, +2 → 3|1.5|1.5|1|1.0E21|1.0E-7|2
  for $a in 1 to 3, $b in (10, 20) return $a * $b → 10|20|20|40|30|60
  let $a := 2 return ($a || 'x', (1, 2) ! (. * $a), 'a b' => upper-case() => tokenize(' ')) → 2x|2|4|A|B
  some $i in //i satisfies $i = 'ink', every $i in //i satisfies $i/@n > 1.7 → true|false
  if (: which? (: nested :) :) (//none) then 1 else 'it''s' → it's
  1 eq 1.0, 'a' lt 'b', (1, 2) = (2, 3), (1, 2) != 1, //i/@n >= 2, true() gt false(), () eq 1 → true|true|true|true|true|true
  //i[1] is //i[@id = 'x'], //i[1] << //i[2], //i[1] >> //i[2] → true|true|false
  (//i | //u)/name(), (//* except //i)/name(), (//i intersect //*[. = 'ink'])/string() → i|i|u|r|p:s|u|ink
  //i[last()]/string(), (//i)[position() = 1]/@id, //u/ancestor::*[1]/name(), //i[2]/preceding-sibling::i/@id → ink|x|p:s|x
  //Q{urn:p}s/name(), //*:s/name(), //p:*/name(), count(//(i | u)), //u/../name(), (3, 4, 5)[2], (3, 4)[. > 3] → p:s|p:s|p:s|3|p:s|4|4
  //comment(), //processing-instruction(t), count(//text()), count(//attribute(id)), count(//element(*, xs:anyType)) → c|d|2|2|5
  1 instance of xs:decimal, (1, 2) instance of xs:integer+, () instance of empty-sequence(), . instance of document-node(element(r)) → true|true|true|true
  '12' cast as xs:byte, 'x' castable as xs:int, 1 treat as item(), 3.9 cast as xs:integer, xs:boolean('1'), xs:decimal(true()) → 12|false|1|3|true|1
  xs:hexBinary(xs:base64Binary('AQI=')), xs:base64Binary(xs:hexBinary('0102')), xs:QName('p:a'), xs:token(' a  b '), xs:float('0.1') → 0102|AQI=|p:a|a b|0.1
  xs:date(xs:dateTime('2002-10-10T12:00:00-05:00')), xs:gYearMonth(xs:date('2002-10-10')), xs:time('24:00:00'), xs:gMonthDay('--02-29') → 2002-10-10-05:00|2002-10|00:00:00|--02-29
  xs:date('2000-01-31') + xs:yearMonthDuration('P1M'), xs:date('2000-10-30') - xs:date('1999-11-28'), xs:time('11:12:00') - xs:dayTimeDuration('P3DT1H15M') → 2000-02-29|P337D|09:57:00
  xs:yearMonthDuration('P2Y11M') * 2.3, xs:yearMonthDuration('P3Y4M') div xs:yearMonthDuration('-P1Y4M'), xs:dayTimeDuration('P1DT2H30M10.5S') div 1.5 → P6Y9M|-2.5|PT17H40M7S
  xs:dayTimeDuration('P2DT12H5M') + xs:dayTimeDuration('P5DT12H'), xs:duration('P1Y') eq xs:duration('P12M'), xs:yearMonthDuration(xs:duration('P1Y2D')) → P8DT5M|true|P1Y
  xs:dateTime('2002-04-02T12:00:00-01:00') eq xs:dateTime('2002-04-02T17:00:00+04:00'), xs:dayTimeDuration('PT1H') lt xs:dayTimeDuration('P1D') → true|true
  years-from-duration(xs:duration('P20Y15M')), hours-from-duration(xs:dayTimeDuration('P3DT10H')), month-from-date(xs:date('1999-05-31')), seconds-from-time(xs:time('13:20:10.5')) → 21|10|5|10.5
  timezone-from-time(xs:time('13:20:00-05:00')), adjust-dateTime-to-timezone(xs:dateTime('2002-03-07T10:00:00-07:00'), xs:dayTimeDuration('PT10H')) → -PT5H|2002-03-08T03:00:00+10:00
  adjust-date-to-timezone(xs:date('2002-03-07-07:00'), ()), dateTime(xs:date('1999-12-31'), xs:time('12:00:00')), current-date() eq xs:date(current-dateTime()) → 2002-03-07|1999-12-31T12:00:00|true
  abs(-10.5), ceiling(-10.5), floor(-10.5), round(-2.5), round(1.125, 2), round-half-to-even(2.5), round-half-to-even(35612.25, -2), round(2.5e0) → 10.5|-10|-11|-2|1.13|2|35600|3
  sum(//i/@n), sum(()), avg((3, 4, 5)), max((3, 4.5, 2e0)), min(('b', 'a')), number('x'), count(//i), math:pow(2, 3), math:sqrt(9) → 3.5|0|4|4.5|a|NaN|2|8|3
  substring('metadata', 4, 3), string-length('a𝄞'), normalize-space(' a  b '), translate('--aaa--', 'abc-', 'ABC'), string-join((1, 2), '-') → ada|2|a b|AAA|1-2
  contains('tattoo', 'tt'), starts-with('ab', 'b'), ends-with('ab', 'b'), substring-before('tattoo', 'attoo'), substring-after('tattoo', 'tat'), compare('a', 'b') → true|false|true|t|too|-1
  codepoints-to-string((66, 65)), string-to-codepoints('é'), string-length(normalize-unicode('é', 'NFD')), lower-case('AB'), contains-token('a b', 'b'), concat('a', (), 1) → BA|233|2|ab|true|a1
  compare('a', 'A', 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive') → 0
  matches('abracadabra', '^a.*a$'), matches('helloworld', 'hello world', 'x'), replace('abracadabra', 'a(.)', 'a$1$1'), tokenize('1, 15', ',\s*'), tokenize(' a b ') → true|true|abbraccaddabbra|1|15|a|b
  encode-for-uri('100% é'), iri-to-uri('a b/é'), resolve-uri('../c?q', 'http://h/a/b/d'), static-base-uri(), base-uri(//u), document-uri(/) → 100%25%20%C3%A9|a%20b/%C3%A9|http://h/a/c?q|http://example.org/shop.xml|http://example.org/a/b/|http://example.org/shop.xml
  distinct-values((1, 2.0, 1e0, 'a', 'a')), index-of((10, 20, 10), 10), insert-before(('a', 'b'), 2, 'z'), remove(('a', 'b'), 1) → 1|2|a|1|3|a|z|b|b
  reverse((1, 2)), subsequence(1 to 5, 4), head((7, 8)), tail((7, 8)), exactly-one(1), empty(//none), exists(//i), not(0), data(//i[1]) → 2|1|4|5|7|8|1|true|true|true|pen
  deep-equal(//i[1], //i[1]), deep-equal(//i[1], //i[2]), deep-equal((1, 'a'), (1.0, 'a')), doc(document-uri(/)) is /, doc-available('none.xml') → true|false|true|true|false
  local-name(//p:s), namespace-uri(//p:s), node-name(//p:s), name(root(//u)/*), lang('en', //u), id('y')/string(), idref('x')/name(), has-children(//u) → s|urn:p|p:s|r|true|ink|to|false
  path(//u/@to), path((//text())[2]), outermost(//*)/name(), count(innermost(//*)), generate-id(/*) = generate-id(//u) → /Q{}r[1]/Q{urn:p}s[1]/Q{}u[1]/@to|/Q{}r[1]/Q{}i[2]/text()[1]|r|3|false
  prefix-from-QName(QName('urn:a', 'a:b')), local-name-from-QName(xs:QName('c')), namespace-uri-from-QName(resolve-QName('p:d', /*)), namespace-uri-for-prefix('p', //u), count(in-scope-prefixes(/*)) → a|c|urn:p|urn:p|2
  format-number(12345.6, '#,###.00'), format-number(0.14, '01%'), format-number(-6, '000'), format-number(-6, '#;(#)'), format-number(1234567, '#,##,###'), format-number(1234.5678, '00.000e0') → 12,345.60|14%|-006|(6)|12,34,567|12.346e2
  format-integer(123, '0000'), format-integer(120, 'w'), format-integer(21, '1;o'), format-integer(7, 'a'), format-integer(57, 'I'), format-integer(2, 'Ww;o'), format-integer(1234567, '#,##0') → 0123|one hundred and twenty|21st|g|LVII|Second|1,234,567
  format-date(xs:date('2002-12-31'), '[D1o] [MNn], [Y]'), format-date(xs:date('2002-12-31'), '[FNn,*-3] [D01]/[MI]/[Y01] [d] [W] [[x]]') → 31st December, 2002|Tue 31/XII/02 365 1 [x]
  format-time(xs:time('15:58:45.762+02:00'), '[h]:[m01]:[s01].[f001] [PN] [Z] [z]'), format-dateTime(xs:dateTime('2002-12-31T15:58:45'), '[H01][m01] [YWw]') → 3:58:45.762 PM +02:00 GMT+02:00|1558 Two Thousand and Two
`),
)('%s', (xpath, expected) => {
  expect(query.getValues(xpath).join('|')).toBe(expected);
});

test.each(
  cases(`
  1 div 0 → FOAR0001
  1 + 'a' → XPTY0004
  xs:int('x') → FORG0001
  xs:date('99999999999999999-01-01') → FODT0001
  xs:duration('PT.5S') → FORG0001
  (1, 2) and true() → FORG0006
  sum(('a', 1)) → FORG0006
  1 treat as xs:string → XPDY0050
  zero-or-one(//i) → FORG0003
  matches('a', '(') → FORX0002
  replace('a', 'b*', '') → FORX0003
  format-number(1, '#.#.#') → FODF1310
  format-time(xs:time('10:00:00'), '[Y]') → FOFD1350
  compare('a', 'b', 'urn:none') → FOCH0002
  doc('none.xml') → FODC0002
  error(xs:QName('p:mine'), 'No') → p:mine
  (1, /)/a → XPTY0019
`),
)('%s fails with %s', (xpath, code) => {
  expect(faultOf(() => query.evaluate(xpath))).toMatchObject({
    code: 'XPATH_FAILED',
    message: expect.stringContaining(`(${code})`),
  });
});

test.each(
  cases(`
  1 + → XPST0003
  $none → XPST0008
  none() → XPST0017
  z:a → XPST0081
  1 cast as xs:none → XPST0051
  map { 1: 2 } → Maps are XPath 3.1
  [1] → Arrays are XPath 3.1
  abs#1 → Function values are XPath 3.1
  sort((2, 1)) → sort() is XPath 3.1
  schema-element(r) → needs a schema
`),
)('%s is rejected: %s', (xpath, cause) => {
  expect(faultOf(() => query.evaluate(xpath))).toMatchObject({
    code: 'INVALID_XPATH',
    message: expect.stringContaining(cause),
  });
});
