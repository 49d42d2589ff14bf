import { describe, expect, test } from 'vitest';
import { faultOf, latin1 } from '../../../tests/support/index.ts';
import { decode, XmlDecoder } from './index.ts';

describe('the default shape', () => {
  test.each([
    [
      '<order id="7"><item>a</item><item>b</item><total unit="EUR">9.50</total><note/></order>',
      {
        order: {
          '@attributes': { id: '7' },
          item: ['a', 'b'],
          total: { '@attributes': { unit: 'EUR' }, '@value': '9.50' },
          note: '',
        },
      },
    ],
    [
      '<r><zip>00420</zip><sku>7E3</sku><id>9007199254740993</id><amt>12.50</amt></r>',
      { r: { zip: '00420', sku: '7E3', id: '9007199254740993', amt: '12.50' } },
    ],
    [
      '<r><w>3</w><w unit="kg">4</w></r>',
      { r: { w: ['3', { '@attributes': { unit: 'kg' }, '@value': '4' }] } },
    ],
    ['<r>\n <k> a </k>\n <sep> </sep>\n</r>', { r: { k: ' a ', sep: ' ' } }],
    ['<a k="x&#10;y" m="x\ny"/>', { a: { '@attributes': { k: 'x\ny', m: 'x y' } } }],
    [
      '<t a="&#233;">&#8364; &amp;gt; <![CDATA[&#65;]]></t>',
      { t: { '@attributes': { a: 'é' }, '@value': '€ &gt; &#65;' } },
    ],
    [
      '<!DOCTYPE g [<!ENTITY u "urn:draw"><!ENTITY co "Acme">]><g xmlns="&u;">&co;</g>',
      { g: { '@attributes': { xmlns: 'urn:draw' }, '@value': 'Acme' } },
    ],
    ['<p>un<i>real</i>ly<!--c--> <?p d?></p>', { p: { i: 'real', '@value': 'unly ' } }],
    ['<r><a>1</a><b/><a>2</a><a>3</a></r>', { r: { a: ['1', '2', '3'], b: '' } }],
  ])('%s', (xml, expected) => expect(decode(xml)).toStrictEqual(expected));

  test('any name is an ordinary own key', () => {
    expect(decode('<class><constructor>make</constructor></class>')).toEqual({
      class: { constructor: 'make' },
    });
    const data = decode(
      '<__proto__ __proto__="a"><__proto__>1</__proto__><__proto__>2</__proto__></__proto__>',
    );
    expect(JSON.stringify(data)).toBe(
      '{"__proto__":{"@attributes":{"__proto__":"a"},"__proto__":["1","2"]}}',
    );
    expect(Object.getPrototypeOf(data)).toBe(Object.prototype);
  });

  test('many references, a huge value and a deep document are ordinary', () => {
    expect(decode(`<r>${'<i>a &amp; b</i>'.repeat(5000)}</r>`).r.i).toEqual(Array(5000).fill('a & b'));
    const pdf = 'A'.repeat(50_000_000);
    const { r } = decode(`<r a="${pdf}">${pdf}</r>`);
    expect([r['@attributes'].a.length, r['@value'].length]).toEqual([pdf.length, pdf.length]);
    const deep = decode('<a>'.repeat(50_000) + '</a>'.repeat(50_000), { limits: { maxDepth: 50_000 } });
    expect(Object.keys(deep.a.a)).toEqual(['a']);
  });

  test('the declared encoding governs bytes only', () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><n>año</n>';
    for (const source of [
      xml,
      latin1(xml),
      Buffer.from('\uFEFF<n>año</n>'),
      Buffer.from('\uFEFF<n>año</n>', 'utf16le'),
    ]) {
      expect(decode(source)).toEqual({ n: 'año' });
    }
  });
});

