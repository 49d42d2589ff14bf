import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { faultOf, seeded } from '../../../tests/support/index.ts';
import { XmlException, XPathQuery } from './index.ts';

const shop = `<!DOCTYPE r [<!ATTLIST i key ID #IMPLIED>]>
<r xml:lang="en-GB"><i key="a" n="1">one<![CDATA[ & ]]>two</i><i xml:id="b" n="2"><div>4</div></i><?p d?><!--c--></r>`;

describe('the rules of XPath 1.0', () => {
  // The values are those that the specification gives or implies.
  test.each([
    ['substring("12345", 1.5, 2.6)', '234'],
    ['substring("12345", 0, 3)', '12'],
    ['substring("12345", 0 div 0, 3)', ''],
    ['substring("12345", -42, 1 div 0)', '12345'],
    ['substring("12345", -1 div 0, 1 div 0)', ''],
    ['substring("🙂ab", 2, 1)', 'a'],
    ['string-length("🙂")', 1],
    ['translate("--aaa--", "abca-", "ABCX")', 'AAA'],
    ['substring-after("1999/04/01", "19")', '99/04/01'],
    ['substring-before("a", "b")', ''],
    ['normalize-space(" a \u00A0  b ")', 'a \u00A0 b'],
    ['round(-0.5)', -0],
    ['round(2.5)', 3],
    ['-5 mod 2', -1],
    ['string(1000000 * 1000000 * 1000000 * 1000)', '1000000000000000000000'],
    ['string(1 div 10000000)', '0.0000001'],
    ['string(-0)', '0'],
    ['string(-1 div 0)', '-Infinity'],
    ['number("1e3")', Number.NaN],
    ['number("+1")', Number.NaN],
    ['number("")', Number.NaN],
    ['number(" -.5 ")', -0.5],
    ['3 > 2 > 1', false],
    ['//none = false()', true],
    ['//none != 1', false],
    ['//@n != //@n', true],
    ['//div div //div * --2', 2],
    ['count(//i[1]/text())', 1],
    ['string(//i/text())', 'one & two'],
    ['count(/node())', 1],
    ['sum(id("b a b")/@n)', 3],
    ['count(//i[lang("EN")])', 2],
    ['count(//i[lang("e")])', 0],
    ['name(//processing-instruction("p"))', 'p'],
    ['name(/r/namespace::*)', 'xml'],
    ['name(//i[2]/@n/following::*)', 'div'],
    ['count(//div/preceding::*)', 1],
    ['name(//div/ancestor::*[1])', 'i'],
    ['name((//div/ancestor::*)[1])', 'r'],
  ])('%s', (xpath, expected) => expect(new XPathQuery(shop).evaluate(xpath)).toBe(expected));
});

describe('results', () => {
  const query = new XPathQuery(shop);

  test('no node, one node, many nodes and other types', () => {
    expect([query.getValue('//x'), query.get('//x'), query.getValues('//x')]).toEqual([null, null, []]);
    expect(query.get('//i')).toEqual(['one & two', { div: '4' }]);
    expect([query.getValue('count(//i)'), query.get('count(//i)')]).toEqual(['2', 2]);
    expect(faultOf(() => query.getNodes('1')).message).toMatch(/number, not nodes/);
  });

  test('parameters are values, never expression text', () => {
    expect(query.getValue('//i[@n=:n]/div', { n: 2 })).toBe('4');
    expect(query.getValues('//i[@key=$k or @key=:k]', { k: `' or '1'='1` })).toEqual([]);
    expect(query.getValue('concat(":n", :n)', { n: `"'` })).toBe(`:n"'`);
    expect(query.getValue('//i[$at]/@n', { at: 2 })).toBe('2');
    expect(query.getValues('$nodes/@n', { nodes: query.getNodes('//i').reverse() })).toEqual(['1', '2']);
  });

  test('a context node, and the DOM after an edit', () => {
    const dom = new DOMParser().parseFromString('<?xml version="1.0"?>\n<r><a>1</a><b>2</b></r>', 'text/xml');
    const live = new XPathQuery(dom);
    expect(live.getValues('//b | //a | /node()')).toEqual(['12', '1', '2']);
    const [a] = live.getNodes('//a');
    dom.documentElement.appendChild(a).firstChild.data = '3';
    expect(live.getValues('//a | //b')).toEqual(['2', '3']);
    expect(live.getValue('preceding-sibling::*', null, a)).toBe('2');
  });

  test('long lists come in document order', () => {
    const numbers = Array.from({ length: 50_000 }, (_, n) => String(n));
    const list = new XPathQuery(`<r>${numbers.map((n) => `<i id="${n}">${n}</i>`).join('')}</r>`);
    for (const xpath of ['/r/i', '//i[. mod 2 = 1] | //i[. mod 2 = 0]', '//i[@id = /r/i]', '//i/../i']) {
      expect(list.getValues(xpath).join()).toBe(numbers.join());
    }
    for (const xpath of [
      '//i/following-sibling::i[1]',
      '//i/following-sibling::i',
      '//i[preceding-sibling::i]',
      '//i/following::i',
    ]) {
      expect(list.getValues(xpath).join()).toBe(numbers.slice(1).join());
    }
  });
});

