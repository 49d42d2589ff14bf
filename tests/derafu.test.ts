import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { XmlDecoder } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { XmlEncoder } from '@xml/encoder';
import { Schematron } from '@xml/schematron';
import { XmlService } from '@xml/service';
import { XmlValidator } from '@xml/validator';
import { XPathQuery } from '@xml/xpath';
import { describe, expect, test } from 'vitest';
import { faultOf, folderWith } from './support/index.ts';

// The behaviour of each example in the Derafu manuals, on our own data.

const schema = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:stock" elementFormDefault="qualified">
  <xs:element name="stock"><xs:complexType><xs:sequence><xs:element name="count" type="xs:int"/></xs:sequence></xs:complexType></xs:element>
</xs:schema>`;
const stock = (count, attributes) => ({
  stock: { '@attributes': { xmlns: 'urn:stock', ...attributes }, count },
});

function setUp(encoderOptions) {
  const folder = folderWith({ 'stock.xsd': schema });
  const validator = new XmlValidator({ schemaDir: folder });
  return {
    folder,
    validator,
    service: new XmlService(new XmlEncoder(encoderOptions), new XmlDecoder(), validator),
  };
}

describe('the components', () => {
  test('XmlEncoder writes values, attributes and repeated elements', () => {
    const document = new XmlEncoder().encode({
      shelf: {
        aisle: 'B',
        label: { '@attributes': { lang: 'es' }, '@value': 'Té' },
        boxes: { box: ['1', '2'] },
      },
    });
    const xml =
      '<shelf>\n  <aisle>B</aisle>\n  <label lang="es">Té</label>\n  <boxes>\n    <box>1</box>\n    <box>2</box>\n  </boxes>\n</shelf>';
    expect(document.getXml()).toBe(xml);
    expect(document.saveXml()).toBe(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`);
  });

  test('XmlDecoder reads a loaded XmlDocument', () => {
    const document = new XmlDocument();
    document.loadXml('<?xml version="1.0" encoding="UTF-8"?><shelf><aisle>B</aisle></shelf>');
    expect(new XmlDecoder().decode(document)).toEqual({ shelf: { aisle: 'B' } });
  });

  test('XmlValidator returns, or throws with every error', () => {
    const { folder, validator } = setUp();
    const path = join(folder, 'stock.xsd');
    expect(validator.validate(new XmlEncoder().encode(stock(3)), path)).toBeUndefined();
    const fault = faultOf(() => validator.validate(new XmlEncoder().encode(stock('many')), path));
    expect(fault.getErrors()).toMatchObject([{ line: 3, path: '/stock/count' }]);
  });
});

describe('XPath and the canonical forms', () => {
  test('XPathQuery gives a value, values or a structure', () => {
    const query = new XPathQuery(
      '<?xml version="1.0"?><menu><dish no="1">Soup</dish><dish no="2">Fish</dish></menu>',
    );
    expect(query.getValue('/menu/dish[@no="2"]')).toBe('Fish');
    expect(query.getValues('/menu/dish')).toEqual(['Soup', 'Fish']);
    expect(query.get('/menu')).toEqual({ dish: ['Soup', 'Fish'] });
  });

  test('XPathQuery takes namespaces, and a document has query()', () => {
    const xml = '<menu xmlns="urn:menu"><dish no="1">Soup</dish></menu>';
    expect(new XPathQuery(xml, { m: 'urn:menu' }).get('//m:dish')).toBe('Soup');
    expect(XmlDocument.parse(xml).query('//dish[@no = :no]', { no: 1 })).toBe('Soup');
  });

  test('what is canonicalized is what is saved', () => {
    const document = new XmlEncoder({ encoding: 'ISO-8859-1' }).encode({ a: { b: `Té "d'or"`, c: '' } });
    const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
    expect(document.C14N()).toBe(`<a>\n  <b>Té "d'or"</b>\n  <c></c>\n</a>`);
    expect(XmlDocument.parse(document.toBytes()).C14N()).toBe(document.C14N());
    expect(latin1(document.C14NWithIso88591Encoding())).toBe(
      '<a>\n  <b>Té &quot;d&apos;or&quot;</b>\n  <c></c>\n</a>',
    );
    expect(latin1(document.C14NWithIso88591EncodingFlattened())).toBe(
      '<a><b>Té &quot;d&apos;or&quot;</b><c></c></a>',
    );
    expect(latin1(document.C14NWithIso88591Encoding('//c'))).toBe('<c></c>');
    expect(faultOf(() => document.C14NWithIso88591Encoding('//d')).code).toBe('NODE_NOT_FOUND');
  });
});

