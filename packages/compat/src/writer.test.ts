import { Normalizer, Writer } from '@xml/compat';
import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';

const inside = (writer, data) => /^<\?xml[^>]*>\n<root>(.*)<\/root>\n$/s.exec(writer.dump(data))[1];

test('dump and writeToDom', () => {
  expect(new Writer().dump({ a: 'b' })).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<root><a>b</a></root>\n',
  );
  expect(new Writer().dump({ a: 'b' }, 'shop')).toContain('<shop><a>b</a></shop>');
  expect(new Writer().writeToDom({ a: 'b' }).documentElement.firstChild.textContent).toBe('b');
});

test('the encoding', () => {
  expect(new Writer().setEncoding('ISO-8859-1').dump('ñ')).toBe(
    '<?xml version="1.0" encoding="ISO-8859-1"?>\n<root>&#241;</root>\n',
  );
});

test('a normalizer', () => {
  expect(inside(new Writer(new Normalizer()), { 'best buy': 1 })).toBe('<best-buy>1</best-buy>');
  const writer = new Writer()
    .setNormalizer({ normalize: (key) => key.toUpperCase() })
    .setKeyMap({ a: ['id'] });
  expect(inside(writer, { a: { id: 1, b: [2] } })).toBe('<A ID="1"><B><ITEM>2</ITEM></B></A>');
});

test('an inflector', () => {
  const writer = new Writer().setInflector((name) => (name === 'pears' ? 'pear' : undefined));
  expect(inside(writer, { pears: [1, 2], fish: [3] })).toBe(
    '<pears><pear>1</pear><pear>2</pear></pears><fish><item>3</item></fish>',
  );
});

test('mapped attributes', () => {
  const writer = new Writer().setKeyMap({ fruitBox: ['id', 'lid'] }).addMappedAttribute('item', 'n');
  expect(inside(writer, { fruitBox: { id: 1, n: 2, lid: { a: 3 } }, id: [{ n: 4 }] })).toBe(
    '<fruitBox id="1"><n>2</n><lid><a>3</a></lid></fruitBox><id><item n="4"/></id>',
  );
  expect(faultOf(() => writer.dump({ fruitBox: { id: 1, '@attributes': { id: 2 } } })).code).toBe(
    'DUPLICATE_ATTRIBUTE',
  );
});

test('a value key', () => {
  const data = { a: { '@attributes': { k: 'v' }, value: 'x' } };
  expect(inside(new Writer(), data)).toBe('<a k="v"><value>x</value></a>');
  expect(inside(new Writer().useKeyAsValue('value'), data)).toBe('<a k="v">x</a>');
});

test('lists, nested too, and the index key', () => {
  expect(inside(new Writer(), { d: [1, [2], null], e: [] })).toBe(
    '<d><item>1</item><item><item>2</item></item><item/></d><e/>',
  );
  expect(inside(new Writer().useKeyAsIndex('one'), [1, 2].values())).toBe('<one>1</one><one>2</one>');
});

test('a sparse list keeps its indexes', () => {
  expect(
    inside(new Writer(), {
      d: new Map([
        [1, 'a'],
        [4, { b: 'c' }],
        [3, ['e']],
      ]),
    }),
  ).toBe(
    '<d><item index="1">a</item><item index="4"><b>c</b></item><item index="3"><item>e</item></item></d>',
  );
  expect(inside(new Writer(), { d: Object.assign([], { 2: 'a' }), e: { 5: 'b' } })).toBe(
    '<d><item index="2">a</item></d><e><item index="5">b</item></e>',
  );
});

test('a list that holds itself is refused', () => {
  const list = [];
  list.push(list);
  expect(faultOf(() => new Writer().dump(list)).code).toMatch(/CIRCULAR_DATA|LIMIT_EXCEEDED/);
});
