// Datatypes §4.3: what each facet asks of a value.

import type { Datatype } from './datatype.js';
import { significantDigits } from './decimal.js';
import type { Pattern } from './patterns/pattern.js';
import type { Prefixes } from './primitives.js';

export const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;
export const LENGTHS = ['length', 'minLength', 'maxLength'] as const;
export const DIGITS = ['totalDigits', 'fractionDigits'] as const;

export type Bound = (typeof BOUNDS)[number];
export type Count = (typeof LENGTHS | typeof DIGITS)[number];

/** The facets of a type, those that it inherits among them. */
export interface Facets extends Partial<Record<Bound, string>>, Partial<Record<Count, number>> {
  /** One list for each step of the derivation. A value must match a pattern of each. */
  patterns?: readonly (readonly Pattern[])[];
  /** Each value's text, by its `keyOf`. */
  enumeration?: ReadonlyMap<string, string>;
}

/** Says what is wrong with a value, in words that follow "The value 'x'". */
export type FacetCheck = (
  value: string,
  prefixes: Prefixes,
) => string | { cause: string; isAboutLength: true } | undefined;

const MAX_LISTED_VALUES = 30;

const BOUND_RULES: Record<Bound, [holds: (order: number) => boolean, complaint: (bound: string) => string]> =
  {
    minInclusive: [(order) => order >= 0, (bound) => `is less than the minimum value allowed ('${bound}')`],
    minExclusive: [(order) => order > 0, (bound) => `must be greater than '${bound}'`],
    maxInclusive: [
      (order) => order <= 0,
      (bound) => `is greater than the maximum value allowed ('${bound}')`,
    ],
    maxExclusive: [(order) => order < 0, (bound) => `must be less than '${bound}'`],
  };

export function facetChecks(type: Datatype): FacetCheck[] {
  const { facets } = type;
  const checks: FacetCheck[] = [];
  if (facets.enumeration) checks.push(enumerationCheck(type, facets.enumeration));
  if (LENGTHS.some((name) => name in facets)) checks.push(lengthCheck(type));
  for (const name of BOUNDS) {
    const bound = facets[name];
    if (bound === undefined) continue;
    const [holds, complaint] = BOUND_RULES[name];
    const compare = type.primitive.compare as (a: string, b: string) => number;
    checks.push((value) => (holds(compare(value, bound)) ? undefined : complaint(bound)));
  }
  if (DIGITS.some((name) => name in facets)) checks.push(digitsCheck(facets));
  return checks.concat((facets.patterns ?? []).map(patternCheck));
}

function enumerationCheck(type: Datatype, values: ReadonlyMap<string, string>): FacetCheck {
  const lexicalForms = new Set(type.dependsOnPrefixes ? [] : values.values());
  const listed = [...values.values()].slice(0, MAX_LISTED_VALUES).map((value) => `'${value}'`);
  if (values.size > listed.length) listed.push(`and ${values.size - listed.length} more`);
  const complaint = `is not an element of the set {${listed.join(', ')}}`;
  return (value, prefixes) =>
    lexicalForms.has(value) || values.has(type.keyOf(value, prefixes)) ? undefined : complaint;
}

function lengthCheck(type: Datatype): FacetCheck {
  const { length: exact, minLength = 0, maxLength = Infinity } = type.facets;
  const lengthOf = type.item ? countItems : (type.primitive.length as (text: string) => number);
  return (value) => {
    const length = lengthOf(value);
    let error: string | undefined;
    if (exact !== undefined && Math.abs(length - exact) > 0)
      error = `differs from the allowed length of '${exact}'`;
    else if (length < minLength) error = `underruns the allowed minimum length of '${minLength}'`;
    else if (length > maxLength) error = `exceeds the allowed maximum length of '${maxLength}'`;
    return error && { cause: `has a length of '${length}'; this ${error}`, isAboutLength: true };
  };
}

function countItems(list: string): number {
  return list === '' ? 0 : list.split(' ').length;
}

function digitsCheck({ totalDigits = Infinity, fractionDigits = Infinity }: Facets): FacetCheck {
  return (value) => {
    const [whole, fraction] = significantDigits(value);
    if (whole.length + fraction.length > totalDigits)
      return `has more digits than are allowed ('${totalDigits}')`;
    if (fraction.length > fractionDigits)
      return `has more fractional digits than are allowed ('${fractionDigits}')`;
    return undefined;
  };
}

function patternCheck(patterns: readonly Pattern[]): FacetCheck {
  const complaint = `is not accepted by the pattern ${patterns.map(({ source }) => `'${source}'`).join(' or ')}`;
  return (value) => {
    for (const pattern of patterns) if (pattern.matches(value)) return undefined;
    return complaint;
  };
}
