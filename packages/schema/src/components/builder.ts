import { splitOnBlanks } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import { BUILT_IN_TYPES, XSD_NAMESPACE } from '@xml/datatypes';
import type { DocumentSet } from '../documents/document-set.js';
import type { SchemaNode } from '../documents/schema-node.js';
import { completeComplexType, declareComplexType } from './complex-types.js';
import { Definitions } from './definitions.js';
import { createAnyType } from './derivation.js';
import type { SimpleType } from './model.js';
import { type ComplexType, DERIVATIONS, type IdentityConstraint, type Type } from './model.js';
import { Names } from './names.js';
import { buildSimpleType } from './simple-types.js';

/** Bases, groups and heads are built by recursion. Elements are not, so real schemas stay far below this. */
const MAX_CHAIN = 300;
const IN_PROGRESS = Symbol('in progress');

/** What the parts of the schema share while they are built from their nodes. */
export class Builder {
  readonly names = new Names();
  readonly definitions: Definitions;
  readonly anyType = createAnyType();
  readonly identityConstraints = new Map<Name, IdentityConstraint>();
  readonly #built = new Map<SchemaNode, unknown>();
  readonly #complexTypes = new Map<SchemaNode, ComplexType>();
  readonly #checks: (() => void)[] = [];
  #depth = 0;

  constructor(set: DocumentSet) {
    this.definitions = new Definitions(set, this.names);
  }

  /** Builds a node's component at most once, and refuses one that needs itself. */
  once<T>(node: SchemaNode, build: (node: SchemaNode, builder: Builder) => T): T {
    const known = this.#built.get(node);
    if (known === IN_PROGRESS) node.fail('It is defined in terms of itself.');
    if (known !== undefined) return known as T;
    this.#built.set(node, IN_PROGRESS);
    const component = this.nested(node, () => build(node, this));
    this.#built.set(node, component);
    return component;
  }

  nested<T>(node: SchemaNode, build: () => T): T {
    if (++this.#depth > MAX_CHAIN) node.fail(`Definitions nest more than ${MAX_CHAIN} deep here.`);
    const component = build();
    this.#depth--;
    return component;
  }

  /** The type that a node defines. A complex one has its content only after `completed` or `finish`. */
  typeAt(node: SchemaNode): Type {
    if (node.kind === 'simpleType') return this.once(node, buildSimpleType);
    const type = this.#complexTypes.get(node) ?? declareComplexType(node, this);
    this.#complexTypes.set(node, type);
    return type;
  }

  typeNamed(node: SchemaNode, reference: string): Type {
    const { uri, local } = node.expand(reference);
    const builtIn = local === 'anyType' ? this.anyType : BUILT_IN_TYPES.get(local);
    if (builtIn && uri === XSD_NAMESPACE) return builtIn;
    return this.typeAt(this.definitions.resolve('type', node, reference));
  }

  /** The type that a node names in an attribute or defines in a child, if it has one. */
  typeOf(node: SchemaNode, attribute: string): Type | undefined {
    const reference = node.get(attribute);
    const inline = node.child('simpleType', 'complexType');
    if (reference === undefined) return inline && this.typeAt(inline);
    if (inline) node.fail(`It cannot have both the attribute '${attribute}' and an xs:${inline.kind}.`);
    return this.typeNamed(node, reference);
  }

  simple(node: SchemaNode, type: Type): SimpleType {
    return type.isSimple ? type : node.fail(`'${type.name?.local}' is not a simple type.`);
  }

  completed<T extends Type>(type: T): T {
    if (!type.isSimple && type.node) this.once(type.node, () => completeComplexType(type, this));
    return type;
  }

  /** The name of a local or global element or attribute. */
  declaredName(node: SchemaNode): Name {
    const { root, targetNamespace } = node.document;
    const isQualified =
      node.isGlobal || (node.get('form') ?? root.get(`${node.kind}FormDefault`)) === 'qualified';
    return this.names.intern(isQualified ? targetNamespace : '', node.get('name') as string);
  }

  /** For a check that needs all types complete. */
  later(check: () => void): void {
    this.#checks.push(check);
  }

  finish(): void {
    // Completing a type declares those inside it, and the loop reaches them too.
    for (const type of this.#complexTypes.values()) this.completed(type);
    for (const check of this.#checks) check();
  }
}

/** The bits of `block` or `final`, or of the file's default for it. */
export function derivationSet(node: SchemaNode, attribute: 'block' | 'final'): number {
  const value = node.get(attribute) ?? node.document.root.get(`${attribute}Default`);
  if (value === undefined) return 0;
  if (value === '#all') return -1;
  return splitOnBlanks(value).reduce((bits, word) => bits | DERIVATIONS[word as keyof typeof DERIVATIONS], 0);
}

export function checkNotFinal(node: SchemaNode, base: Type, derivation: keyof typeof DERIVATIONS): void {
  if (base.name && base.final & DERIVATIONS[derivation])
    node.fail(`The type '${base.name.local}' is final for ${derivation}.`);
}
