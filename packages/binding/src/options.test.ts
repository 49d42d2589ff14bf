import { expect, test } from 'vitest';
import { element, load, MANY, parent, sequence } from '../../../tests/support/xsd.ts';
import { generateModule } from './generate.js';
import { childrenNamed, elementValue, XmlBinding } from './index.js';

const schema = load(
  parent(
    'v',
    `${sequence(element('n', 'xs:int', 'default="7"') + element('l', 'xs:int', MANY))}<xs:attribute name="on" type="xs:boolean" default="true"/>`,
  ),
);

test('defaults are filled in, and empty lists left out, on request', () => {
  const decode = (options) => new XmlBinding(schema, options).decode('<v><n/></v>').v;
  expect(decode()).toStrictEqual({ n: '', l: [] });
  expect(decode({ defaults: true, emptyLists: false })).toStrictEqual({ '@attributes': { on: true }, n: 7 });
  expect(generateModule(schema, { defaults: true, emptyLists: false })).toMatch(
    / on: boolean;.* n: number;.* l\?: number\[\];/s,
  );
});

test('safeDecode gives the data and the errors together', () => {
  const binding = new XmlBinding(schema);
  expect(binding.safeDecode('<v><n>x</n></v>')).toMatchObject({
    valid: false,
    data: { v: { n: 'x' } },
    errors: [{ path: '/v/n' }],
  });
  expect(binding.safeDecode('<v><n>1</n></v>')).toMatchObject({ valid: true, errors: [] });
  expect(binding.safeDecode('<v>')).toMatchObject({
    valid: false,
    data: undefined,
    errors: [{ code: 'UNEXPECTED_END' }],
  });
});

test('helpers reach a value, and the children of one name', () => {
  expect([{ '@value': 1 }, 2].map(elementValue)).toEqual([1, 2]);
  expect(childrenNamed({ '@children': ['x', { a: 1 }, { b: 2 }, { a: 3 }] }, 'a')).toEqual([1, 3]);
});

test('a type with its subtypes is named once, so a module grows linearly', () => {
  const sizeOf = (count) => {
    const subtype = (_, index) =>
      `<xs:complexType name="S${index}"><xs:complexContent><xs:extension base="B">${sequence(element('inner', 'B'))}</xs:extension></xs:complexContent></xs:complexType>`;
    const source = generateModule(
      load(
        `<xs:complexType name="B" abstract="true"/>${Array.from({ length: count }, subtype).join('')}${element('v', 'B')}`,
      ),
    );
    expect(source).toContain('export type B =');
    return source.length;
  };
  expect(sizeOf(500) / sizeOf(50)).toBeLessThan(11);
});

test('the meanings of an enumeration are kept', () => {
  const role =
    '<xs:enumeration value="1"><xs:annotation><xs:documentation>Factor</xs:documentation></xs:annotation></xs:enumeration>';
  const source = generateModule(
    load(
      `<xs:simpleType name="Role"><xs:restriction base="xs:string">${role}</xs:restriction></xs:simpleType>${element('v', 'Role')}`,
    ),
  );
  expect(source).toContain('/** - 1: Factor */\nexport type Role');
});
