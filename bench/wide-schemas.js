import { XmlSchema, XmlValidator } from '@xml/validator';
import { schemaOf, times } from './documents.js';

/** @type {(group: string, size: number, occurs?: string) => string} */
const rootWith = (group, size, occurs = '') =>
  `<xs:element name="r"><xs:complexType><xs:${group} ${occurs}>${times(size, (n) => `<xs:element name="e${n}" minOccurs="${group === 'choice' ? 1 : 0}"/>`)}</xs:${group}></xs:complexType></xs:element>`;

/** @type {(body: string, children: string) => () => unknown} */
const checking = (body, children) => () =>
  new XmlValidator().check(
    `<r>${children}</r>`,
    XmlSchema.load('s.xsd', { files: { 's.xsd': schemaOf(body) } }),
  );

/** @param {number} size */
const inOrder = (size) => times(size, (n) => `<e${n}/>`);
/** @param {number} size */
const inReverse = (size) => times(size, (n) => `<e${size - 1 - n}/>`);

/** Each loads a schema with this many names, and checks as many children. @type {Record<string, (size: number) => () => unknown>} */
export const WIDE_SCHEMAS = {
  sequence: (size) => checking(rootWith('sequence', size), inOrder(size)),
  'sequence, in reverse': (size) => checking(rootWith('sequence', size), inReverse(size)),
  choice: (size) => checking(rootWith('choice', size, 'maxOccurs="unbounded"'), inReverse(size)),
  all: (size) => checking(rootWith('all', size), inReverse(size)),
  'substitution group, unknown children': (size) =>
    checking(
      `<xs:element name="head"/>${times(size, (n) => `<xs:element name="member${n}" substitutionGroup="head"/>`)}
      <xs:element name="r"><xs:complexType><xs:sequence><xs:element ref="head" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>`,
      times(size, (n) => `<other${n}/>`),
    ),
  'schemas in files'(size) {
    const files = Object.fromEntries(
      Array.from({ length: size }, (_, n) => [`${n}.xsd`, schemaOf(`<xs:element name="e${n}"/>`)]),
    );
    files['s.xsd'] = schemaOf(times(size, (n) => `<xs:include schemaLocation="${n}.xsd"/>`));
    return () => XmlSchema.load('s.xsd', { files });
  },
};
