import { quote } from '@xml/core/internal/errors';
import { isQualifiedName } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import { BUILT_IN_TYPES, XSD_NAMESPACE } from '@xml/datatypes';
import { type DocumentSet, isLink, type LoadedDocument } from '../documents/document-set.js';
import { VERSION_11_TYPES } from '../documents/grammar.js';
import type { SchemaNode } from '../documents/schema-node.js';
import type { Names } from './names.js';

/** The symbol spaces of Structures §2.5. */
export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation';

const spaceOf = ({ kind }: SchemaNode) => (kind.endsWith('Type') ? 'type' : kind) as Space;

/** The global definitions of all the files, by name. */
export class Definitions {
  readonly spaces: Readonly<Record<Space, Map<Name, SchemaNode>>> = {
    type: new Map(),
    element: new Map(),
    attribute: new Map(),
    group: new Map(),
    attributeGroup: new Map(),
    notation: new Map(),
  };
  readonly #set: DocumentSet;
  readonly #names: Names;
  /** For a definition inside `redefine`, the one that it replaces. */
  readonly #replaced = new Map<SchemaNode, SchemaNode>();

  constructor(set: DocumentSet, names: Names) {
    this.#set = set;
    this.#names = names;
    for (const { root } of set.documents) {
      for (const node of root.children) if (!isLink(node)) this.#define(node);
    }
    // A file comes before those that it redefines, and their own changes must be made first.
    for (const { root } of set.documents.toReversed()) {
      for (const { kind, children } of root.children) {
        if (kind === 'redefine') for (const node of children) this.#redefine(node);
      }
    }
  }

  nameOf(node: SchemaNode): Name {
    return this.#names.intern(node.document.targetNamespace, node.get('name') as string);
  }

  /** src-resolve: the name that `node` refers to, which must be in a namespace that its file knows. */
  referredName(node: SchemaNode, reference: string): Name {
    if (!isQualifiedName(reference)) node.fail(`${quote(reference)} is not a name.`);
    const { uri, local } = node.expand(reference);
    const { targetNamespace, imported } = node.document;
    // libxml2 asks for the import only in declarations and in references to them.
    const needsImport = ['element', 'attribute', 'group', 'attributeGroup'].includes(node.kind);
    if (needsImport && uri !== targetNamespace && uri !== XSD_NAMESPACE && !imported.has(uri)) {
      node.fail(
        `'${reference}' is in ${uri ? `the namespace ${uri}` : 'no namespace'}, which this file does not import.`,
      );
    }
    return this.#names.intern(uri, local);
  }

  resolve(space: Space, node: SchemaNode, reference: string): SchemaNode {
    const name = this.referredName(node, reference);
    const found = this.#original(space, node, name) ?? this.spaces[space].get(name);
    if (found) return found;
    const missing = this.#set.missing.get(name.uri);
    if (name.uri === XSD_NAMESPACE && space === 'type') {
      if (VERSION_11_TYPES.has(name.local)) node.failAsVersion11(`The type '${reference}'`);
    } else if (missing) {
      throw missing;
    } else if (node.document.imported.has(name.uri) && !this.#set.namespaces.has(name.uri)) {
      const advice = 'Map that namespace to a local file in the "catalog" option.';
      node.fail(
        `There is no ${space} '${reference}', as the import of "${name.uri}" has no schemaLocation. ${advice}`,
        'incomplete',
      );
    }
    return node.fail(`There is no ${space} '${reference}'.`);
  }

  /** Inside a redefinition, its own name as a base or as a group means the definition that it replaces. */
  #original(space: Space, node: SchemaNode, name: Name): SchemaNode | undefined {
    if (this.#replaced.size === 0) return undefined;
    let top = node;
    while (!top.isGlobal) top = top.parent as SchemaNode;
    const isOwnBase =
      node.parent === top || (node.parent?.parent === top && node.parent.kind.endsWith('Content'));
    const isSelf = spaceOf(top) === space && this.nameOf(top) === name && (space !== 'type' || isOwnBase);
    return isSelf ? this.#replaced.get(top) : undefined;
  }

  #define(node: SchemaNode): void {
    const name = this.nameOf(node);
    const space = spaceOf(node);
    // The schema for schemas describes the built-in types, which stay as they are.
    if (
      space === 'type' &&
      name.uri === XSD_NAMESPACE &&
      (BUILT_IN_TYPES.has(name.local) || name.local === 'anyType')
    )
      return;
    const earlier = this.spaces[space].get(name);
    if (!earlier) this.spaces[space].set(name, node);
    else if (originOf(earlier) === originOf(node))
      node.fail(`It is defined already, in ${earlier.document.file} on line ${earlier.line}.`);
  }

  #redefine(node: SchemaNode): void {
    const name = this.nameOf(node);
    const space = this.spaces[spaceOf(node)];
    const earlier = space.get(name) ?? node.fail('The redefined file has no such definition.');
    this.#replaced.set(node, earlier);
    space.set(name, node);
  }
}

const originOf = (node: SchemaNode) => (node.document as LoadedDocument).origin;
