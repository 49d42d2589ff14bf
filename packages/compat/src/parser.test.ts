import { join } from 'node:path';
import { Parser, Writer } from '@xml/compat';
import { XmlDocument } from '@xml/document';
import { expect, test } from 'vitest';
import { faultOf, folderWith } from '../../../tests/support/index.ts';

const xml = '<shop><fruit id="3">pear</fruit></shop>';
const content = { fruit: { '@attributes': { id: 3 }, value: 'pear' } };

test('text, a file, a document and an element', () => {
  const parser = new Parser();
  const dom = XmlDocument.parse(xml).getDomDocument();
  expect(parser.parse(xml)).toStrictEqual({ shop: content });
  expect(parser.parse(`\uFEFF${xml}`)).toStrictEqual({ shop: content });
  expect(parser.parse(join(folderWith({ 'a.xml': xml }), 'a.xml'))).toStrictEqual({ shop: content });
  expect(parser.parseDom(dom)).toStrictEqual({ shop: content });
  expect(parser.parseDomElement(dom.documentElement)).toStrictEqual(content);
});

test('parseString never opens a file', () => {
  const file = join(folderWith({ 'a.xml': xml }), 'a.xml');
  expect(faultOf(() => new Parser().parseString(file)).code).toBe('TEXT_OUTSIDE_ROOT');
});

test('attributes go under another key, or are merged', () => {
  expect(new Parser().setAttributesKey('_a').parse(xml).shop.fruit).toStrictEqual({
    _a: { id: 3 },
    value: 'pear',
  });
  const merging = new Parser().setMergeAttributes(true);
  expect(merging.parse(xml).shop.fruit).toStrictEqual({ id: 3, value: 'pear' });
  expect(merging.parse('<a id="1"><id>2</id></a>').a).toStrictEqual({ '@id': 1, id: 2 });
});

test('keys are normalized, and none is lost by it', () => {
  const names = '<myShop><best-buy/></myShop>';
  expect(new Parser().parse(names)).toStrictEqual({ my_shop: { best_buy: '' } });
  expect(new Parser().setKeyNormalizer((key) => key.toUpperCase()).parse(names)).toStrictEqual({
    MYSHOP: { 'BEST-BUY': '' },
  });
  expect(faultOf(() => new Parser().parse('<r><a-b/><aB/></r>')).code).toBe('KEY_COLLISION');
});

test('the index key makes lists', () => {
  const lists = '<r><a><row>1</row></a><b><row>2</row><row>3</row></b><c><row>4</row><n>5</n></c></r>';
  expect(new Parser().setIndexKey('row').parse(lists).r).toStrictEqual({
    a: [1],
    b: [2, 3],
    c: { row: [4], n: 5 },
  });
});

test('a pluralizer makes lists', () => {
  const berries = '<berries><berry>1</berry><berry>2</berry></berries>';
  expect(new Parser().parse(berries)).toStrictEqual({ berries: { berry: [1, 2] } });
  const parser = new Parser().setPluralizer((name) => (name === 'berry' ? 'berries' : undefined));
  expect(parser.parse(berries)).toStrictEqual({ berries: [1, 2] });
});

test("PHP's null and root name are settings", () => {
  const xml = '<MyRoot><MyChild/></MyRoot>';
  expect(new Parser().parse(xml)).toEqual({ my_root: { my_child: '' } });
  expect(new Parser().setEmptyAsNull(true).setKeepRootName(true).parse(xml)).toEqual({
    MyRoot: { my_child: null },
  });
});

test.each([false, true])("the Writer's indexes come back as keys (merging: %s)", (merges) => {
  const data = { d: { 0: 'z', 2: { index: 'c' }, 4: ['e'], 7: { 5: 'f' }, 9: '' } };
  const parser = new Parser().setIndexKey('item').setMergeAttributes(merges);
  expect(parser.parse(new Writer().dump(data))).toEqual({ root: data });
  expect(parser.parse('<r><item index="1">a</item><item index="1">b</item></r>').r).toHaveLength(2);
});

test('setAttributeMap is setKeyMap', () => {
  expect(new Writer().setAttributeMap({ a: ['id'] }).dump({ a: { id: 1 } })).toContain('<a id="1"/>');
});
