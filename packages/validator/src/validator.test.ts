import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { XmlValidator } from '@xml/validator';
import { describe, expect, test } from 'vitest';
import { engines } from '../../../tests/support/engines.ts';
import { faultOf, folderWith, latin1 } from '../../../tests/support/index.ts';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const schema = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
const simple = (type) => schema(`<xs:element name="n" type="${type}"/>`);
const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const order = schema(
  `<xs:element name="order"><xs:complexType><xs:sequence>
    <xs:element name="line" maxOccurs="unbounded"><xs:complexType><xs:sequence>
      <xs:element name="value" minOccurs="0"><xs:simpleType><xs:restriction base="xs:string">
        <xs:pattern value="\\d{2}"/></xs:restriction></xs:simpleType></xs:element>
    </xs:sequence><xs:attribute name="id" type="xs:int"/><xs:attribute name="ref" type="xs:int"/></xs:complexType></xs:element>
  </xs:sequence><xs:attribute name="no" use="required"/></xs:complexType>
  <xs:key name="ids"><xs:selector xpath="o:line/o:none"/><xs:field xpath="@id"/></xs:key>
  <xs:keyref name="refs" refer="o:ids"><xs:selector xpath="o:line"/><xs:field xpath="@ref"/></xs:keyref></xs:element>`,
  'targetNamespace="urn:o" xmlns:o="urn:o" elementFormDefault="qualified"',
);
const orderOf = (lines) => `<order xmlns="urn:o" no="1">${lines}</order>`;

