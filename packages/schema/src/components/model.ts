// The schema components of Structures §3, as far as checking and typed objects need them.

import type { Datatype, Name, Prefixes } from '@xml/datatypes';
import type { ContentModel } from '../content-models/content-model.js';
import type { SchemaNode } from '../documents/schema-node.js';

/** The bits of `block` and `final`. */
export const DERIVATIONS = { extension: 1, restriction: 2, substitution: 4, list: 8, union: 16 } as const;

export type SimpleType = Datatype<SchemaNode>;

export type Type = SimpleType | ComplexType;

export interface ComplexType {
  readonly isSimple: false;
  readonly name: Name | undefined;
  /** None for `anyType`, which has no base either. */
  readonly node: SchemaNode | undefined;
  readonly isAbstract: boolean;
  readonly block: number;
  readonly final: number;
  base: Type | undefined;
  derivation: 'extension' | 'restriction';
  /** The type of its text, if it has simple content. */
  simpleContent: SimpleType | undefined;
  /** None for simple or empty content. */
  particle: Particle | undefined;
  isMixed: boolean;
  attributes: ReadonlyMap<Name, AttributeUse>;
  attributeWildcard: Wildcard | undefined;
  /** What the checker works out when it first meets the type. */
  compiled: CompiledType | undefined;
}

export interface CompiledType {
  readonly content: ContentModel | undefined;
  /** The attributes in no namespace, which are most. */
  readonly plainAttributes: ReadonlyMap<string, AttributeUse>;
  readonly requiredCount: number;
  readonly defaulted: readonly AttributeUse[];
}

export interface Particle {
  readonly min: number;
  readonly max: number;
  readonly term: ElementDeclaration | Wildcard | ModelGroup;
  readonly node?: SchemaNode;
}

export interface ModelGroup {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle[];
}

export interface Wildcard {
  readonly kind: 'wildcard';
  /** Whether it allows all namespaces but those listed. */
  readonly isNegated: boolean;
  readonly namespaces: ReadonlySet<string>;
  readonly process: 'strict' | 'lax' | 'skip';
}

export interface ValueConstraint {
  readonly isFixed: boolean;
  readonly text: string;
  readonly prefixes: Prefixes;
}

export interface ElementDeclaration {
  readonly kind: 'element';
  readonly name: Name;
  readonly node: SchemaNode;
  readonly type: Type;
  readonly isNillable: boolean;
  readonly isAbstract: boolean;
  readonly block: number;
  readonly final: number;
  readonly constraint: ValueConstraint | undefined;
  readonly identityConstraints: readonly IdentityConstraint[];
  /** The head of its substitution group. */
  readonly head: ElementDeclaration | undefined;
  /** The elements that may stand in its place, at any remove. */
  substitutes: Map<Name, ElementDeclaration> | undefined;
}

export interface AttributeUse {
  readonly name: Name;
  readonly node: SchemaNode;
  readonly type: SimpleType;
  readonly isRequired: boolean;
  readonly constraint: ValueConstraint | undefined;
}

export interface IdentityConstraint {
  readonly kind: 'unique' | 'key' | 'keyref';
  readonly name: Name;
  readonly selector: IdentityXPath;
  readonly fields: readonly IdentityXPath[];
  /** For a keyref. */
  target: IdentityConstraint | undefined;
}

export interface IdentityXPath {
  readonly source: string;
  readonly paths: readonly IdentityPath[];
}

export interface IdentityPath {
  /** Whether it starts with `.//`. */
  readonly isDeep: boolean;
  readonly steps: readonly NameTest[];
  readonly attribute: NameTest | undefined;
}

/** A part that is `undefined` matches any. */
export interface NameTest {
  readonly uri: string | undefined;
  readonly local: string | undefined;
}

/** The type of the text, for a simple type or one with simple content. */
export function textTypeOf(type: Type): SimpleType | undefined {
  return type.isSimple ? type : type.simpleContent;
}

export function isGroup(term: Particle['term']): term is ModelGroup {
  return term.kind !== 'element' && term.kind !== 'wildcard';
}

/** cos-group-emptiable. */
export function isEmptiable({ min, term }: Particle): boolean {
  if (min === 0) return true;
  if (!isGroup(term)) return false;
  return term.kind === 'choice' ? term.particles.some(isEmptiable) : term.particles.every(isEmptiable);
}
