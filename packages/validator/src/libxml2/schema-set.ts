import { XmlException } from '@xml/core';
import type { Attributes } from '@xml/core/internal/events';
import type { LocatedFile, Location } from '@xml/core/internal/locator';
import { keyOf } from '@xml/core/internal/locator';
import { XmlReader } from '@xml/core/internal/reader';
import { openSource } from '@xml/core/internal/source';
import { localNameOf, NamespaceScope, trimBlanks, XML_NAMESPACE } from '@xml/core/internal/syntax';
import { escapeQuotedValue } from '@xml/core/internal/writer';
import { XSD_NAMESPACE } from '@xml/datatypes';
import { BUILT_IN_SCHEMAS, type SchemaLocator, schemaFault } from '@xml/schema/internal';
import { LineWriter } from './line-writer.js';

const REFERRING_ELEMENTS = new Set(['include', 'import', 'redefine']);

/** A schema with all that it includes and imports, read by our reader and closed off from the disk. */
export class SchemaSet {
  /** Each file with its lines kept and its references rewritten to `n.xsd`. */
  readonly texts: string[] = [];
  readonly fileNames: string[] = [];
  readonly namespaces = new Set([XSD_NAMESPACE]);
  /** The names of the elements and attributes that the schema declares. */
  readonly declaredNames = new Set<string>();
  /** Equal for sets that compile to the same schema. */
  readonly key: string;
  readonly #locator: SchemaLocator;
  readonly #indexes = new Map<string, number>();
  readonly #files: { location: Location; file: LocatedFile }[] = [];
  readonly #imported = new Set<string>();

  readonly mainName: string;
  readonly #targetNamespaces: string[] = [];
  /** The index of the first real file. With several entries, a file of ours that joins them comes before. */
  readonly #firstIndex: number;

  constructor(entries: readonly Location[], locator: SchemaLocator) {
    this.#locator = locator;
    this.mainName = locator.nameOf(entries[0]);
    this.#firstIndex = entries.length > 1 ? 1 : 0;
    const indexes = new Set(entries.map((entry) => this.#add(entry)));
    // Reading a file adds those that it refers to.
    for (const { location, file } of this.#files) {
      const name = locator.nameOf(location);
      this.fileNames.push(name);
      this.texts.push(this.#rewrite(file, location, name));
    }
    if (entries.length > 1) this.#join([...indexes]);
    this.key = this.texts.join('\0');
  }

  hasChanged(): boolean {
    return this.#files.some(({ file }) => file.hasChanged());
  }

  #add(location: Location, builtIn?: string): number {
    const key = keyOf(location.url);
    const known = this.#indexes.get(key);
    if (known !== undefined) return known;
    const file = builtIn ? { content: builtIn, hasChanged: () => false } : this.#locator.open(location);
    const index = this.#firstIndex + this.#files.push({ location, file }) - 1;
    this.#indexes.set(key, index);
    return index;
  }

  /** libxml2 imports one file for each namespace, so the entries of one namespace go into one. */
  #join(indexes: readonly number[]): void {
    const namespaceOf = (index: number) => this.#targetNamespaces[index - 1];
    const references = [...new Set(indexes.map(namespaceOf))].map((namespace) => {
      const own = indexes.filter((index) => namespaceOf(index) === namespace);
      if (own.length === 1) return referenceTo(namespace, '', own[0]);
      const includes = own.map((index) => referenceTo(namespace, namespace, index));
      this.fileNames.push(this.mainName);
      return referenceTo(namespace, '', this.texts.push(schemaOf(namespace, includes)));
    });
    this.texts.unshift(schemaOf('', references));
    this.fileNames.unshift(this.mainName);
  }

  #rewrite(file: LocatedFile, location: Location, fileName: string): string {
    const scope = new NamespaceScope();
    const writer = new LineWriter(() => reader.position.line);
    let depth = 0;
    const reader: XmlReader = new XmlReader({
      startElement: (name, given) => {
        const attributes = given ?? {};
        scope.enter(attributes);
        const kind = scope.uriOf(name) === XSD_NAMESPACE ? localNameOf(name) : '';
        if (++depth === 1) this.#root(kind, attributes);
        if (depth === 2 && REFERRING_ELEMENTS.has(kind)) this.#redirect(kind, attributes, location);
        if (kind === 'element' || kind === 'attribute') this.declaredNames.add(attributes.name);
        // It would send the engine elsewhere for the files.
        delete attributes['xml:base'];
        writer.startElement(name, attributes);
      },
      endElement: (name) => {
        depth--;
        scope.leave();
        writer.endElement(name);
      },
      text: (text) => writer.text(text),
    });
    try {
      reader.end(openSource(file.content).content as string);
    } catch (error) {
      throw error instanceof XmlException ? schemaFault(error, fileName) : error;
    }
    return writer.xml;
  }

  #root(kind: string, { targetNamespace = '' }: Attributes): void {
    if (kind !== 'schema') throw new XmlException('SCHEMA_INVALID', 'The root element is not xs:schema.');
    this.#targetNamespaces.push(targetNamespace);
    this.namespaces.add(targetNamespace);
    this.#imported.add(targetNamespace);
  }

  #redirect(kind: string, attributes: Attributes, base: Location): void {
    const { schemaLocation, namespace = '' } = attributes;
    const isImport = kind === 'import';
    const byNamespace = isImport ? this.#locator.fromNamespace(namespace) : undefined;
    if (isImport) this.namespaces.add(namespace);
    delete attributes.schemaLocation;
    try {
      const location =
        byNamespace ?? (schemaLocation && this.#locator.fromFile(trimBlanks(schemaLocation), base));
      if (namespace === XML_NAMESPACE && !(location && this.#locator.canOpen(location))) {
        const builtIn = { url: new URL(namespace), isConfined: false };
        attributes.schemaLocation = `${this.#add(builtIn, BUILT_IN_SCHEMAS.get(namespace))}.xsd`;
        return;
      }
      if (!location) return;
      attributes.schemaLocation = `${this.#add(location)}.xsd`;
      if (isImport) this.#imported.add(namespace);
    } catch (error) {
      // A namespace is imported once, so a second place for it need not exist.
      if (!isImport || !this.#imported.has(namespace)) throw error;
    }
  }
}

function referenceTo(namespace: string, from: string, index: number): string {
  const location = `schemaLocation="${index}.xsd"`;
  if (namespace === from) return `<include ${location}/>`;
  return `<import namespace="${escapeQuotedValue(namespace)}" ${location}/>`;
}

function schemaOf(namespace: string, references: readonly string[]): string {
  const target = namespace && ` targetNamespace="${escapeQuotedValue(namespace)}"`;
  return `<schema xmlns="${XSD_NAMESPACE}"${target}>${references.join('')}</schema>`;
}