describe.each(engines)('on %s', (engineName, engine) => {
  const inMemory = (files, options) => new XmlValidator({ engine, files, ...options });
  const onDisk = (files, options) => new XmlValidator({ engine, schemaDir: folderWith(files), ...options });
  const errorsOf = (xml, translations) =>
    inMemory({ 'o.xsd': order }).check(xml, 'o.xsd', translations).errors;
  const isNative = engineName === 'libxmljs2';

  describe('errors', () => {
    test.each([
      [
        orderOf('<line/><line><value>1</value></line>'),
        'INVALID_VALUE',
        '/order/line[2]/value',
        "Element 'value': The value '1' is not accepted by the pattern '\\d{2}'.",
      ],
      [
        orderOf('<line id="x"/><line/>'),
        'INVALID_VALUE',
        '/order/line[1]/@id',
        "Element 'line', attribute 'id': 'x' is not a valid value of the type 'xs:int'.",
      ],
      [
        orderOf(''),
        'MISSING_ELEMENT',
        '/order',
        "Element 'order': Missing child element(s). Expected 'line'.",
      ],
      [
        orderOf('<item/>'),
        'UNEXPECTED_ELEMENT',
        '/order/item',
        "Element 'item': This element is not expected. Expected 'line'.",
      ],
      [
        orderOf('<line xmlns=""/>'),
        'UNEXPECTED_ELEMENT',
        '/order/line',
        "Element 'line': This element is not expected. It is in no namespace, but is expected in the namespace urn:o.",
      ],
      [
        '<order/>',
        'UNEXPECTED_ELEMENT',
        '/order',
        "Element 'order': The schema declares no such root element in no namespace.",
      ],
      [
        '<order xmlns="urn:o"><line/></order>',
        'MISSING_ATTRIBUTE',
        '/order',
        "Element 'order': The attribute 'no' is required but missing.",
      ],
      [
        orderOf('<line xmlns:x="urn:x" x:k=""/>'),
        'UNEXPECTED_ATTRIBUTE',
        '/order/line/@k',
        "Element 'line', attribute 'k': The attribute 'k' is not allowed.",
      ],
      [
        orderOf('<line>x</line>'),
        'UNEXPECTED_TEXT',
        '/order/line',
        expect.stringMatching(/^Element 'line': Character content/),
      ],
      [
        orderOf('<line/><line ref="7"/>'),
        'IDENTITY_CONSTRAINT',
        '/order/line[2]',
        "Element 'line': No match found for key-sequence ['7'] of keyref 'refs'.",
      ],
    ])('%s', (xml, code, path, message) => {
      expect(errorsOf(xml)).toMatchObject([{ code, path, message, line: 1 }]);
    });

    test('each has its true line and path, also past line 70,000', () => {
      const lines = Array(80_000).fill('<line/>');
      for (const index of [1, 65_600, 79_998]) lines[index] = '<line id="x"/>';
      expect(errorsOf(orderOf(`\r\n${lines.join('\r\n')}`)).map(({ line, path }) => [line, path])).toEqual([
        [3, '/order/line[2]/@id'],
        [65_602, '/order/line[65601]/@id'],
        [80_000, '/order/line[79999]/@id'],
      ]);
    });

    test('all are reported, and validate throws them as one', () => {
      const fault = faultOf(() =>
        inMemory({ 'o.xsd': order }).validate(orderOf('<line id="x"/>'.repeat(500)), 'o.xsd'),
      );
      expect(fault).toMatchObject({ code: 'VALIDATION_FAILED', line: 1, path: '/order/line[1]/@id' });
      expect(fault.getErrors()).toHaveLength(500);
      expect(fault.message).toMatch(/line 1, \/order\/line\[1\]\/@id: Element.*and 490 more/s);
    });

    test("translations replace names and phrases, never the user's value", () => {
      const translations = {
        value: 'Amount',
        'is not accepted by': 'does not fit',
        Element: 'Field',
        Amount: 'twice',
      };
      expect(String(errorsOf(orderOf('<line><value>Element</value></line>'), translations))).toBe(
        "Field 'Amount': The value 'Element' does not fit the pattern '\\d{2}'.",
      );
    });

    test('a document that is not well-formed is invalid, and a broken schema is another error', () => {
      expect(errorsOf('<order>')).toMatchObject([{ code: 'UNEXPECTED_END', line: 1 }]);
      for (const text of [simple('xs:nope'), '<xs:schema', '<html/>']) {
        expect(faultOf(() => inMemory({ 's.xsd': text }).check('<n/>', 's.xsd')).code).toBe('SCHEMA_INVALID');
      }
    });

    test.skipIf(isNative)('a fault in a schema names its file and line', () => {
      const validator = inMemory({
        'a.xsd': schema(include('b.xsd')),
        'b.xsd': schema('\n<!--\n-->\n<xs:element name="n" type="xs:nope"/>'),
      });
      expect(faultOf(() => validator.check('<n/>', 'a.xsd'))).toMatchObject({
        file: expect.stringMatching(/b\.xsd$/),
        line: 4,
      });
    });
  });

  describe('sources', () => {
    const year = schema('<xs:element name="n" type="xs:string" fixed="año"/>');
    const declared = (label) => `<?xml version="1.0" encoding="${label}"?><n>año</n>`;

    test.each([
      ['ISO-8859-1 bytes', latin1(declared('ISO-8859-1'))],
      ['windows-1252 bytes', latin1(declared('windows-1252'))],
      ['a string that declares ISO-8859-1', declared('ISO-8859-1')],
      ['UTF-8 with a mark', Buffer.from(`\uFEFF${declared('ISO-8859-1')}`)],
      ['UTF-16 with a mark', Buffer.from('\uFEFF<n>año</n>', 'utf16le')],
      ['UTF-16 declared on UTF-8', Buffer.from(declared('UTF-16'))],
      ['blank space first', Buffer.from(`\n${declared('UTF-8')}`)],
      ['entities', '<!DOCTYPE n SYSTEM "n.dtd" [<!ENTITY e "ñ">]><n>a&e;<![CDATA[o]]></n>'],
    ])('%s', (_, source) => {
      expect(inMemory({ 's.xsd': year }).check(source, 's.xsd')).toEqual({ valid: true, errors: [] });
    });

    test('the reading options and limits are ours', () => {
      const files = { 's.xsd': year, 'any.xsd': simple('xs:anyType') };
      expect(inMemory(files, { entities: { e: 'ñ' } }).check('<n>a&e;o</n>', 's.xsd').valid).toBe(true);
      const nested = (depth) => '<n>'.repeat(depth) + '</n>'.repeat(depth);
      expect(inMemory(files).check(nested(1000), 'any.xsd').valid).toBe(true);
      expect(inMemory(files).check(nested(1001), 'any.xsd').errors[0].code).toBe('LIMIT_EXCEEDED');
      expect(inMemory(files).check(`<n>${'x'.repeat(50_000_000)}</n>`, 'any.xsd').valid).toBe(true);
    });

    // libxml2 2.9.9 holds 24 digits.
    (isNative ? test.fails : test)('a 40-digit integer is valid', () => {
      expect(
        inMemory({ 's.xsd': simple('xs:integer') }).check(`<n>${'9'.repeat(40)}</n>`, 's.xsd').valid,
      ).toBe(true);
    });
  });

  describe('finding schemas', () => {
    const chain = {
      's/main.xsd': schema(include('types/a.xsd')),
      's/types/a.xsd': schema(include('../b.xsd') + include('../main.xsd')),
    };
    const whole = { ...chain, 's/b.xsd': simple('xs:int') };

    test('each include resolves against the file that names it, in any folder', () => {
      const odd = Object.fromEntries(
        Object.entries(whole).map(([name, text]) => [`año #1 100%/${name}`, text]),
      );
      const path = join(folderWith(odd), 'año #1 100%/s/main.xsd');
      expect(new XmlValidator({ engine }).check('<n>x</n>', path).errors).toMatchObject([
        { code: 'INVALID_VALUE' },
      ]);
      expect(inMemory(whole).check('<n>1</n>', 's/main.xsd').valid).toBe(true);
    });

    test('a missing one is named, with the file that wants it', () => {
      const fault = faultOf(() => onDisk(chain).check('<n/>', 's/main.xsd'));
      expect(fault.code).toBe('SCHEMA_NOT_FOUND');
      expect(fault.message).toMatch(/b\.xsd was not found.*a\.xsd, line 1/);
    });

    test('a URL is found through the catalog or in memory, and never fetched', () => {
      const url = 'http://schemas.invalid/x.xsd';
      const main = schema(`<xs:import namespace="urn:o" schemaLocation="${url}"/>`);
      const xml = orderOf('<line/>');
      expect(faultOf(() => onDisk({ main }).check(xml, 'main')).message).toMatch(
        /schemas\.invalid\/x\.xsd.*"catalog"/,
      );
      expect(onDisk({ main, order }, { catalog: { [url]: 'order' } }).check(xml, 'main').valid).toBe(true);
      expect(onDisk({ main, order }, { catalog: { 'urn:o': 'order' } }).check(xml, 'main').valid).toBe(true);
      expect(inMemory({ main, [url]: order }).check(xml, 'main').valid).toBe(true);
    });

    test('an edit to an included file is noticed, even one of the same size', () => {
      const folder = folderWith({ 'a.xsd': schema(include('b.xsd')), 'b.xsd': simple('xs:long') });
      const validator = new XmlValidator({ engine, schemaDir: folder });
      expect(validator.check('<n>1</n>', 'a.xsd').valid).toBe(true);
      writeFileSync(join(folder, 'b.xsd'), simple('xs:date'));
      expect(validator.check('<n>1</n>', 'a.xsd').valid).toBe(false);
    });

    test("the hint for the root's namespace is used", () => {
      const validator = onDisk({ 'o.xsd': order, 'n.xsd': simple('xs:int') });
      expect(
        validator.check(
          `<order xmlns="urn:o" no="1" ${XSI} xsi:schemaLocation="urn:x x.xsd\n urn:o o.xsd"><line/></order>`,
        ).valid,
      ).toBe(true);
      expect(validator.check(`<n ${XSI} xsi:noNamespaceSchemaLocation="n.xsd">x</n>`).valid).toBe(false);
      expect(faultOf(() => validator.check('<n/>')).code).toBe('NO_SCHEMA');
    });

    test('a hint reaches only schemaDir and the catalog', () => {
      const folder = folderWith({
        'out.xsd': simple('xs:int'),
        'in/via.xsd': schema(include('../out.xsd')),
        'in/notes.txt': 'private words',
      });
      symlinkSync(join(folder, 'out.xsd'), join(folder, 'in/link.xsd'));
      const validator = new XmlValidator({
        engine,
        schemaDir: join(folder, 'in'),
        catalog: { 'urn:listed': '../out.xsd' },
      });
      const check = (hint) => validator.check(`<n ${XSI} xsi:noNamespaceSchemaLocation="${hint}">1</n>`);
      for (const hint of [
        '../out.xsd',
        '%2e%2e/out.xsd',
        '..\\out.xsd',
        join(folder, 'out.xsd'),
        'link.xsd',
        'via.xsd',
        '../in2/none.xsd',
      ]) {
        expect(faultOf(() => check(hint)).code, hint).toBe('SCHEMA_FORBIDDEN');
      }
      expect(faultOf(() => check('notes.txt')).message).not.toContain('private');
      expect(check('urn:listed').valid).toBe(true);
    });
  });
});

test('a schema is compiled once, and old ones are freed', () => {
  const counts = { compiled: 0, disposed: 0 };
  const engine = {
    compile() {
      counts.compiled++;
      return { validate: () => [], dispose: () => counts.disposed++ };
    },
  };
  for (let run = 0; run < 5; run++)
    new XmlValidator({ engine, files: { s: simple('xs:int') } }).validate('<n/>', 's');
  expect(counts).toEqual({ compiled: 1, disposed: 0 });
  for (let run = 0; run < 40; run++)
    new XmlValidator({ engine, files: { s: simple(`t${run}`) } }).validate('<n/>', 's');
  expect(counts).toEqual({ compiled: 41, disposed: 9 });
});
