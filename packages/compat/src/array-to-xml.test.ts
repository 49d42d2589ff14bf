import { ArrayToXml } from '@xml/compat';
import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';

const head = '<?xml version="1.0"?>\n';
const ports = { 'Home port': { name: 'Vigo' }, 'Next port': { name: 'Cork' } };
const portsXml = '<Home_port><name>Vigo</name></Home_port><Next_port><name>Cork</name></Next_port>';

test.each([
  ['keys with spaces', ports, portsXml],
  [
    'attributes and values',
    { a: { _attributes: { k: 1 }, b: 'x' }, c: { _attributes: { k: '"' }, _value: 'y' } },
    '<a k="1"><b>x</b></a><c k="&quot;">y</c>',
  ],
  ['the same with at signs', { c: { '@attributes': { k: 'v' }, '@value': 7 } }, '<c k="v">7</c>'],
  [
    'reserved characters',
    { a: { _cdata: '<h1>]]></h1>' }, b: '<h1>' },
    '<a><![CDATA[<h1>]]]]><![CDATA[></h1>]]></a><b>&lt;h1&gt;</b>',
  ],
  ['mixed content', { p: { _mixed: 'un<i>real</i>ly' } }, '<p>un<i>real</i>ly</p>'],
  [
    'comments',
    { _comment: ['one', 'two'], a: { _comment: 'three', b: 1 } },
    '<!--one--><!--two--><a><!--three--><b>1</b></a>',
  ],
  [
    'collections',
    { 'All ships': { Ship: [{ n: 'a' }, { n: 'b' }], tag: ['x', 0] } },
    '<All_ships><Ship><n>a</n></Ship><Ship><n>b</n></Ship><tag>x</tag><tag>0</tag></All_ships>',
  ],
  ['a collection of collections', { n: [[1, 2], 3] }, '<n>1</n><n>2</n><n>3</n>'],
  ['a collection with gaps', { n: { 2: 'a', 7: 'b' } }, '<n>a</n><n>b</n>'],
  [
    'empty values',
    { a: [], b: null, c: '', d: [[], null], e: { _attributes: [] } },
    '<a/><b/><c/><d/><d/><e/>',
  ],
  [
    'numeric keys',
    { __numeric: { 10: { n: 'a' }, 20: 'b' } },
    '<numeric_10><n>a</n></numeric_10><numeric_20>b</numeric_20>',
  ],
  [
    'numeric keys in the order of a Map',
    new Map([
      [
        '__numeric',
        new Map([
          [20, 'b'],
          [10, 'a'],
        ]),
      ],
    ]),
    '<numeric_20>b</numeric_20><numeric_10>a</numeric_10>',
  ],
  [
    'custom keys',
    { '__custom:a-b:1': 'x', c: 'y', '__custom:a-b:2': { '__custom:t:1': 1, '__custom:t:2': 2 } },
    '<a-b>x</a-b><c>y</c><a-b><t>1</t><t>2</t></a-b>',
  ],
])('%s', (_, data, content) => {
  expect(ArrayToXml.convert(data)).toBe(`${head}<root>${content}</root>\n`);
});

test('the root has a name and attributes', () => {
  expect(ArrayToXml.convert([], '')).toBe(`${head}<root/>\n`);
  expect(ArrayToXml.convert({}, 'fleet')).toBe(`${head}<fleet/>\n`);
  const root = { rootElementName: 'fleet', _attributes: { xmlns: 'urn:f' } };
  expect(ArrayToXml.convert({ _attributes: { n: 1 }, a: 'ñ' }, root, true, 'UTF-8')).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<fleet xmlns="urn:f" n="1"><a>ñ</a></fleet>\n',
  );
});

test('key names can be left alone, and then a space is an error', () => {
  expect(ArrayToXml.convert({ a_b: 1 }, 'r', false)).toBe(`${head}<r><a_b>1</a_b></r>\n`);
  expect(faultOf(() => ArrayToXml.convert(ports, 'r', false))).toMatchObject({
    code: 'INVALID_NAME',
    path: '/r/Home port',
  });
});

