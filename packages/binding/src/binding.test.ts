import { XmlBinding } from '@xml/binding';
import { XmlService } from '@xml/service';
import { describe, expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import { choice, element, load, MANY, OPTIONAL, parent, sequence, XSI } from '../../../tests/support/xsd.ts';

const bind = (body, attributes, options) =>
  new XmlBinding(load(body, attributes), { indent: false, ...options });
const [a, b, c] = ['a', 'b', 'c'].map((name) => element(name));
const attribute = (name, more = '') => `<xs:attribute name="${name}" ${more}/>`;
const extension = (base, more) =>
  `<xs:simpleContent><xs:extension base="${base}">${more}</xs:extension></xs:simpleContent>`;
const T = 'targetNamespace="urn:t" xmlns:t="urn:t"';
const faultsOf = (call) =>
  faultOf(call)
    .getErrors()
    .map(({ path, message }) => `${path}: ${message}`);

describe('the bound shape, both ways', () => {
  test.each([
    [
      'a list of one, and of none',
      parent('v', sequence(element('a', 'xs:int', MANY) + element('b', 'xs:int', MANY))),
      '<v><a>1</a></v>',
      { a: [1], b: [] },
    ],
    [
      'order in a repeated choice, between keys',
      parent('v', sequence(choice(a + b, MANY) + c + element('d', 'xs:int', MANY))),
      '<v><b>1</b><a>2</a><b>3</b><c>4</c></v>',
      { '@children': [{ b: '1' }, { a: '2' }, { b: '3' }], c: '4', d: [] },
    ],
    [
      'one name twice',
      parent('v', sequence(a + b + a)),
      '<v><a>1</a><b>2</b><a>3</a></v>',
      { a: ['1', '3'], b: '2' },
    ],
    [
      'one name twice, where counts do not tell',
      parent(
        'v',
        sequence(element('a', 'xs:string', OPTIONAL) + b + element('a', 'xs:string', OPTIONAL) + c),
      ),
      '<v><b>1</b><a>2</a><c>3</c></v>',
      { '@children': [{ b: '1' }, { a: '2' }], c: '3' },
    ],
    [
      'the lists of the branch that is there',
      parent('v', choice(sequence(a + element('n', 'xs:int', MANY)) + element('m', 'xs:int', MANY))),
      '<v><a>1</a></v>',
      { a: '1', n: [] },
    ],
    [
      'a substitution group',
      element('head', 'xs:decimal', 'abstract="true"') +
        element('m', 'xs:int', 'substitutionGroup="head"') +
        element('n', 'xs:decimal', 'substitutionGroup="head"') +
        parent('v', sequence('<xs:element ref="head"/>')),
      '<v><m>1</m></v>',
      { m: 1 },
    ],
    [
      'xsi:type',
      `<xs:complexType name="Base">${sequence(a)}</xs:complexType><xs:complexType name="Car"><xs:complexContent><xs:extension base="Base">${sequence(b)}</xs:extension></xs:complexContent></xs:complexType>${element('v', 'Base')}`,
      `<v ${XSI} xsi:type="Car"><a>1</a><b>2</b></v>`,
      { '@type': 'Car', a: '1', b: '2' },
    ],
    [
      'nil against empty and absent',
      parent(
        'v',
        sequence(
          ['a', 'b', 'c'].map((name) => element(name, 'xs:string', `nillable="true" ${OPTIONAL}`)).join('') +
            parent('d', extension('xs:int', attribute('k')), 'nillable="true"'),
        ),
      ),
      `<v ${XSI}><a xsi:nil="true"/><b/><d k="1" xsi:nil="true"/></v>`,
      { a: null, b: '', d: { '@attributes': { k: '1' }, '@value': null } },
    ],
    [
      'wildcards',
      element('known', 'xs:int') +
        parent(
          'v',
          `${sequence(`${a}<xs:any processContents="lax" ${MANY}/>`)}<xs:anyAttribute processContents="lax"/>`,
        ),
      '<v xmlns:ns1="urn:x" ns1:k="1" xml:lang="es"><a>1</a><known>2</known><p:x xmlns:p="urn:p">t<!--c--><y/></p:x></v>',
      {
        '@attributes': { '{urn:x}k': '1', 'xml:lang': 'es' },
        a: '1',
        '@children': [{ known: 2 }, { '@xml': '<p:x xmlns:p="urn:p">t<!--c--><y/></p:x>' }],
      },
    ],
    [
      'mixed content',
      `<xs:element name="v"><xs:complexType mixed="true">${choice(b, MANY)}</xs:complexType></xs:element>`,
      '<v>un<b>real</b> <b>&lt;</b></v>',
      { '@children': ['un', { b: 'real' }, ' ', { b: '<' }] },
    ],
    [
      'values that others change',
      parent(
        'v',
        sequence(
          element('d', 'xs:decimal') +
            element('l', 'xs:long') +
            element('t', 'xs:dateTime') +
            element('f', 'xs:double', MANY) +
            element('w', 'xs:NMTOKENS') +
            element('e', 'xs:int', 'default="5"'),
        ),
      ),
      '<v><d>100.00</d><l>9007199254740993</l><t>2026-01-02T03:04:05.120+05:30</t><f>-INF</f><f>0.5</f><w>x y</w><e/></v>',
      {
        d: '100.00',
        l: '9007199254740993',
        t: '2026-01-02T03:04:05.120+05:30',
        f: ['-INF', 0.5],
        w: ['x', 'y'],
        e: '',
      },
    ],
    [
      'reserved names',
      parent(
        'v',
        sequence(
          element('__proto__') +
            element('constructor', 'xs:int', MANY) +
            element('toString', 'xs:int', OPTIONAL),
        ) + attribute('__proto__'),
      ),
      '<v __proto__="k"><__proto__>1</__proto__><constructor>2</constructor></v>',
      JSON.parse('{"@attributes":{"__proto__":"k"},"__proto__":"1","constructor":[2]}'),
    ],
    [
      'a recursive type',
      parent('v', sequence(`<xs:element ref="v" ${MANY}/>`)),
      '<v><v><v/></v></v>',
      { v: [{ v: [{ v: [] }] }] },
    ],
  ])('%s', (_, body, xml, v) => {
    const binding = bind(body);
    expect(JSON.stringify(binding.decode(xml))).toBe(JSON.stringify({ v }));
    expect(binding.encode({ v }).getXml()).toBe(xml);
  });

  test('unqualified elements, and names that clash', () => {
    const binding = bind(
      element('a', 'xs:int') + parent('v', sequence(`${a}<xs:element ref="t:a"/>`)),
      `${T} xmlns="urn:t"`,
    );
    const data = binding.decode('<v xmlns="urn:t"><a xmlns="">1</a><a>2</a></v>');
    expect(data).toEqual({ v: { a: '1', 't:a': 2 } });
    expect(binding.encode(data).getXml()).toBe('<t:v xmlns:t="urn:t"><a>1</a><t:a>2</t:a></t:v>');
  });

  test('QName values do not depend on prefixes', () => {
    const binding = bind(
      parent('v', sequence(element('q', 'xs:QName', MANY))),
      `${T} elementFormDefault="qualified"`,
      { prefixes: { '': 'urn:t' } },
    );
    const data = binding.decode(
      '<s:v xmlns:s="urn:t" xmlns:p="urn:p"><s:q>p:x</s:q><s:q>y</s:q><s:q>s:z</s:q></s:v>',
    );
    expect(data).toEqual({ v: { q: ['{urn:p}x', 'y', '{urn:t}z'] } });
    expect(binding.decode(binding.encode(data))).toEqual(data);
    expect(faultsOf(() => binding.encode({ v: { q: ['p:x'] } }))).toEqual([
      expect.stringMatching(/^v\.q\[0\]: .*\{namespace\}name/),
    ]);
  });

  test('markup takes along the namespaces that it needs, and no others', () => {
    const binding = bind(
      parent('v', sequence('<xs:any processContents="skip" maxOccurs="2"/>')),
      `targetNamespace="urn:t" xmlns="urn:t"`,
    );
    const data = binding.decode(
      '<v xmlns="urn:t" xmlns:p="urn:p" xmlns:u="urn:u"><x k="p:Car"/><y xmlns=""/></v>',
    );
    expect(data.v['@children'][0]).toEqual({ '@xml': '<x xmlns="urn:t" xmlns:p="urn:p" k="p:Car"/>' });
    expect(binding.encode({ v: { '@children': [{ '@xml': '<y/>' }] } }).getXml()).toBe(
      '<v xmlns="urn:t"><y xmlns=""/></v>',
    );
  });
});

describe('encode', () => {
  const when = new Date('2026-03-05T23:30:00Z');

  test.each([
    ['date', when, '2026-03-05'],
    ['dateTime', when, '2026-03-05T23:30:00Z'],
    ['time', new Date(1500), '00:00:01.500Z'],
    ['gYearMonth', when, '2026-03'],
    ['decimal', 1e-7, '0.0000001'],
    ['integer', 10n ** 25n, `1${'0'.repeat(25)}`],
    ['double', Infinity, 'INF'],
    ['hexBinary', Uint8Array.of(1, 255), '01FF'],
    ['base64Binary', Uint8Array.of(65), 'QQ=='],
  ])('writes a value as xs:%s', (type, value, text) => {
    expect(
      bind(element('v', `xs:${type}`))
        .encode({ v: value })
        .getXml(),
    ).toBe(`<v>${text}</v>`);
  });

  const line = parent(
    'Line',
    sequence(element('ID', 'xs:int') + parent('Amount', extension('xs:decimal', attribute('currency')))),
    MANY,
  );
  const invoice = bind(
    parent(
      'Invoice',
      sequence(element('Note', 'xs:string', OPTIONAL) + line) +
        attribute('version', 'use="required" fixed="2"'),
    ),
  );

  test('takes keys in any order, bare values, iterables and undefined, and adds what is fixed', () => {
    expect(
      invoice.encode({ Invoice: { Line: new Set([{ Amount: 9.5, ID: 1 }]), Note: undefined } }).getXml(),
    ).toBe('<Invoice version="2"><Line><ID>1</ID><Amount>9.5</Amount></Line></Invoice>');
  });

  test('tells every fault once, with its path in the data', () => {
    const Line = [
      { Amount: 1 },
      { ID: 'x', Amount: when },
      { ID: 1, Amount: { '@attributes': { curency: 'EUR' }, '@value': 1 } },
    ];
    expect(faultsOf(() => invoice.encode({ Invoice: { Line, 'cbc:Note': '' } })).sort()).toEqual([
      "Invoice.Line[0].ID: 'ID' is required but missing.",
      'Invoice.Line[1].Amount: Cannot write an instance of Date as xs:decimal.',
      "Invoice.Line[1].ID: Element 'ID': 'x' is not a valid value of the type 'xs:int'.",
      `Invoice.Line[2].Amount.@attributes.curency: The key "curency" is not known here. Did you mean 'currency'?`,
      `Invoice.cbc:Note: The key "cbc:Note" is not known here. Did you mean 'Note'?`,
    ]);
    expect(faultOf(() => invoice.encode({ Invoice: { Note: '\0' } }))).toMatchObject({
      code: 'INVALID_CHARACTER',
      path: 'Invoice.Note',
    });
  });

  test('streams give the same bytes, end at a fault, and close their lists', async () => {
    let closed = 0;
    async function* lines(count, last) {
      try {
        for (let ID = 0; ID < count; ID++) yield { ID: ID === 5000 ? last : ID, Amount: '1.50' };
      } finally {
        closed++;
      }
    }
    const collect = async (items, into = []) => {
      for await (const item of items) into.push(item);
      return into;
    };
    const bytes = Buffer.concat(
      await collect(invoice.encodeStream({ Invoice: { Line: lines(6000, 5000) } })),
    );
    expect(bytes.equals(invoice.encode(invoice.decode(bytes)).toBytes())).toBe(true);
    await expect(
      collect(invoice.encodeStream({ Invoice: { Line: lines(Infinity, 'x') } })),
    ).rejects.toMatchObject({ path: 'Invoice.Line[5000].ID' });
    expect(closed).toBe(2);

    const records = [];
    const wrong = bytes.toString().replace('<ID>5000<', '<ID>x<');
    await expect(
      collect(invoice.decodeStream(wrong, { each: 'Invoice/Line' }), records),
    ).rejects.toMatchObject({ path: '/Invoice/Line[5001]/ID' });
    expect([records.length, records[7]]).toEqual([5000, { ID: 7, Amount: { '@value': '1.50' } }]);
  });

  test('a binding is any part of a service', () => {
    const service = new XmlService(invoice, invoice, invoice);
    expect(service.decode(service.encode({ Invoice: {} }))).toEqual({
      Invoice: { '@attributes': { version: '2' }, Line: [] },
    });
    expect(faultOf(() => service.validate('<Invoice/>')).code).toBe('VALIDATION_FAILED');
  });
});

describe('decode', () => {
  const body = parent(
    'v',
    sequence(
      element('n', 'xs:int') + element('d', 'xs:decimal', OPTIONAL) + element('i', 'xs:integer', OPTIONAL),
    ),
  );

  test('without validation, it drops nothing', () => {
    const xml = '<v k="1"><d>1<u/>2</d><n>x</n>text<zz>1</zz><n>2</n></v>';
    expect(faultOf(() => bind(body).decode(xml)).code).toBe('VALIDATION_FAILED');
    expect(bind(body).decode(xml, { validate: false }).v).toEqual({
      '@attributes': { k: '1' },
      d: { '@children': ['1', { '@xml': '<u/>' }, '2'] },
      n: 'x',
      '@children': ['text', { '@xml': '<zz>1</zz>' }, { n: 2 }],
    });
  });

  test('types converts, and refuses to round', () => {
    const binding = bind(body, '', { types: { decimal: 'number', integer: 'bigint' } });
    expect(binding.decode('<v><n>1</n><d>9.50</d><i>2</i></v>').v).toEqual({ n: 1, d: 9.5, i: 2n });
    expect(faultOf(() => binding.decode(`<v><n>1</n><d>0.${'1'.repeat(30)}</d></v>`))).toMatchObject({
      code: 'CONVERSION_FAILED',
      line: 1,
    });
  });
});
