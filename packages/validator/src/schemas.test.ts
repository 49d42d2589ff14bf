import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { XmlSchema } from '@xml/schema';
import { XmlValidator } from '@xml/validator';
import { describe, expect, test } from 'vitest';
import { faultOf, folderWith } from '../../../tests/support/index.ts';
import { element, load, MANY, parent, schema, sequence, XSI } from '../../../tests/support/xsd.ts';

const importing = (namespace, location) =>
  `<xs:import namespace="${namespace}" ${location ? `schemaLocation="${location}"` : ''}/>`;
const open = parent('v', sequence(`<xs:any processContents="lax" ${MANY}/>`));
const inB = (body) => schema(body, 'targetNamespace="urn:b"');
const check = (files, xml, main = 'a', options = {}) =>
  new XmlValidator({ files, ...options }).check(xml, main);
const withB = (content) => `<v xmlns:b="urn:b">${content}</v>`;

describe('imports', () => {
  test.each([undefined, 'http://www.w3.org/2001/xml.xsd', 'absent.xsd'])(
    'the xml and xsi namespaces need no file: %s',
    (location) => {
      const imports =
        importing('http://www.w3.org/XML/1998/namespace', location) +
        importing('http://www.w3.org/2001/XMLSchema-instance', location);
      const a = schema(
        imports + parent('v', '<xs:attribute ref="xml:lang"/><xs:attribute ref="xsi:schemaLocation"/>'),
        XSI,
      );
      expect(['es-CL', '', 'no good'].map((lang) => check({ a }, `<v xml:lang="${lang}"/>`).valid)).toEqual([
        true,
        true,
        false,
      ]);
    },
  );

  test('a missing one is an error only when it is needed, and is noticed when it comes', () => {
    const files = { a: schema(importing('urn:b', 'b') + open) };
    const validator = new XmlValidator({ files });
    expect(validator.check('<v><other/></v>', 'a').valid).toBe(true);
    expect(faultOf(() => validator.check(withB('<b:n/>'), 'a'))).toMatchObject({
      code: 'SCHEMA_NOT_FOUND',
      line: 1,
    });
    expect(faultOf(() => load(importing('urn:b', 'b') + element('v', 'b:T'), 'xmlns:b="urn:b"')).code).toBe(
      'SCHEMA_NOT_FOUND',
    );
    files.b = inB(element('n', 'xs:int'));
    expect(validator.check(withB('<b:n/>'), 'a').errors).toMatchObject([{ path: '/v/n' }]);
  });

  test('two of one namespace are both loaded, and the first wins', () => {
    const a = schema(importing('urn:b', 'b1') + importing('urn:b', 'b2') + open);
    const b1 = inB(element('n', 'xs:int'));
    const files = { a, b1, b2: inB(element('n', 'xs:date') + element('m', 'xs:int')) };
    expect(check(files, withB('<b:n>1</b:n><b:m>x</b:m>')).errors).toMatchObject([{ path: '/v/m' }]);
    expect(check({ a, b1, b2: inB(element('m', 'xs:nope')) }, withB('<b:n>1</b:n>')).valid).toBe(true);
  });

  test('every reachable pair of the hint is loaded', () => {
    const files = { a: schema(open, 'targetNamespace="urn:a"'), b: inB(element('n', 'xs:int')) };
    const xml = `<v xmlns="urn:a" ${XSI} xsi:schemaLocation="urn:c ../c urn:b b urn:a a"><n xmlns="urn:b">x</n></v>`;
    expect(check(files, xml, null).errors).toMatchObject([{ code: 'INVALID_VALUE', path: '/v/n' }]);
  });

  test('a catalog maps a folder, and nothing outside it', () => {
    const catalog = { 'http://x.invalid/*': 'other/*', 'http://x.invalid/xsd/*': 'local/*' };
    const files = { 'local/deep/n.xsd': schema(element('n', 'xs:int')), 'secret.xsd': schema(element('n')) };
    const hinted = (path) =>
      check(files, `<n ${XSI} xsi:noNamespaceSchemaLocation="http://x.invalid/xsd/${path}">1</n>`, null, {
        catalog,
      });
    expect(hinted('deep/n.xsd').valid).toBe(true);
    expect(faultOf(() => hinted('../secret.xsd')).code).toBe('SCHEMA_NOT_FOUND');
  });
});

test('load takes URLs and lists, and no longer needs the files', () => {
  const folder = folderWith({
    'a #1.xsd': schema(open),
    'b.xsd': Buffer.from(`\uFEFF${inB(element('ñ', 'xs:int'))}`, 'utf16le'),
  });
  const loaded = XmlSchema.load([pathToFileURL(join(folder, 'a #1.xsd')), 'b.xsd'], { schemaDir: folder });
  expect(new XmlValidator().check(withB('<b:ñ/>'), loaded).errors).toMatchObject([{ path: '/v/ñ' }]);
  expect(faultOf(() => XmlSchema.load([])).code).toBe('INVALID_OPTION');
});

test.each([
  parent('v', '<xs:assert test="true()"/>'),
  element('v', 'xs:dateTimeStamp'),
  parent('v', `<xs:all>${element('a', 'xs:int', MANY)}</xs:all>`),
  parent('v', sequence('<xs:any notQName="a"/>')),
  '<xs:override schemaLocation="b"/>',
])('XSD 1.1 is named: %s', (body) => {
  expect(faultOf(() => load(body))).toMatchObject({
    code: 'SCHEMA_INVALID',
    message: expect.stringContaining('XSD 1.1'),
  });
});

test('lines count through annotations, which must be well-formed', () => {
  const annotation = (content) =>
    `<xs:annotation>\r\n<xs:documentation>\n${content}\n</xs:documentation></xs:annotation>`;
  expect(faultOf(() => load(`${annotation('<p><b>x</b></p>')}\n${element('v', 'nope')}`)).line).toBe(5);
  expect(faultOf(() => load(annotation('<p><b>x</p></b>')))).toMatchObject({
    code: 'SCHEMA_INVALID',
    line: 3,
  });
});

test('long chains of types load, and runaway groups are refused', () => {
  const range = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('');
  const types = range(
    5000,
    (n) =>
      `<xs:complexType name="t${n}">${sequence(element('e', `t${(n + 1) % 5000}`, MANY))}</xs:complexType>`,
  );
  expect(new XmlValidator().check('<v><e/></v>', load(types + element('v', 't0'))).valid).toBe(true);
  const groups = range(
    40,
    (n) =>
      `<xs:group name="g${n}">${sequence(n < 39 ? `<xs:group ref="g${n + 1}"/>`.repeat(2) : '')}</xs:group>`,
  );
  expect(
    faultOf(() => new XmlValidator().check('<v/>', load(groups + parent('v', '<xs:group ref="g0"/>')))).code,
  ).toBe('SCHEMA_INVALID');
});
