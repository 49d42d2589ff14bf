// The verdicts are those of XML Schema Part 1.
import { expect, test } from 'vitest';
import { faultOf } from '../../../tests/support/index.ts';
import {
  checkerFor,
  checkerOf,
  element,
  load,
  MANY,
  OPTIONAL,
  parent,
  schema,
  sequence,
  XSI,
} from '../../../tests/support/xsd.ts';
import { XmlSchema } from './index.js';

const attribute = (name, more = '') => `<xs:attribute name="${name}" ${more}/>`;
const complex = (name, content, more = '') =>
  `<xs:complexType name="${name}" ${more}>${content}</xs:complexType>`;
const simple = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const derived = (kind, how, base, content = '') =>
  `<xs:${kind}Content><xs:${how} base="${base}">${content}</xs:${how}></xs:${kind}Content>`;
const facet = (name, value, more = '') => `<xs:${name} value="${value}" ${more}/>`;
const anyAttribute = (namespace, how = 'skip') =>
  `<xs:anyAttribute namespace="${namespace}" processContents="${how}"/>`;
const base = complex(
  'B',
  sequence(element('a', 'xs:int', OPTIONAL)) + attribute('k') + anyAttribute('urn:a urn:b'),
);
const amount = complex('S', derived('simple', 'extension', 'xs:int', attribute('u', 'use="required"')));

test.each([
  [
    'attributes',
    attribute('g', 'type="xs:int" fixed="1"') +
      `<xs:attributeGroup name="G">${attribute('r', 'use="required"')}${anyAttribute('##any', 'strict')}</xs:attributeGroup>` +
      parent(
        'v',
        `<xs:attribute ref="g"/><xs:attributeGroup ref="G"/>${anyAttribute('##local urn:a', 'strict')}`,
      ),
    ['r=""/>', 'r="" g="01"/>'],
    ['/>', 'r="" g="2"/>', 'r="" g="x"/>', 'r="" o=""/>', 'r="" b:o=""/>'],
  ],
  [
    'an extension',
    base +
      parent('v', derived('complex', 'extension', 'B', sequence(element('b')) + anyAttribute('##local'))),
    ['k="" o="" a:o=""><a>1</a><b/></v>'],
    ['><b/><a>1</a></v>', '><a>1</a></v>', '>text<b/></v>'],
  ],
  [
    'a restriction',
    base +
      parent(
        'v',
        derived('complex', 'restriction', 'B', attribute('k', 'use="prohibited"') + anyAttribute('urn:a')),
      ),
    ['a:o=""/>'],
    ['k=""/>', 'b:o=""/>', '><a>1</a></v>', '> </v>'],
  ],
  [
    'simple content',
    amount +
      parent(
        'v',
        derived(
          'simple',
          'restriction',
          'S',
          facet('maxInclusive', 5) + attribute('u', 'use="required" fixed="kg"'),
        ),
      ),
    ['u="kg">5</v>'],
    ['u="kg">6</v>', 'u="g">5</v>', 'u="kg"><a/></v>'],
  ],
  [
    'xsi:type and xsi:nil',
    base +
      complex('D', derived('complex', 'extension', 'B', attribute('d'))) +
      complex('R', derived('complex', 'restriction', 'B')) +
      complex('A', derived('complex', 'extension', 'B'), 'abstract="true"') +
      element('v', 'B', 'nillable="true" block="restriction"'),
    ['xsi:type="D" d=""/>', 'xsi:nil="true"/>', 'xsi:nil="0"><a>1</a></v>'],
    [
      'd=""/>',
      'xsi:type="R"/>',
      'xsi:type="A"/>',
      'xsi:type="N"/>',
      'xsi:type="z:D"/>',
      'xsi:nil="true"><a>1</a></v>',
      'xsi:nil="no"/>',
    ],
  ],
  [
    'fixed and default values',
    parent(
      'v',
      sequence(
        element('f', 'xs:decimal', `fixed="1.0" ${OPTIONAL}`) +
          element('d', 'xs:int', `default="1" ${OPTIONAL}`) +
          element('m', 'xs:anyType', `fixed="x" ${OPTIONAL}`),
      ),
    ),
    ['><f>1</f><d/><m>x</m></v>', '><f/></v>'],
    [
      '><f>2</f></v>',
      '><d> </d></v>',
      '><m>y</m></v>',
      '><m><a/></m></v>',
      '><f xsi:nil="true"/></v>',
      '><f k=""/></v>',
    ],
  ],
  [
    'a substitution group',
    element('h', 'xs:decimal', 'abstract="true"') +
      element('s', 'xs:int', 'substitutionGroup="h"') +
      '<xs:element name="t" substitutionGroup="s"/>' +
      parent('v', sequence(`<xs:element ref="h" ${MANY}/>`)),
    ['><s>1</s><t>2</t></v>'],
    ['><h>1</h></v>', '><t>1.5</t></v>'],
  ],
  [
    'lists and unions',
    simple('Few', 'xs:int', facet('enumeration', 1) + facet('enumeration', 2)) +
      '<xs:simpleType name="U"><xs:union memberTypes="Few xs:date"/></xs:simpleType>' +
      '<xs:simpleType name="L"><xs:list itemType="U"/></xs:simpleType>' +
      simple('Two', 'L', facet('length', 2)) +
      element('v', 'Two'),
    ['>01 2000-01-01</v>'],
    ['>1</v>', '>1 3</v>'],
  ],
  [
    'wildcards',
    element('n', 'xs:int') +
      parent(
        'v',
        sequence(
          `<xs:any namespace="##local" ${OPTIONAL}/><xs:any namespace="##other" processContents="lax" ${MANY}/>`,
        ),
      ),
    ['><n>1</n><a:x k=""><y/></a:x></v>'],
    ['><o/></v>', '><a:x><n>x</n></a:x></v>'],
  ],
])('%s', (_, body, good, bad) => {
  const check = checkerFor(body);
  const isValid = (rest) => check(`<v ${XSI} xmlns:a="urn:a" xmlns:b="urn:b" ${rest}`).length === 0;
  expect([...good, ...bad].filter(isValid)).toEqual(good);
});

