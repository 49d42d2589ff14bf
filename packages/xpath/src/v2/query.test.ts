import { TreeBuilder } from '@xml/tree';
import { DOMParser } from '@xmldom/xmldom';
import { expect, test } from 'vitest';
import { faultOf } from '../../../../tests/support/index.ts';
import { XPathQuery } from '../index.js';
import { XPath2Query } from './index.js';
import { compilePattern, compileXPath, Focus, RunState, textOf } from './internal.js';

const xml = '<r xmlns:p="urn:p"><a n="1">2</a><b>3</b><a n="2">4<!--c--></a><p:c>x y</p:c><d/></r>';

test('decimals add up exactly', () => {
  expect(new XPath2Query('<r><a>100.10</a><a>200.20</a></r>').getValue('sum(//a/xs:decimal(.))')).toBe(
    '300.3',
  );
});

test('items come typed, and parameters go in typed', () => {
  const query = new XPath2Query();
  expect(query.evaluate('1, 1e0, 9007199254740993, "a", true(), 1.5, xs:float(0.1)')).toEqual([
    1,
    1,
    9007199254740993n,
    'a',
    true,
    { type: 'xs:decimal', value: '1.5' },
    0.1,
  ]);
  const params = {
    n: 2,
    list: ['a', 'b'],
    at: new Date(0),
    price: { type: 'xs:decimal', value: '0.1' },
    none: null,
  };
  expect(
    query.getValues('$n idiv 2, count($list), year-from-dateTime($at), $price * 3, empty($none)', params),
  ).toEqual(['1', '2', '1970', '0.3', 'true']);
  expect(query.getValue('()')).toBeNull();
  expect(faultOf(() => query.evaluate('$a', { a: {} })).code).toBe('INVALID_OPTION');
  expect(faultOf(() => query.getNodes('1')).code).toBe('INVALID_XPATH');
});

test('unprefixed names match in any namespace, unless namespaces are given', () => {
  const source = '<r xmlns="urn:d"><a/></r>';
  const counts = [undefined, {}, { '': 'urn:d' }].map((given) =>
    new XPath2Query(source, given).getValue('count(//a)'),
  );
  expect(counts).toEqual(['1', '0', '1']);
});

test("nodes are those of the caller's DOM, and can be passed back in", () => {
  const dom = new DOMParser().parseFromString(xml, 'text/xml');
  const query = new XPath2Query(dom);
  const [b, n] = query.getNodes('//b, //a[1]/@n');
  expect(b).toBe(dom.getElementsByTagName('b')[0]);
  expect(n).toBe(dom.getElementsByTagName('a')[0].getAttributeNode('n'));
  expect(query.getValue('$b/following-sibling::a/@n + $n', { b, n })).toBe('3');

  const ofText = new XPath2Query(xml);
  expect(ofText.getValue('$d is //d', { d: ofText.getNodes('//d') })).toBe('true');
});

test('doc() and collection() find the documents that were given', () => {
  const query = new XPath2Query(xml, undefined, {
    documents: { 'rates.xml': '<x>5</x>', '': ['<y/>', '<y/>'], bad: '<' },
  });
  expect(query.getValues('doc("rates.xml") * //b, count(collection()/y)')).toEqual(['15', '2']);
  expect(faultOf(() => query.evaluate('doc("bad")')).message).toContain('FODC0002');
});

function asVersion1(xpath, root) {
  const scope = { namespaces: new Map(), isVersion1: true, shared: new Map(), variable() {}, call() {} };
  return [scope, () => compileXPath(xpath, scope).run(new Focus(new RunState(root), root))];
}

const rootOf = () => new TreeBuilder({}).read(xml);

test.each([
  '-/r/a|/r/b',
  '/r/a + /r/b',
  '/r/a = 4',
  '/r/a > "3"',
  '/r/none = false()',
  '1 < 2 < 3',
  '1 = 1 = 1',
  '1 div 0',
  '0.1 + 0.2',
  'string(//a)',
  'concat(//a, 1000000000000000000000)',
  'number("1e3")',
  'sum(//a)',
  'round(-0.4)',
  'substring(12345, 1.5, 2.6)',
  'count(//a[2]/node())',
  'name(//*[last()])',
  'boolean(//d) and not("")',
  '- - 2',
  'string-length(//c)',
  '//a[@n = 2]/preceding-sibling::*[1] * 2',
  '5 mod -2',
  '/r/d + 1',
  'true() > false()',
])('both evaluators give %s the same 1.0 result', (xpath) => {
  const [, run] = asVersion1(xpath, rootOf());
  expect(textOf(run()[0], true)).toBe(new XPathQuery(xml).evaluate(`string(${xpath})`));
});

test.each([
  ['a', 2],
  ['/r/a[2]', 1],
  ['r//text()', 4],
  ['@n', 2],
  ['a[@n = 1] | d', 2],
  ['/', 1],
  ['(a | b)[1]', 1],
  ['b/a', 0],
])('the pattern %s matches %d nodes', (pattern, count) => {
  const root = rootOf();
  const [scope, all] = asVersion1('/ | //node() | //@*', root);
  const state = new RunState(root);
  const alternatives = compilePattern(pattern, scope);
  expect(all().filter((node) => alternatives.some(({ matches }) => matches(node, state)))).toHaveLength(
    count,
  );
});