describe('XmlService', () => {
  const bill = {
    bill: {
      '@attributes': { id: '9' },
      rows: { row: [1, 2].map((id) => ({ '@attributes': { id }, price: '0.50' })) },
      sum: '1.00',
    },
  };

  test('encodes, as ISO-8859-1 when asked', () => {
    expect(
      setUp({ encoding: 'ISO-8859-1' }).service.encode(bill).saveXml(),
    ).toBe(`<?xml version="1.0" encoding="ISO-8859-1"?>
<bill id="9">
  <rows>
    <row id="1">
      <price>0.50</price>
    </row>
    <row id="2">
      <price>0.50</price>
    </row>
  </rows>
  <sum>1.00</sum>
</bill>
`);
  });

  test('encodes into a namespace', () => {
    const { service } = setUp({ indent: false });
    const data = { bill: { '@attributes': { id: '9' }, sum: 1 } };
    expect(service.encode(data, ['urn:b', 'b']).getXml()).toBe(
      '<b:bill id="9" xmlns:b="urn:b"><b:sum>1</b:sum></b:bill>',
    );
    expect(service.encode(data, ['urn:b']).getXml()).toBe('<bill id="9" xmlns="urn:b"><sum>1</sum></bill>');
  });

  test('decodes a document or an element, with repeated elements as lists', () => {
    const service = new XmlService();
    const document = XmlDocument.parse(
      '<r xmlns:p="urn:p" xmlns:q="urn:q"><a><b>1</b><b>2</b><p:c/></a></r>',
    );
    const a = { b: ['1', '2'], 'p:c': '' };
    expect(service.decode(document).r.a).toEqual(a);
    expect(service.decode(document.getDocumentElement().firstChild)).toEqual({
      a: { '@attributes': { 'xmlns:p': 'urn:p' }, ...a },
    });
    expect(service.decode(document, { twinsAsArray: true }).r.a).toEqual([{ ...a, 'p:c': [''] }]);
  });

  test("validates by the document's hint, and translates errors that print as text", () => {
    const { service } = setUp();
    const hint = {
      'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
      'xsi:schemaLocation': 'urn:stock stock.xsd',
    };
    expect(faultOf(() => service.validate(service.encode(stock('x', hint)))).code).toBe('VALIDATION_FAILED');
    const fault = faultOf(() =>
      service.validate(service.encode(stock('x')), 'stock.xsd', { count: 'Units' }),
    );
    expect(`- ${fault.getErrors()[0]}`).toBe(
      "- Element 'Units': 'x' is not a valid value of the type 'xs:int'.",
    );
  });

  test('goes from object to file and back', () => {
    const { service, folder } = setUp({ encoding: 'ISO-8859-1' });
    const data = stock('3');
    writeFileSync(join(folder, 'stock.xml'), service.encode(data).saveXml());
    const loaded = new XmlDocument();
    loaded.loadXml(readFileSync(join(folder, 'stock.xml')));
    service.validate(loaded, 'stock.xsd');
    expect(service.decode(loaded)).toEqual(data);
  });
});

test("the rest of Derafu's document", () => {
  const empty = new XmlDocument('ISO-8859-1');
  const dom = empty.getDomDocument();
  dom.appendChild(dom.createElement('a')).textContent = 'ñ';
  expect(Buffer.from(empty.toBytes()).toString('latin1')).toBe(
    '<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>ñ</a>\n',
  );

  const hint = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:d  d.xsd"';
  const document = XmlDocument.parse(`<DTE xmlns="urn:d" ${hint}><b> <c>"ñ€"</c> </b></DTE>`);
  expect([document.getName(), document.getNamespace(), document.getSchema()]).toEqual([
    'DTE',
    'urn:d',
    'd.xsd',
  ]);
  expect([empty.getNamespace(), empty.getSchema()]).toEqual([null, null]);
  expect(document.saveXml(document.getNodes('//c')[0])).toBe('<c xmlns="urn:d">"ñ€"</c>');
  const form = '<b xmlns="urn:d"><c>&quot;ñ€&quot;</c></b>';
  expect(Buffer.from(document.C14NEncodedFlattened('//b', { exclusive: true })).toString()).toBe(form);
  expect(document.setEncoding('windows-1252').C14NEncoded()).toContain(0x80);
  expect(empty.C14NEncoded()).toEqual(empty.C14NWithIso88591Encoding());
});

test("a rule set serves as the service's validator", () => {
  const sch =
    '<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="a"><assert id="A" test=". = 1"/></rule></pattern></schema>';
  const service = new XmlService(undefined, undefined, Schematron.load('r', { files: { r: sch } }));
  service.validate(service.encode({ a: 1 }));
  expect(() => service.validate(service.encode({ a: 2 }))).toThrow('The test . = 1 fails.');
});