test.each([
  [parent('v', attribute('a', 'default="1" use="required"')), 'must be optional'],
  [parent('v', attribute('a') + attribute('a')), 'declared twice'],
  [parent('v', derived('complex', 'extension', 'xs:int')), 'must be a complex type'],
  [base + parent('v', derived('simple', 'extension', 'B')), 'must have simple content'],
  [amount + parent('v', derived('complex', 'extension', 'S', sequence(element('a')))), 'cannot be added'],
  [base + parent('v', derived('complex', 'restriction', 'B', attribute('o'))), 'does not restrict'],
  [
    amount + parent('v', derived('simple', 'restriction', 'S', attribute('u', 'use="prohibited"'))),
    'requires the attribute',
  ],
  [simple('T', 'xs:int', facet('length', 1)) + element('v', 'T'), 'does not apply'],
  [
    simple('C', 'xs:string', facet('whiteSpace', 'collapse')) +
      simple('T', 'C', facet('whiteSpace', 'preserve')) +
      element('v', 'T'),
    'cannot be loosened',
  ],
  [
    simple('T', 'xs:int', facet('minInclusive', 2) + facet('maxInclusive', 1)) + element('v', 'T'),
    'No value fits',
  ],
  [
    simple('F', 'xs:string', facet('maxLength', 2, 'fixed="true"')) +
      simple('T', 'F', facet('maxLength', 1)) +
      element('v', 'T'),
    'has fixed',
  ],
  [element('v', 'None'), 'None'],
])('the schema %# is rejected', (body, cause) => {
  expect(faultOf(() => checkerFor(body)('<v/>')).message).toContain(cause);
});

test('files include, redefine and import one another', () => {
  const files = {
    'main.xsd': schema(
      `<xs:import namespace="urn:b" schemaLocation="sub/b.xsd"/><xs:include schemaLocation="part.xsd"/>
      <xs:redefine schemaLocation="old.xsd">${simple('N', 'N', facet('maxInclusive', 5))}</xs:redefine>` +
        parent('v', sequence('<xs:element ref="n"/><xs:element ref="b:b"/>')),
      'xmlns="urn:a" xmlns:b="urn:b" targetNamespace="urn:a"',
    ),
    'part.xsd': schema(element('n', 'N')),
    'old.xsd': schema(simple('N', 'xs:int', '')),
    'sub/b.xsd': schema(element('b'), 'targetNamespace="urn:b"'),
  };
  const check = checkerOf(XmlSchema.load('main.xsd', { files }), {}, { 'is greater than': 'supera' });
  const holding = (number) => `<v xmlns="urn:a"><n>${number}</n><b xmlns="urn:b"/></v>`;
  expect(check(holding(5))).toEqual([]);
  expect(check(holding(6))).toMatchObject([{ path: '/v/n', message: expect.stringContaining('supera') }]);
  expect(faultOf(() => XmlSchema.load('main.xsd', { files: { 'main.xsd': files['main.xsd'] } })).code).toBe(
    'SCHEMA_NOT_FOUND',
  );
  expect(faultOf(() => load('<xs:element/>')).code).toBe('SCHEMA_INVALID');
});