describe('namespaces', () => {
  const xml = '<r xmlns="urn:x"><i id="1"/><p:j xmlns:p="urn:p">2</p:j><q:j xmlns:q="urn:p">3</q:j></r>';

  test('without the argument, names match anywhere and prefixes are the document’s', () => {
    const query = new XPathQuery(xml);
    expect([query.getValue('//i/@id'), query.getValues('//j'), query.getValues('//p:j')]).toEqual([
      '1',
      ['2', '3'],
      ['2', '3'],
    ]);
  });

  test('with it, the rules are exact', () => {
    expect(new XPathQuery(xml, { '': 'urn:x' }).getValue('//i/@id')).toBe('1');
    expect(new XPathQuery(xml, {}).getValue('//i/@id')).toBeNull();
    expect(new XPathQuery(xml, { p: 'urn:x' }).getValues('//p:j')).toEqual([]);
    expect(faultOf(() => new XPathQuery(xml, {}).get('//p:j')).code).toBe('UNBOUND_PREFIX');
  });
});

describe('bad expressions', () => {
  test.each([
    ['//i[@n = 1', 11, /needs "]"/],
    ['//i[]', 5, /needs an expression/],
    ['a b', 3, /operator/],
    ['a/"b', 3, /needs a name/],
    ['a = "b', 5, /never closed/],
    ['sibling::a', 1, /no axis/],
    ['1 + upper-case(.)', 5, /no function upper-case/],
    ['contains(.)', 1, /takes 2/],
    ['count(1)', 7, /node set/],
    ['//none[@a = :missing]', 13, /"missing"/],
    ['//z:a', 3, /"z" is not declared/],
    [`${'('.repeat(5000)}1`, 101, /nests deeper/],
  ])('case %#', (xpath, column, message) => {
    expect(faultOf(() => new XPathQuery(shop).evaluate(xpath))).toMatchObject({
      column,
      message: expect.stringMatching(message),
    });
  });

  test('a long flat expression is fine', () => {
    expect(new XPathQuery(shop).evaluate(Array(20_000).fill('1').join('+'))).toBe(20_000);
  });

  test('mutations give a result or an XmlException', () => {
    const query = new XPathQuery(shop);
    const fixture = `(//i[@n >= $n or not(self::xml:*)][last()]/../namespace::* | id('a')//text())[position() mod 2 = -1.5]/ancestor::node()`;
    const edit = fc.tuple(
      fc.nat(fixture.length),
      fc.nat(12),
      fc.constantFrom('', ...'()[]/@*:$|,.\'"-0 \uD800', '::', 'constructor('),
    );
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
        const xpath = edits.reduce(
          (text, [at, length, insert]) => text.slice(0, at) + insert + text.slice(at + length),
          fixture,
        );
        try {
          query.evaluate(xpath, { n: 1 });
        } catch (error) {
          expect(error).toBeInstanceOf(XmlException);
        }
      }),
      seeded(5000),
    );
  });
});