test('the declaration takes its parts by position', () => {
  expect(ArrayToXml.convert({}, [], true, 'UTF-8', '1.1', [], true)).toBe(
    '<?xml version="1.1" encoding="UTF-8" standalone="yes"?>\n<root/>\n',
  );
});

test('the numeric prefix can be set', () => {
  expect(new ArrayToXml({ __numeric: ['a'] }).setNumericTagNamePrefix('n').toXml()).toContain('<n0>a</n0>');
});

test('an escaped colon gives a prefix, which must be declared', () => {
  const data = { '__custom:s\\:ship:1': { '__custom:s\\:flag:1': 'ie' } };
  expect(ArrayToXml.convert(data, { _attributes: { 'xmlns:s': 'urn:s' } })).toContain(
    '<s:ship><s:flag>ie</s:flag></s:ship>',
  );
  expect(faultOf(() => ArrayToXml.convert(data)).code).toBe('UNBOUND_PREFIX');
});

test('three ways to indent', () => {
  const data = { a: { b: 1 } };
  const pretty = `${head}<root>\n  <a>\n    <b>1</b>\n  </a>\n</root>\n`;
  expect(ArrayToXml.convert(data, '', true, null, '1.0', { formatOutput: true })).toBe(pretty);
  expect(new ArrayToXml(data).setDomProperties({ formatOutput: true }).toXml()).toBe(pretty);
  expect(new ArrayToXml(data).prettify().toXml()).toBe(pretty);
  expect(faultOf(() => new ArrayToXml(data).setDomProperties({ format: true })).code).toBe('INVALID_OPTION');
});

test('the declaration can be dropped', () => {
  const root = { rootElementName: 's:Envelope', _attributes: { 'xmlns:s': 'urn:s' } };
  expect(
    new ArrayToXml({ 's:Header': [], 's:Body': { 's:k': 's:v' } }, root).dropXmlDeclaration().toXml(),
  ).toBe('<s:Envelope xmlns:s="urn:s"><s:Header/><s:Body><s:k>s:v</s:k></s:Body></s:Envelope>');
});

test('processing instructions stand before the root', () => {
  expect(new ArrayToXml(ports).addProcessingInstruction('xml-stylesheet', 'href="a.xsl"').toXml()).toBe(
    `${head}<?xml-stylesheet href="a.xsl"?>\n<root>${portsXml}</root>\n`,
  );
});

test('toDom gives a W3C document', () => {
  expect(new ArrayToXml(ports).toDom().getElementsByTagName('name')[1].textContent).toBe('Cork');
});

test('null is xsi:nil on request', () => {
  expect(
    ArrayToXml.convert({ a: null, b: '' }, '', true, null, '1.0', [], null, false, {
      convertNullToXsiNil: true,
    }),
  ).toBe('<root xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><a xsi:nil="true"/><b/></root>');
});

test.each([[['a']], [{ 1: 'a' }], [{ p: { _mixed: '<b>' } }], [{ __numeric: 1 }]])(
  '%j is refused',
  (data) => {
    expect(faultOf(() => ArrayToXml.convert(data)).code).toMatch(/INVALID_|UNEXPECTED_END/);
  },
);

test("comment keys, null attributes, functions and options are PHP's", () => {
  const data = {
    _comment: '',
    _comment2: 'c',
    a: { _attributes: { k: null } },
    b: () => ({ c: true }),
    d: 'x\x01',
  };
  const options = { convertBoolToString: true, invalidCharacters: 'strip' };
  expect(ArrayToXml.convert(data, '', true, null, '1.0', [], null, false, options)).toBe(
    '<root><!--c--><a k=""/><b><c>true</c></b><d>x</d></root>',
  );
});
