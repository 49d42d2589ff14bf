import {
  type Attributes,
  localNameOf,
  NamespaceScope,
  openSource,
  trimBlanks,
  withPlace,
  XmlException,
  XmlReader,
} from '@xml/core/internal';
import { disk } from '#disk';
import { LineWriter } from '../line-writer.js';
import { keyOf, type Location, type SchemaFile, type SchemaLocator } from './locator.js';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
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
  readonly #files: { location: Location; file: SchemaFile }[] = [];
  readonly #imported = new Set<string>();

  constructor(main: Location, locator: SchemaLocator) {
    this.#locator = locator;
    this.#add(main);
    // Reading a file adds those that it refers to.
    for (const { location, file } of this.#files) {
      const name = disk.nameOf(location.url);
      this.fileNames.push(name);
      this.texts.push(this.#rewrite(file, location, name));
    }
    this.key = this.texts.join('\0');
  }

  hasChanged(): boolean {
    return this.#files.some(({ file }) => file.hasChanged());
  }

  #add(location: Location): number {
    const key = keyOf(location.url);
    const index =
      this.#indexes.get(key) ?? this.#files.push({ location, file: this.#locator.open(location) }) - 1;
    this.#indexes.set(key, index);
    return index;
  }

  #rewrite(file: SchemaFile, location: Location, fileName: string): string {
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
    this.namespaces.add(targetNamespace);
    this.#imported.add(targetNamespace);
  }

  #redirect(kind: string, attributes: Attributes, base: Location): void {
    const { schemaLocation, namespace = '' } = attributes;
    const isImport = kind === 'import';
    const byNamespace = isImport ? this.#locator.fromCatalog(namespace) : undefined;
    if (isImport) this.namespaces.add(namespace);
    delete attributes.schemaLocation;
    try {
      const location =
        byNamespace ?? (schemaLocation && this.#locator.fromSchema(trimBlanks(schemaLocation), base));
      if (!location) return;
      attributes.schemaLocation = `${this.#add(location)}.xsd`;
      if (isImport) this.#imported.add(namespace);
    } catch (error) {
      // A namespace is imported once, so a second place for it need not exist.
      if (!isImport || !this.#imported.has(namespace)) throw error;
    }
  }
}

/** It drops the excerpt: a document's hint must not be a way to read lines of other files. */
function schemaFault(error: XmlException, file: string): unknown {
  const [{ code, message, line, column }] = error.getErrors();
  const fault = code.startsWith('SCHEMA_')
    ? new XmlException(code, message)
    : new XmlException('SCHEMA_INVALID', `The schema cannot be read: ${message}`);
  return withPlace(fault, { file, line, column });
}
