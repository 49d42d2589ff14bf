import { splitOnBlanks } from '@xml/core/internal';
import type { Name } from '../components/names.js';
import type { SchemaNode } from '../documents/schema-node.js';
import { type FacetCheck, type Facets, facetChecks } from './facets.js';
import { type Prefixes, type Primitive, STRING } from './primitives.js';
import { normalize, type WhiteSpace } from './white-space.js';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

/** Why a value is wrong: a facet's complaint, or the type that it is no value of. */
export interface ValueFault {
  readonly value: string;
  readonly cause: string | SimpleType;
}

/** What a type has that its base has not. */
export type SimpleTypeParts = Partial<
  Pick<
    SimpleType,
    | 'name'
    | 'node'
    | 'final'
    | 'primitive'
    | 'builtIn'
    | 'accepts'
    | 'whiteSpace'
    | 'facets'
    | 'item'
    | 'members'
  >
>;

/** A simple type: a list if it has an `item`, a union if it has `members`, and else atomic. */
export class SimpleType {
  readonly isSimple = true;
  readonly name: Name | undefined;
  /** None for a built-in type. */
  readonly node: SchemaNode | undefined;
  /** None for `anySimpleType`. */
  readonly base: SimpleType | undefined;
  readonly final: number;
  readonly primitive: Primitive;
  /** The name of the nearest built-in type among itself and its bases. */
  readonly builtIn: string;
  /** Whether the text is a value of that built-in type. */
  readonly accepts: (value: string, prefixes: Prefixes) => boolean;
  readonly whiteSpace: WhiteSpace;
  readonly facets: Facets;
  readonly item: SimpleType | undefined;
  readonly members: readonly SimpleType[] | undefined;
  /** Whether a value can hold an ID, an IDREF or an ENTITY, which must agree with the rest of the document. */
  readonly hasDocumentRules: boolean;
  readonly dependsOnPrefixes: boolean;
  readonly #takesAnyText: boolean;
  #checks: readonly FacetCheck[] | undefined;

  constructor(base: SimpleType | undefined, parts: SimpleTypeParts) {
    this.name = parts.name;
    this.node = parts.node;
    this.base = base;
    this.final = parts.final ?? 0;
    this.primitive = parts.primitive ?? base?.primitive ?? STRING;
    this.builtIn = parts.builtIn ?? base?.builtIn ?? 'anySimpleType';
    this.accepts = parts.accepts ?? base?.accepts ?? STRING.accepts;
    this.whiteSpace = parts.whiteSpace ?? base?.whiteSpace ?? 'preserve';
    this.facets = { ...base?.facets, ...parts.facets };
    this.item = parts.item ?? base?.item;
    this.members = parts.members ?? base?.members;
    const inner = this.item ? [this.item] : (this.members ?? []);
    this.hasDocumentRules =
      ['ID', 'IDREF', 'ENTITY'].includes(this.builtIn) || inner.some((type) => type.hasDocumentRules);
    this.dependsOnPrefixes =
      ['QName', 'NOTATION'].includes(this.builtIn) || inner.some((type) => type.dependsOnPrefixes);
    this.#takesAnyText =
      this.accepts === STRING.accepts && !this.item && !this.members && Object.keys(this.facets).length === 0;
  }

  /** cvc-datatype-valid. */
  faultIn(text: string, prefixes: Prefixes): ValueFault | undefined {
    if (this.#takesAnyText) return undefined;
    let value = normalize(text, this.whiteSpace);
    if (this.item) {
      for (const item of splitOnBlanks(value)) {
        const fault = this.item.faultIn(item, prefixes);
        if (fault) return fault;
      }
    } else if (this.members) {
      const member = this.memberFor(text, prefixes);
      if (!member) return { value, cause: this };
      value = normalize(text, member.whiteSpace);
    } else if (!this.accepts(value, prefixes)) {
      return { value, cause: this };
    }
    this.#checks ??= facetChecks(this);
    const checks = this.#checks;
    for (let index = 0; index < checks.length; index++) {
      const cause = checks[index](value, prefixes);
      if (cause !== undefined) return { value, cause };
    }
    return undefined;
  }

  /** The atomic or list type that a union gives to this text. Any other type gives itself. */
  memberFor(text: string, prefixes: Prefixes): SimpleType | undefined {
    if (!this.members) return this;
    return this.members.find((member) => !member.faultIn(text, prefixes))?.memberFor(text, prefixes);
  }

  /** The atomic values in valid text, each with its type. */
  atomsOf(text: string, prefixes: Prefixes): [type: SimpleType, value: string][] {
    const type = this.memberFor(text, prefixes) as SimpleType;
    const { item } = type;
    if (!item) return [[type, normalize(text, type.whiteSpace)]];
    return splitOnBlanks(text).flatMap((word) => item.atomsOf(word, prefixes));
  }

  /** For valid text, a string that is the same just for equal values, also of other types. */
  keyOf(text: string, prefixes: Prefixes): string {
    if (this.item || this.members) {
      const keys = this.atomsOf(text, prefixes).map(([type, value]) => type.keyOf(value, prefixes));
      return keys.join('\x01');
    }
    return `${this.primitive.name} ${this.primitive.canonical(normalize(text, this.whiteSpace), prefixes)}`;
  }
}
