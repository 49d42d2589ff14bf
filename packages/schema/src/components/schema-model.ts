import { XmlException } from '@xml/core';
import type { Location } from '@xml/core/internal/locator';
import type { Name } from '@xml/datatypes';
import { BUILT_IN_TYPES, XSD_NAMESPACE } from '@xml/datatypes';
import { NameCache } from '../checker/name-cache.js';
import { DocumentSet, type LoadOptions } from '../documents/document-set.js';
import type { SchemaNode } from '../documents/schema-node.js';
import type { SchemaLocator } from '../locator.js';
import { buildAttribute, buildAttributeSet } from './attributes.js';
import { Builder } from './builder.js';
import type { Space } from './definitions.js';
import { buildElement } from './elements.js';
import type { AttributeUse, ComplexType, ElementDeclaration, Type } from './model.js';
import type { Names } from './names.js';
import { buildGroup } from './particles.js';

/** A loaded schema: its global components, by their interned names. */
export class SchemaModel {
  readonly set: DocumentSet;
  readonly names: Names;
  readonly nameCache: NameCache;
  readonly anyType: ComplexType;
  readonly elements: ReadonlyMap<Name, ElementDeclaration>;
  readonly attributes: ReadonlyMap<Name, AttributeUse>;
  /** The built-in ones too. */
  readonly types: ReadonlyMap<Name, Type>;

  constructor(set: DocumentSet) {
    const builder = new Builder(set);
    const buildAll = <T>(space: Space, build: (node: SchemaNode) => T) =>
      new Map(Array.from(builder.definitions.spaces[space], ([name, node]) => [name, build(node)]));
    this.set = set;
    this.names = builder.names;
    this.nameCache = new NameCache(builder.names);
    this.anyType = builder.anyType;
    const types = buildAll('type', (node) => builder.typeAt(node));
    this.elements = buildAll('element', (node) => builder.once(node, buildElement));
    this.attributes = buildAll('attribute', (node) => builder.once(node, buildAttribute));
    buildAll('group', (node) => builder.once(node, buildGroup));
    buildAll('attributeGroup', (node) => builder.once(node, buildAttributeSet));
    builder.finish();
    for (const [local, type] of [...BUILT_IN_TYPES, ['anyType', this.anyType] as const])
      types.set(this.names.intern(XSD_NAMESPACE, local), type);
    this.types = types;
  }

  hasChanged(): boolean {
    return this.set.hasChanged();
  }

  /** Why the namespace has no components, if that is because its import was not found. */
  missingImport(uri: string): XmlException | undefined {
    return this.set.namespaces.has(uri) ? undefined : this.set.missing.get(uri);
  }
}

export function loadModel(
  entries: readonly Location[],
  locator: SchemaLocator,
  options: LoadOptions = {},
): SchemaModel {
  const ignored = new Set<string>();
  let firstFault: XmlException | undefined;
  while (true) {
    const set = new DocumentSet(locator, { ...options, ignored });
    try {
      set.load(entries);
      return new SchemaModel(set);
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      firstFault ??= error;
      // libxml2 reads one file for each namespace, so a schema works there although a further one is broken.
      const origin = set.origins.get(error.file ?? '');
      if (!origin?.isFurther || ignored.has(origin.key)) throw firstFault;
      ignored.add(origin.key);
    }
  }
}
