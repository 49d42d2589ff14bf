import { parseUniversalName, universalName } from '@xml/binding/internal';
import { escapeQuotedValue } from '@xml/core/internal/writer';
import type { LightNode } from '@xml/tree';
import { attributeValue } from '@xml/tree';
import { declarationsOf, named, resolved, standalone } from '../markup.js';
import type { Definitions } from './definitions.js';
import { WSDL, XSD } from './definitions.js';

/** Of the elements that we make up to hold several parts. It never goes on the wire. */
export const PARTS_NAMESPACE = 'urn:x-soap:parts';

const importOf = (uri: string) =>
  `<import xmlns="${XSD}"${uri && ` namespace="${escapeQuotedValue(uri)}"`}/>`;

/** The schemas of a WSDL as files, with one more for the messages that are no single element. */
export class SchemaFiles {
  readonly #definitions: Definitions;
  readonly #wrappers = new Map<string, string>();
  readonly #partNamespaces = new Set<string>();

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** Declares an element with these parts as its children, and returns its name. */
  wrapperFor(wanted: string, parts: readonly LightNode[]): string {
    const content = parts.map((part) => {
      const [element, type] = ['element', 'type'].map((name) => attributeValue(part, name));
      const { uri, local } = parseUniversalName(
        resolved(
          part,
          element ?? type ?? this.#definitions.reject(part, 'A part needs an element or a type.'),
        ),
      );
      this.#partNamespaces.add(uri);
      const [declaration, name] = uri ? [declarationsOf([['t', uri]]), `t:${local}`] : ['', local];
      const own = `name="${escapeQuotedValue(attributeValue(part, 'name') ?? '')}" type`;
      return `<xs:element${declaration} ${element ? 'ref' : own}="${escapeQuotedValue(name)}"/>`;
    });
    const type = `<xs:complexType><xs:sequence>${content.join('')}</xs:sequence></xs:complexType>`;
    const plain = wanted.replace(/^(?![A-Za-z])|[^\w.-]/g, '_');
    let name = plain;
    for (let count = 2; (this.#wrappers.get(name) ?? type) !== type; count++) name = plain + count;
    this.#wrappers.set(name, type);
    return universalName(PARTS_NAMESPACE, name);
  }

  /** The paths to load, and the texts of those that are in no file. */
  write(): { paths: string[]; files: Record<string, string> } {
    const { files: documents, schemaUrls } = this.#definitions;
    const inline = documents.flatMap(({ root, location }) =>
      named(root, 'types', WSDL)
        .flatMap((types) => named(types, 'schema', XSD))
        .map((schema, index) => ({
          schema,
          url: `${location.url.href.replace(/[?#].*/, '')}.${index + 1}.xsd`,
        })),
    );
    const targetOf = (schema: LightNode) => attributeValue(schema, 'targetNamespace') ?? '';
    const importsOf = (schema: LightNode) =>
      named(schema, 'import', XSD).map((link) => attributeValue(link, 'namespace') ?? '');
    const known = new Set(inline.flatMap(({ schema }) => [targetOf(schema), ...importsOf(schema)]));
    const files = inline.map(({ schema, url }) => {
      // Inline schemas often use each other with no import. Blank lines keep the line numbers of the WSDL.
      const lacking = [...known].filter(
        (uri) => uri !== targetOf(schema) && uri !== XSD && !importsOf(schema).includes(uri),
      );
      return [
        url,
        '\n'.repeat(schema.position.line - 1) + standalone(schema, lacking.map(importOf).join('')),
      ];
    });
    const imports = [...this.#partNamespaces].filter((uri) => uri !== XSD).map(importOf);
    const elements = Array.from(
      this.#wrappers,
      ([name, type]) => `<xs:element name="${name}">${type}</xs:element>`,
    );
    const own = `${documents[0].location.url.href.replace(/[?#].*/, '')}.parts.xsd`;
    const text = `<xs:schema xmlns:xs="${XSD}" xmlns:parts="${PARTS_NAMESPACE}" targetNamespace="${PARTS_NAMESPACE}">${imports.join('')}${elements.join('')}</xs:schema>`;
    return {
      paths: [...files.map(([url]) => url), ...schemaUrls, own],
      files: Object.fromEntries([...files, [own, text]]),
    };
  }
}
