import { splitOnBlanks } from '@xml/core/internal/syntax';
import { type FacetCheck, type Facets, facetChecks } from './facets.js';
import { type Prefixes, type Primitive, STRING } from './primitives.js';
import { normalize, type WhiteSpace } from './white-space.js';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

/** An expanded name. `''` is no namespace. */
export interface Name {
  readonly uri: string;
  readonly local: string;
}

/** Why a value is wrong: a facet's complaint, or the type that it is no value of. */
export interface ValueError {
  readonly value: string;
  readonly cause: string | Datatype;
  readonly isAboutLength?: boolean;
}

/** What a type has that its base has not. */
export type DatatypeParts<Source> = Partial<
  Pick<
    Datatype<Source>,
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

/** A simple type: a list if it has an `item`, a union if it has `members`, and else atomic. `Source` is what defines it. */
export class Datatype<Source = unknown> {
  readonly isSimple = true;
  readonly name: Name | undefined;
  /** None for a built-in type. */
  readonly node: Source | undefined;
  /** None for `anySimpleType`. */
  readonly base: Datatype<Source> | undefined;
  readonly final: number;
  readonly primitive: Primitive;
  /** The name of the nearest built-in type among itself and its bases. */
  readonly builtIn: string;
  /** Whether the text is a value of that built-in type. */
  readonly accepts: (value: string, prefixes: Prefixes) => boolean;
  readonly whiteSpace: WhiteSpace;
  readonly facets: Facets;
  readonly item: Datatype<Source> | undefined;
  readonly members: readonly Datatype<Source>[] | undefined;
  /** Whether a value can hold an ID, an IDREF or an ENTITY, which must agree with the rest of the document. */
  readonly hasDocumentRules: boolean;
  readonly dependsOnPrefixes: boolean;
  readonly #takesAnyText: boolean;
  #checks: readonly FacetCheck[] | undefined;

  constructor(base: Datatype<Source> | undefined, parts: DatatypeParts<Source>) {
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
  errorIn(text: string, prefixes: Prefixes): ValueError | undefined {
    if (this.#takesAnyText) return undefined;
    let value = normalize(text, this.whiteSpace);
    if (this.item) {
      for (const item of splitOnBlanks(value)) {
        const error = this.item.errorIn(item, prefixes);
        if (error) return error;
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
      if (cause !== undefined) return typeof cause === 'string' ? { value, cause } : { value, ...cause };
    }
    return undefined;
  }

  /** The atomic or list type that a union gives to this text. Any other type gives itself. */
  memberFor(text: string, prefixes: Prefixes): Datatype<Source> | undefined {
    if (!this.members) return this;
    return this.members.find((member) => !member.errorIn(text, prefixes))?.memberFor(text, prefixes);
  }

  /** The atomic values in valid text, each with its type. */
  atomsOf(text: string, prefixes: Prefixes): [type: Datatype<Source>, value: string][] {
    const type = this.memberFor(text, prefixes) as Datatype<Source>;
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
