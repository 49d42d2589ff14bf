import { XmlBinding } from '@xml/binding';
import { generateModule } from '@xml/binding/generate';
import { afterEach, expect, test, vi } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import { element, load, MANY, OPTIONAL, parent, sequence, XSI } from '../../../tests/support/xsd.ts';

afterEach(() => vi.unstubAllEnvs());

const restricted = (base, facets) =>
  `<xs:element name="r"><xs:simpleType><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType></xs:element>`;
const written = (base, value, options, pattern) =>
  new XmlBinding(load(restricted(base, pattern ? `<xs:pattern value="${pattern}"/>` : '')), options)
    .encode({ r: value })
    .query('string(/r)');

test.each(['Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
  'a Date at midnight is that day in %s',
  (zone) => {
    vi.stubEnv('TZ', zone);
    for (const date of [new Date(2026, 0, 1), new Date('2026-01-01')])
      for (const options of [{}, { timeZone: 'Asia/Tokyo' }, { timeZone: 'local' }])
        expect(['date', 'gYear', 'gMonthDay'].map((type) => written(type, date, options))).toEqual([
          '2026-01-01',
          '2026',
          '--01-01',
        ]);
    expect(written('date', new Date(1880, 5, 1))).toBe('1880-06-01');
  },
);

test.each([
  ['date', undefined, undefined, '2026-07-05'],
  ['date', 'Asia/Tokyo', undefined, '2026-07-06'],
  ['date', undefined, '.+Z', '2026-07-05Z'],
  ['dateTime', undefined, undefined, '2026-07-05T22:30:00Z'],
  ['dateTime', 'local', undefined, '2026-07-06T00:30:00+02:00'],
  ['dateTime', 'America/St_Johns', undefined, '2026-07-05T20:00:00-02:30'],
  ['time', '-06:00', undefined, '16:30:00-06:00'],
  ['dateTime', undefined, '.+\\.\\d{3}Z', '2026-07-05T22:30:00.000Z'],
  ['dateTime', undefined, '.+[+\\-]\\d\\d:00', '2026-07-05T22:30:00+00:00'],
  ['dateTime', 'America/Mexico_City', '.{10}T.{8}', '2026-07-05T16:30:00'],
  ['dateTime', 'Asia/Tokyo', '.+Z', '2026-07-05T22:30:00Z'],
])('%s in the zone %s, with the pattern %s', (type, timeZone, pattern, expected) => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  expect(written(type, new Date('2026-07-05T22:30:00Z'), { timeZone }, pattern)).toBe(expected);
});

test('a time zone is checked, and goes into a generated module', () => {
  expect(faultOf(() => written('date', new Date(), { timeZone: 'Berlin' })).code).toBe('INVALID_OPTION');
  expect(generateModule(load(element('r')), { timeZone: 'local' })).toContain("timeZone: 'local'");
});

test('xsi:type that names the only possible type leaves the value bare', () => {
  const binding = new XmlBinding(load(element('b', 'xs:boolean')));
  const xml = `<b ${XSI} xmlns:xs="http://www.w3.org/2001/XMLSchema" xsi:type="xs:boolean">false</b>`;
  expect(binding.decode(xml)).toEqual({ b: false });
  expect(binding.encode({ b: { '@type': 'xs:boolean', '@value': false } }).getXml()).toMatch(
    /xsi:type="xs:boolean">false</,
  );
});

test('a QName in the default namespace has no prefix, unless one in no namespace stands beside it', () => {
  const attributes = '<xs:attribute name="a" type="xs:QName"/><xs:attribute name="b" type="xs:QName"/>';
  const binding = new XmlBinding(load(parent('r', attributes), 'xmlns="urn:m" targetNamespace="urn:m"'));
  expect(binding.encode({ r: { '@attributes': { a: '{urn:m}T' } } }).getXml()).toBe(
    '<r xmlns="urn:m" a="T"/>',
  );
  const both = { r: { '@attributes': { a: '{urn:m}T', b: 'U' } } };
  expect(binding.decode(binding.encode(both))).toEqual(both);
});

test('every prefix in `prefixes` is declared', () => {
  const binding = new XmlBinding(load(element('path')), { prefixes: { p: 'urn:p', q: 'urn:p' } });
  expect(binding.encode({ path: 'p:title' }).getXml()).toBe(
    '<path xmlns:p="urn:p" xmlns:q="urn:p">p:title</path>',
  );
});

test('an enumerated value is decoded in the form that the generated type lists', () => {
  const schema = load(restricted('decimal', '<xs:enumeration value="23"/>'));
  expect(new XmlBinding(schema).decode('<r>23.00</r>')).toEqual({ r: '23' });
});

const invoices = new XmlBinding(
  load(
    parent(
      'Invoice',
      `${sequence(element('ID', 'xs:int') + parent('InvoiceLine', sequence(element('Note', 'xs:string', OPTIONAL)), MANY))}<xs:attribute name="no" type="xs:int"/>`,
    ),
  ),
);

test.each([
  ['cac:InvoiceLine', "Did you mean 'InvoiceLine'?"],
  ['Invoice/Note', `in "Invoice". The keys are 'ID', 'InvoiceLine'.`],
  ['/InvoiceLine', 'as a root'],
  [['ID', 'InvoiceLine/Nite'], "Did you mean 'Note'?"],
])('each: %j is an error', (each, message) => {
  expect(faultOf(() => invoices.decodeStream('<Invoice/>', { each })).message).toContain(message);
});

test('a list in `each` gives records with their names and parents', async () => {
  const records = [];
  const xml = '<Invoice no="7"><ID>1</ID><InvoiceLine/></Invoice>';
  for await (const record of invoices.decodeStream(xml, { each: ['/Invoice/ID', 'InvoiceLine'] }))
    records.push(record);
  const parents = [{ name: 'Invoice', attributes: { no: 7 } }];
  expect(records).toEqual([
    { name: 'ID', value: 1, parents },
    { name: 'InvoiceLine', value: {}, parents },
  ]);
});
