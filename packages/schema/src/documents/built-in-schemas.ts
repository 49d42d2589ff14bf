import { XML_NAMESPACE, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import { XSD_NAMESPACE } from '@xml/datatypes';

const schemaFor = (namespace: string, body: string) =>
  `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${namespace}">${body}</schema>`;

const values = (base: string, ...words: string[]) =>
  `<simpleType><restriction base="${base}">${words.map((word) => `<enumeration value="${word}"/>`).join('')}</restriction></simpleType>`;

/** For the namespaces whose attributes the specifications define. They serve where no file is at hand. */
export const BUILT_IN_SCHEMAS: ReadonlyMap<string, string> = new Map([
  [
    XML_NAMESPACE,
    schemaFor(
      XML_NAMESPACE,
      `<attribute name="lang"><simpleType><union memberTypes="language">${values('string', '')}</union></simpleType></attribute>
<attribute name="space">${values('NCName', 'default', 'preserve')}</attribute>
<attribute name="base" type="anyURI"/><attribute name="id" type="ID"/>
<attributeGroup name="specialAttrs">
<attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
</attributeGroup>`,
    ),
  ],
  [
    XSI_NAMESPACE,
    schemaFor(
      XSI_NAMESPACE,
      `<attribute name="type" type="QName"/><attribute name="nil" type="boolean"/>
<attribute name="schemaLocation"><simpleType><list itemType="anyURI"/></simpleType></attribute>
<attribute name="noNamespaceSchemaLocation" type="anyURI"/>`,
    ),
  ],
]);