describe('arrays, twinsAsArray and objects', () => {
  test('a path gives a list, an empty one if there is no such child', () => {
    const options = { arrays: ['cart/line'] };
    expect(decode('<cart><line>pen</line></cart>', options)).toEqual({ cart: { line: ['pen'] } });
    expect(decode('<cart/>', options)).toEqual({ cart: { line: [] } });
    expect(decode('<cart>\n</cart>', options)).toEqual({ cart: { line: [] } });
    expect(decode('<cart><x><line/></x></cart>', options)).toEqual({ cart: { x: { line: '' }, line: [] } });
  });

  test('a bare name matches anywhere', () => {
    expect(decode('<r><a>1</a><b><a>2</a></b><c/></r>', { arrays: ['a'] })).toEqual({
      r: { a: ['1'], b: { a: ['2'] }, c: '' },
    });
  });

  test('twinsAsArray lists every child', () => {
    expect(decode('<r><a><b>1</b></a></r>', { twinsAsArray: true })).toEqual({ r: { a: [{ b: ['1'] }] } });
  });

  test('objects gives one shape with and without attributes', () => {
    expect(decode('<r><w>3</w><w unit="kg">4</w><w/></r>', { objects: ['w'] }).r.w).toEqual([
      { '@value': '3' },
      { '@attributes': { unit: 'kg' }, '@value': '4' },
      {},
    ]);
  });
});

describe('types', () => {
  const auto = (text) => decode(`<a>${text}</a>`, { types: 'auto' }).a;

  test.each([
    ['12', 12],
    ['-0.5', -0.5],
    ['0', 0],
    ['0.0000001', 1e-7],
    ['True', true],
    ['FALSE', false],
  ])('auto converts %s', (text, value) => expect(auto(text)).toBe(value));

  test.each(['00420', '7E3', '+56', '9007199254740993', '12.50', '-0', '1.', ' 1', '0x1F', 'null', ''])(
    'auto leaves %j',
    (text) => expect(auto(text)).toBe(text),
  );

  test('patterns convert elements and attributes, the most exact one first', () => {
    const types = {
      n: 'number',
      'r/x/n': 'string',
      '@id': 'bigint',
      'n/@ok': 'boolean',
      tags: (text) => text.split(','),
    };
    const xml =
      '<r id="9007199254740993"><n ok="1"> 012.50 </n><x><n>1</n></x><tags>a,b</tags><tags>c</tags><tags>d</tags></r>';
    expect(decode(xml, { types }).r).toEqual({
      '@attributes': { id: 9007199254740993n },
      n: { '@attributes': { ok: true }, '@value': 12.5 },
      x: { n: '1' },
      tags: [['a', 'b'], ['c'], ['d']],
    });
  });

  test.each([
    ['number', 'x'],
    ['number', ''],
    ['number', '9007199254740993'],
    ['number', '1e999'],
    ['bigint', '1.5'],
    ['boolean', 'yes'],
  ])('%s refuses %j at its place', (type, text) => {
    const fault = faultOf(() => decode(`<r><n>1</n>\n<n>${text}</n></r>`, { types: { n: type } }));
    expect(fault).toMatchObject({ code: 'CONVERSION_FAILED', path: '/r/n[2]', line: 2 });
  });
});

describe('namespaces', () => {
  test.each(['<a:m xmlns:a="urn:m"/>', '<ns7:m xmlns:ns7="urn:m"/>', '<m xmlns="urn:m"/>'])(
    '%s gets our prefix',
    (xml) => {
      expect(decode(xml, { namespaces: { m: 'urn:m' } })).toEqual({ 'm:m': '' });
      expect(decode(xml, { namespaces: { '': 'urn:m' } })).toEqual({ m: '' });
    },
  );

  test('a foreign namespace cannot pass for ours, and others stay as written', () => {
    expect(
      decode('<m:a xmlns:m="urn:other" xmlns:o="urn:o"><o:b/></m:a>', { namespaces: { m: 'urn:m' } }),
    ).toEqual({
      '{urn:other}a': { '@attributes': { 'xmlns:o': 'urn:o' }, 'o:b': '' },
    });
  });

  test('strip loses no attribute', () => {
    const xml = '<a:r xmlns:a="urn:a" a:id="1" id="2" a:k="3" xml:lang="es"><a:b>x</a:b></a:r>';
    expect(decode(xml, { namespaces: 'strip', arrays: ['r/b'] })).toEqual({
      r: { '@attributes': { 'a:id': '1', id: '2', k: '3', 'xml:lang': 'es' }, b: ['x'] },
    });
  });
});

