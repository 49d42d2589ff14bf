import { isNcName, XML_NAMESPACE, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import { XSD_NAMESPACE } from '@xml/datatypes';
import { type ElementDeclaration, mayHaveType, type SchemaModel, type Type } from '@xml/schema/internal';

/** The keys and prefixes that a schema's names get. They depend on nothing but the schema. */
export class Vocabulary {
  readonly model: SchemaModel;
  /** The namespace of the first schema file. */
  readonly home: string;
  readonly elements = new Map<string, ElementDeclaration>();
  readonly elementKeys: ReadonlyMap<Name, string>;
  readonly types = new Map<string, Type>();
  readonly typeKeys = new Map<Type, string>();
  /** The namespaces for which no schema file declares a prefix. */
  readonly unprefixed = new Set<string>();
  readonly #prefixes = new Map([
    [XML_NAMESPACE, 'xml'],
    [XSI_NAMESPACE, 'xsi'],
    [XSD_NAMESPACE, 'xs'],
  ]);
  #derived: Map<Type, Type[]> | undefined;

  constructor(model: SchemaModel) {
    this.model = model;
    this.home = model.set.entries[0].targetNamespace;
    this.#collectPrefixes();
    this.elementKeys = this.keysFor(model.elements.keys(), this.home);
    for (const [name, element] of model.elements)
      this.elements.set(this.elementKeys.get(name) as string, element);
    const ownTypes = [...model.types.keys()].filter(({ uri }) => uri !== XSD_NAMESPACE);
    const keys = this.keysFor(ownTypes, this.home);
    for (const [name, type] of model.types) {
      const key = keys.get(name) ?? `xs:${name.local}`;
      this.types.set(key, type);
      this.typeKeys.set(type, key);
    }
  }

  prefixOf(uri: string): string | undefined {
    return this.#prefixes.get(uri);
  }

  /** Of names that share a local name, the one in no namespace keeps it, or else the one in `home`. */
  keysFor(names: Iterable<Name>, home: string): Map<Name, string> {
    const all = new Set(names);
    const namespaces = new Map<string, string[]>();
    for (const { uri, local } of all) namespaces.set(local, [...(namespaces.get(local) ?? []), uri]);
    const keyOf = ({ uri, local }: Name) => {
      const rivals = namespaces.get(local) as string[];
      const keepsName = rivals.length === 1 || uri === (rivals.includes('') ? '' : home);
      return keepsName ? local : `${this.prefixOf(uri)}:${local}`;
    };
    return new Map(Array.from(all, (name) => [name, keyOf(name)]));
  }

  /** The named complex types that come from this one, at any remove. */
  derivedFrom(base: Type): readonly Type[] {
    if (!this.#derived) {
      this.#derived = new Map();
      for (const type of this.model.types.values()) {
        for (let step = type.base; step && !type.isSimple && !step.isSimple && step.node; step = step.base) {
          const known = this.#derived.get(step) ?? [];
          this.#derived.set(step, known);
          known.push(type);
        }
      }
    }
    return this.#derived.get(base) ?? [];
  }

  /** The types that an element can have in a document. */
  typesFor(element: ElementDeclaration): Type[] {
    const derived = this.derivedFrom(element.type).filter((type) => mayHaveType(element, type));
    return [element.type, ...derived].filter((type) => type.isSimple || !type.isAbstract);
  }

  /** Whether `xsi:type` has a choice to make. */
  hasSubtypes(element: ElementDeclaration): boolean {
    return this.derivedFrom(element.type).some(
      (type) => !type.isSimple && !type.isAbstract && mayHaveType(element, type),
    );
  }

  #collectPrefixes(): void {
    const { documents } = this.model.set;
    const taken = new Set(this.#prefixes.values());
    const give = (uri: string, prefix: string) => {
      this.#prefixes.set(uri, prefix);
      taken.add(prefix);
    };
    for (const [prefix, uri] of documents.flatMap(({ root }) => [...root.prefixes.uris])) {
      if (isNcName(prefix) && !taken.has(prefix) && !this.#prefixes.has(uri)) give(uri, prefix);
    }
    let count = 1;
    for (const { targetNamespace } of documents) {
      if (targetNamespace === '' || this.#prefixes.has(targetNamespace)) continue;
      while (taken.has(`ns${count}`)) count++;
      give(targetNamespace, `ns${count}`);
      this.unprefixed.add(targetNamespace);
    }
  }
}

/** A name that needs no prefix to be understood: `{uri}local`, or `local` in no namespace. */
export function universalName(uri: string, local: string): string {
  return uri === '' ? local : `{${uri}}${local}`;
}

export function parseUniversalName(text: string): Name {
  const end = text.startsWith('{') ? text.lastIndexOf('}') : -1;
  return { uri: text.slice(1, Math.max(end, 1)), local: text.slice(end + 1) };
}
