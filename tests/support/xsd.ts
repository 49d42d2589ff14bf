import { XmlSchema, XmlValidator } from '@xml/validator';

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export const schema = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;

export const element = (name, type = 'xs:string', more = '') =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;

/** An element with an anonymous complex type. */
export const parent = (name, content, more = '', constraints = '') =>
  `<xs:element name="${name}" ${more}><xs:complexType>${content}</xs:complexType>${constraints}</xs:element>`;

export const sequence = (content, more = '') => `<xs:sequence ${more}>${content}</xs:sequence>`;
export const choice = (content, more = '') => `<xs:choice ${more}>${content}</xs:choice>`;
export const OPTIONAL = 'minOccurs="0"';
export const MANY = 'minOccurs="0" maxOccurs="unbounded"';

export const load = (body, attributes) =>
  XmlSchema.load('s.xsd', { files: { 's.xsd': schema(body, attributes) } });

/** A function that gives a document's faults against this schema. */
export function checkerFor(body, attributes, options) {
  const loaded = load(body, attributes);
  return (xml) => new XmlValidator(options).check(xml, loaded).errors;
}
