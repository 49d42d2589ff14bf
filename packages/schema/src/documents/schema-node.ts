import { XmlException } from '@xml/core';
import type { Attributes } from '@xml/core/internal/events';
import { localNameOf, prefixOf, trimBlanks, XML_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name, Prefixes } from '@xml/datatypes';

/** One schema file. A file without a namespace is read once for each namespace that includes it. */
export interface SchemaDocument {
  readonly file: string;
  targetNamespace: string;
  /** Whether it took its namespace from the file that includes it. */
  isChameleon: boolean;
  readonly imported: Set<string>;
  root: SchemaNode;
}

/** The prefixes that one element declares, before those around it. */
export class DeclaredPrefixes implements Prefixes {
  readonly uris: ReadonlyMap<string, string>;
  readonly #outer: DeclaredPrefixes | undefined;

  constructor(uris: ReadonlyMap<string, string>, outer?: DeclaredPrefixes) {
    this.uris = uris;
    this.#outer = outer;
  }

  resolve(prefix: string): string | undefined {
    return this.uris.get(prefix) ?? this.#outer?.resolve(prefix);
  }

  /** A prefix that stands for the namespace here. */
  prefixOf(uri: string): string | undefined {
    for (let scope: DeclaredPrefixes | undefined = this; scope; scope = scope.#outer) {
      for (const prefix of scope.uris.keys()) if (this.resolve(prefix) === uri) return prefix;
    }
    return undefined;
  }
}

export const PREDECLARED = new DeclaredPrefixes(
  new Map([
    ['', ''],
    ['xml', XML_NAMESPACE],
  ]),
);

const NO_CHILDREN: SchemaNode[] = [];

/** An element of a schema file. Annotations are checked and left out. */
export class SchemaNode {
  /** The local name, such as `complexType`. */
  readonly kind: string;
  readonly attributes: Attributes;
  readonly parent: SchemaNode | undefined;
  readonly document: SchemaDocument;
  readonly prefixes: DeclaredPrefixes;
  readonly line: number;
  children = NO_CHILDREN;
  /** Kept only when asked for. */
  documentation = '';

  constructor(
    kind: string,
    attributes: Attributes,
    parent: SchemaNode | undefined,
    document: SchemaDocument,
    prefixes: DeclaredPrefixes,
    line: number,
  ) {
    this.kind = kind;
    this.attributes = attributes;
    this.parent = parent;
    this.document = document;
    this.prefixes = prefixes;
    this.line = line;
  }

  get isGlobal(): boolean {
    return this.parent?.kind === 'schema' || this.parent?.kind === 'redefine';
  }

  add(child: SchemaNode): void {
    if (this.children === NO_CHILDREN) this.children = [child];
    else this.children.push(child);
  }

  /** An attribute, without blank space around it. */
  get(name: string): string | undefined {
    const value = this.attributes[name];
    return value === undefined ? undefined : trimBlanks(value);
  }

  isTrue(name: string): boolean {
    const value = this.get(name);
    return value === 'true' || value === '1';
  }

  child(...kinds: string[]): SchemaNode | undefined {
    return this.children.find(({ kind }) => kinds.includes(kind));
  }

  /** src-resolve: what a QName in one of its attributes stands for. */
  expand(qualifiedName: string): Name {
    const uri = this.prefixes.resolve(prefixOf(qualifiedName));
    if (uri === undefined) this.fail(`The prefix of '${qualifiedName}' is not declared.`);
    const { isChameleon, targetNamespace } = this.document;
    return { uri: uri === '' && isChameleon ? targetNamespace : uri, local: localNameOf(qualifiedName) };
  }

  fail(cause: string, verdict = 'broken'): never {
    const name = this.get('name');
    const subject = `xs:${this.kind}${name ? ` '${name}'` : ''}`;
    throw new XmlException('SCHEMA_INVALID', `The schema is ${verdict}. In ${subject}: ${cause}`, {
      file: this.document.file,
      line: this.line,
    });
  }

  failAsVersion11(feature: string): never {
    return this.fail(`${feature} is XSD 1.1, and only XSD 1.0 is supported.`, 'not supported');
  }
}
