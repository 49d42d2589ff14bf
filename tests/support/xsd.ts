import { XmlReader } from '@xml/core/internal/reader';
import { XmlSchema } from '@xml/schema';
import { Checker, modelOf } from '@xml/schema/internal';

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

/** A function that gives a document's errors against this schema. */
export const checkerFor = (body, attributes, options) => checkerOf(load(body, attributes), options);

export function checkerOf(loaded, options, translations = {}) {
  const model = modelOf(loaded);
  return (xml) => {
    const checker = new Checker(model, options?.limits);
    checker.locator = new XmlReader(checker, options);
    checker.locator.end(xml);
    return checker.finish(translations);
  };
}
