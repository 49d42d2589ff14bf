// Datatypes §4.3: reading facets, and the constraints on them.

import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import type { Bound, Count, DatatypeParts, Facets, WhiteSpace } from '@xml/datatypes';
import { BOUNDS, builtInType, DIGITS, LENGTHS, normalize, Pattern } from '@xml/datatypes';
import { FACET_KINDS } from '../documents/grammar.js';
import type { SchemaNode } from '../documents/schema-node.js';
import type { Builder } from './builder.js';
import type { SimpleType } from './model.js';

const WHITE_SPACES = ['preserve', 'replace', 'collapse'];

const isAmong = <T extends string>(kinds: readonly T[], kind: string): kind is T => kinds.includes(kind as T);

/** What an `xs:restriction` adds to its base. */
export function readFacets(
  restriction: SchemaNode,
  base: SimpleType,
  builder: Builder,
): DatatypeParts<SchemaNode> {
  const facets: Facets = {};
  const patterns: Pattern[] = [];
  const enumeration = new Map<string, string>();
  let whiteSpace: WhiteSpace | undefined;
  for (const node of restriction.children) {
    const { kind } = node;
    if (!FACET_KINDS.includes(kind)) continue;
    if (!applies(kind, base)) node.fail('This facet does not apply to its base type.');
    if (kind === 'pattern') patterns.push(readPattern(node));
    else if (kind === 'enumeration') enumeration.set(...readEnumeration(node, base, builder));
    else if (kind === 'whiteSpace') whiteSpace = readWhiteSpace(node, base);
    else if (isAmong(BOUNDS, kind)) facets[kind] = readBound(node, base);
    else facets[kind as Count] = readCount(node, base);
  }
  checkTogether(restriction, facets, base);
  if (patterns.length > 0) facets.patterns = [...(base.facets.patterns ?? []), patterns];
  if (enumeration.size > 0) facets.enumeration = enumeration;
  return { facets, whiteSpace };
}

/** cos-applicable-facets. */
function applies(kind: string, { item, members, primitive }: SimpleType): boolean {
  if (kind === 'pattern') return true;
  if (members) return kind === 'enumeration';
  if (isAmong(LENGTHS, kind)) return Boolean(item ?? primitive.length);
  if (isAmong(BOUNDS, kind)) return !item && primitive.compare !== undefined;
  if (isAmong(DIGITS, kind)) return primitive.name === 'decimal';
  return kind === 'whiteSpace' || primitive.name !== 'boolean';
}

function readPattern(node: SchemaNode): Pattern {
  try {
    return new Pattern(node.attributes.value);
  } catch (error) {
    if (error instanceof XmlException) node.fail(error.message);
    throw error;
  }
}

function readEnumeration(node: SchemaNode, base: SimpleType, builder: Builder): [key: string, value: string] {
  const value = checkValue(node, base, node.attributes.value);
  if (base.builtIn === 'NOTATION') {
    const { uri, local } = node.expand(value);
    const notations = builder.definitions.spaces.notation;
    if (!notations.has(builder.names.find(uri, local))) node.fail(`There is no notation '${value}'.`);
  }
  return [base.keyOf(value, node.prefixes), value];
}

/** Returns the value with its blank space normalized. */
export function checkValue(node: SchemaNode, type: SimpleType, text: string): string {
  const cause = type.errorIn(text, node.prefixes)?.cause;
  if (cause === undefined) return normalize(text, type.whiteSpace);
  const complaint =
    typeof cause === 'string' ? cause : `is not a valid ${cause.name?.local ?? 'value of the type'}`;
  return node.fail(`${quote(text)} ${complaint}.`);
}

function readWhiteSpace(node: SchemaNode, base: SimpleType): WhiteSpace {
  const value = node.get('value') as WhiteSpace;
  if (!WHITE_SPACES.includes(value)) node.fail(`The value must be ${WHITE_SPACES.join(' or ')}.`);
  if (WHITE_SPACES.indexOf(value) >= WHITE_SPACES.indexOf(base.whiteSpace)) return value;
  // libxml2 holds a type only to what its base says in a facet, and not to a built-in type's setting.
  if (facetNode(base, 'whiteSpace'))
    node.fail(`The base type's is '${base.whiteSpace}', which cannot be loosened.`);
  return base.whiteSpace;
}

function readBound(node: SchemaNode, base: SimpleType): string {
  const value = checkValue(node, builtInType(base.builtIn), node.attributes.value);
  const inherited = base.facets[node.kind as Bound];
  // An exclusive bound may repeat the base's, although that is no value of the base.
  if (inherited !== undefined && base.primitive.compare?.(value, inherited) === 0) return value;
  checkNotFixed(node, base);
  return checkValue(node, base, value);
}

function readCount(node: SchemaNode, base: SimpleType): number {
  const kind = node.kind as Count;
  const type = builtInType(kind === 'totalDigits' ? 'positiveInteger' : 'nonNegativeInteger');
  const value = Number(checkValue(node, type, node.attributes.value));
  const inherited = base.facets[kind];
  if (inherited === undefined || value === inherited || !facetNode(base, kind)) return value;
  checkNotFixed(node, base);
  const isLooser = kind === 'length' || (kind === 'minLength' ? value < inherited : value > inherited);
  if (isLooser) node.fail(`${value} does not restrict the base type's ${inherited}.`);
  return value;
}

function checkNotFixed(node: SchemaNode, base: SimpleType): void {
  if (facetNode(base, node.kind)?.attributes.fixed === 'true')
    node.fail('The base type has fixed this facet.');
}

/** Where a type gets a facet from, unless that is a built-in type. */
function facetNode(type: SimpleType | undefined, kind: string): SchemaNode | undefined {
  for (let step = type; step?.node; step = step.base) {
    const found = (step.node.child('restriction') ?? step.node).child(kind);
    if (found) return found;
  }
  return undefined;
}

const EXCLUSIVE_PAIRS = [
  ['length', 'minLength'],
  ['length', 'maxLength'],
  ['minInclusive', 'minExclusive'],
  ['maxInclusive', 'maxExclusive'],
] as const;

const ORDERED_PAIRS = [
  ['minLength', 'maxLength'],
  ['minLength', 'length'],
  ['length', 'maxLength'],
  ['fractionDigits', 'totalDigits'],
  ['minInclusive', 'maxInclusive'],
  ['minExclusive', 'maxExclusive'],
  ['minInclusive', 'maxExclusive'],
  ['minExclusive', 'maxInclusive'],
] as const;

function checkTogether(node: SchemaNode, own: Facets, base: SimpleType): void {
  for (const [a, b] of EXCLUSIVE_PAIRS) {
    if (a in own && b in own) node.fail(`It cannot have both ${a} and ${b}.`);
  }
  for (const [lower, upper] of ORDERED_PAIRS) {
    const [low, high] = [own[lower], own[upper]];
    if (low === undefined || high === undefined) continue;
    const order =
      typeof low === 'number' ? low - Number(high) : (base.primitive.compare?.(low, String(high)) ?? 0);
    const mustDiffer = lower.endsWith('Exclusive') !== upper.endsWith('Exclusive');
    if (order > 0 || (order === 0 && mustDiffer))
      node.fail(`No value fits both ${lower} ${low} and ${upper} ${high}.`);
  }
}
