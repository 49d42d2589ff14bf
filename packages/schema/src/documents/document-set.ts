// Structures §4.2: include, import and redefine.

import { XmlException } from '@xml/core';
import { withPlace } from '@xml/core/internal/errors';
import type { LocatedFile, Location } from '@xml/core/internal/locator';
import { keyOf } from '@xml/core/internal/locator';
import type { SchemaLocator } from '../locator.js';
import { BUILT_IN_SCHEMAS } from './built-in-schemas.js';
import { readDocument } from './document-reader.js';
import type { SchemaDocument, SchemaNode } from './schema-node.js';

export interface LoadOptions {
  readonly keepsDocumentation?: boolean;
  /** The keys of further files for an imported namespace that are to be passed over. */
  readonly ignored?: ReadonlySet<string>;
}

export interface LoadedDocument extends SchemaDocument {
  readonly location: Location;
  readonly source: LocatedFile;
  /** The file that was named or imported, and that is this one or includes it. */
  readonly origin: Origin;
}

export interface Origin {
  readonly key: string;
  /** Whether it was imported for a namespace that had a file already. */
  readonly isFurther: boolean;
}

/** A reference from one file to another, still to be followed. */
interface Link {
  readonly node: SchemaNode;
  readonly from: LoadedDocument;
}

/** The files of a schema, with all that they refer to, each before those that it refers to. */
export class DocumentSet {
  readonly documents: LoadedDocument[] = [];
  readonly entries: LoadedDocument[] = [];
  /** The file that each `include`, `import` and `redefine` led to. */
  readonly targets = new Map<SchemaNode, LoadedDocument>();
  /** For each namespace, why a file of it could not be imported. It is thrown if the namespace is needed. */
  readonly missing = new Map<string, XmlException>();
  readonly namespaces = new Set<string>();
  /** The origin of each file that was opened, by its name. */
  readonly origins = new Map<string, Origin>();
  readonly locator: SchemaLocator;
  readonly #options: LoadOptions;
  readonly #byKey = new Map<string, LoadedDocument[]>();
  readonly #absent: Location[] = [];
  readonly #links: Link[] = [];

  constructor(locator: SchemaLocator, options: LoadOptions) {
    this.locator = locator;
    this.#options = options;
  }

  load(entries: readonly Location[]): void {
    for (const location of entries) {
      this.entries.push(this.#open(location, { key: keyOf(location.url), isFurther: false }));
      for (let link = this.#links.pop(); link; link = this.#links.pop()) this.#follow(link);
    }
    for (const [namespace, text] of BUILT_IN_SCHEMAS) {
      const isImported = this.documents.some(({ imported }) => imported.has(namespace));
      if (!isImported || this.namespaces.has(namespace)) continue;
      const location = { url: new URL(namespace), isConfined: false };
      const source = { content: text, hasChanged: () => false };
      this.#add(readDocument(text, namespace, false), location, source, { key: namespace, isFurther: false });
      this.missing.delete(namespace);
    }
  }

  hasChanged(): boolean {
    return (
      this.documents.some(({ source }) => source.hasChanged()) ||
      this.#absent.some((location) => this.locator.canOpen(location))
    );
  }

  #follow({ node, from }: Link): void {
    try {
      const target = node.kind === 'import' ? this.#import(node, from) : this.#include(node, from);
      if (target) this.targets.set(node, target);
    } catch (error) {
      throw withPlace(error, { file: from.file, line: node.line });
    }
  }

  /** src-include and src-redefine. */
  #include(node: SchemaNode, from: LoadedDocument): LoadedDocument {
    const location = this.locator.fromFile(node.get('schemaLocation') as string, from.location);
    const target = this.#open(location, from.origin, from.targetNamespace);
    if (target.targetNamespace !== from.targetNamespace)
      node.fail(`${target.file} has the namespace ${target.targetNamespace}, so it must be imported.`);
    return target;
  }

  /** src-import. */
  #import(node: SchemaNode, from: LoadedDocument): LoadedDocument | undefined {
    const namespace = node.get('namespace') ?? '';
    const reference = node.get('schemaLocation');
    if (node.get('namespace') === from.root.get('targetNamespace'))
      node.fail('A schema cannot import its own namespace. Use xs:include.');
    const isFurther = this.namespaces.has(namespace);
    let location = this.locator.fromNamespace(namespace);
    try {
      if (!location && reference) location = this.locator.fromFile(reference, from.location);
      if (!location || this.#options.ignored?.has(keyOf(location.url))) return undefined;
      // libxml2 does not ask that the file has the namespace that it is imported for.
      return this.#open(location, { key: keyOf(location.url), isFurther });
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      const isOptional = isFurther || BUILT_IN_SCHEMAS.has(namespace);
      if (error.code !== 'SCHEMA_NOT_FOUND' && !(isOptional && error.code === 'SCHEMA_FORBIDDEN'))
        throw error;
      if (location) this.#absent.push(location);
      const placed = withPlace(error, { file: from.file, line: node.line }) as XmlException;
      if (!this.missing.has(namespace)) this.missing.set(namespace, placed);
      return undefined;
    }
  }

  /** A file that has no namespace takes `includer`. */
  #open(location: Location, origin: Origin, includer = ''): LoadedDocument {
    const key = keyOf(location.url);
    const copies = this.#byKey.get(key) ?? [];
    const known = copies.find(
      ({ root, targetNamespace }) => root.get('targetNamespace') || targetNamespace === includer,
    );
    if (known) return known;
    const source = copies[0]?.source ?? this.locator.open(location);
    const file = this.locator.nameOf(location);
    this.origins.set(file, origin);
    const read = readDocument(source.content, file, this.#options.keepsDocumentation ?? false);
    const document = this.#add(read, location, source, origin, includer);
    this.#byKey.set(key, [...copies, document]);
    return document;
  }

  #add(
    read: SchemaDocument,
    location: Location,
    source: LocatedFile,
    origin: Origin,
    includer = '',
  ): LoadedDocument {
    const document = Object.assign(read, { location, source, origin });
    const own = document.root.get('targetNamespace');
    document.targetNamespace = own || includer;
    document.isChameleon = !own && includer !== '';
    this.documents.push(document);
    this.namespaces.add(document.targetNamespace);
    for (const node of document.root.children.filter(isLink).reverse()) {
      if (node.kind === 'import') document.imported.add(node.get('namespace') ?? '');
      this.#links.push({ node, from: document });
    }
    return document;
  }
}

export function isLink({ kind }: SchemaNode): boolean {
  return kind === 'include' || kind === 'import' || kind === 'redefine';
}