describe('trim and lossless', () => {
  test('trim keeps no-break spaces', () => {
    expect(decode('<r><a> x\u00A0\n</a><b k="1"> </b></r>', { trim: true })).toEqual({
      r: { a: 'x\u00A0', b: { '@attributes': { k: '1' } } },
    });
  });

  test('lossless keeps order', () => {
    expect(decode('<s>go <L/> then <R/> then <L/></s>', { lossless: true })).toEqual({
      s: { '@children': ['go ', { L: '' }, ' then ', { R: '' }, ' then ', { L: '' }] },
    });
  });

  test('lossless keeps what stands beside the root', () => {
    expect(decode('<?p d?>\n<a k="1">x<![CDATA[y]]></a><!--c-->', { lossless: true })).toEqual({
      '@children': [
        { '@pi': { target: 'p', data: 'd' } },
        { a: { '@attributes': { k: '1' }, '@value': 'xy' } },
        { '@comment': 'c' },
      ],
    });
  });
});

describe('other shapes', () => {
  test('merged attributes give way to a child or the text of the same name', () => {
    expect(
      decode('<r id="1" value="2"><id>3</id>4</r>', { attributes: 'merge', valueKey: 'value', root: false }),
    ).toEqual({
      '@id': '1',
      '@value': '2',
      id: '3',
      value: '4',
    });
  });

  test('two names that get one key are an error', () => {
    const rename = (name) => name.toLowerCase();
    expect(faultOf(() => decode('<r><a/><A/></r>', { rename })).message).toMatch(/<a> and <A>/);
    expect(faultOf(() => decode('<r a="" A=""/>', { rename })).code).toBe('KEY_COLLISION');
    expect(faultOf(() => decode('<r a=""><at/></r>', { attributesKey: 'at' })).code).toBe('KEY_COLLISION');
  });

  test('a parent of nothing but items is their list', () => {
    const xml = '<r><l><i>1</i></l><l><i>2</i><i>3</i></l><m><i>4</i><x/></m></r>';
    expect(decode(xml, { isItem: (name) => name === 'i' }).r).toEqual({
      l: [['1'], ['2', '3']],
      m: { i: ['4'], x: '' },
    });
  });
});

describe('calls', () => {
  test.each([
    [{ array: [] }, /Unknown option "array"/],
    [{ arrays: 'item' }, /"arrays" must be a list/],
    [{ arrays: ['a//b'] }, /not a pattern/],
    [{ objects: ['@id'] }, /not a pattern/],
    [{ types: { a: 'int' } }, /"types" must be/],
    [{ limits: { depth: 1 } }, /"limits.depth"/],
    [{ limits: { maxDepth: -1 } }, /"limits.maxDepth" must be/],
    [{ namespaces: { 'urn:m': 'm' } }, /is no prefix/],
    [{ lossless: true, twinsAsArray: true }, /cannot apply/],
  ])('%j is refused', (options, message) => {
    expect(faultOf(() => decode('<a/>', options))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringMatching(message),
    });
  });

  test('a string is never a path, and other values are no source', () => {
    expect(faultOf(() => decode('package.json')).code).toBe('TEXT_OUTSIDE_ROOT');
    for (const source of [undefined, 1, {}, Promise.resolve('<a/>')]) {
      expect(faultOf(() => decode(source)).code).toBe('INVALID_SOURCE');
    }
  });

  test("a call's options go over the decoder's", () => {
    const decoder = new XmlDecoder({ types: 'auto', trim: true });
    expect(decoder.decode('<a><b> 1 </b></a>', { arrays: ['b'], trim: undefined })).toEqual({
      a: { b: [1] },
    });
    expect(decoder.decode('<a> 1 </a>', { trim: false })).toEqual({ a: ' 1 ' });
  });
});
