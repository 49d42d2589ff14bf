import { isBlank } from '@xml/core/internal/syntax';
import { BOUNDS, DIGITS, LENGTHS, normalize } from '@xml/datatypes';
import type { SimpleType } from '@xml/schema/internal';
import type { NumberTypes } from '../options.js';
import { takesDate } from '../values/dates.js';
import { enumeratedValues, kindOf } from '../values/kinds.js';
import { takesBytes } from '../values/write.js';
import { arrayOf, generic, stringLiteral, union } from './source-text.js';

/** What `decode` gives, or the looser form that `encode` takes. */
export type Side = 'output' | 'input';

/** The members of the TypeScript union for a simple type. `refer` gives those of a type inside it. */
export function valueMembers(
  type: SimpleType,
  side: Side,
  types: NumberTypes,
  refer: (inner: SimpleType) => string[],
): string[] {
  const { item, members, facets } = type;
  const keepsSpelling = facets.patterns !== undefined && !type.dependsOnPrefixes;
  if (item) {
    const itemType = keepsSpelling ? 'string' : union(refer(item));
    return [side === 'output' ? arrayOf(itemType) : generic('Iterable', itemType)];
  }
  if (members) return keepsSpelling ? ['string'] : members.flatMap(refer);

  const kind = kindOf(type);
  if (kind === 'boolean') return ['boolean'];
  if (kind === 'floating') return ['number', "'INF'", "'-INF'", "'NaN'"];
  const decoded =
    kind === 'safeInteger'
      ? 'number'
      : ((kind === 'integer' || kind === 'decimal') && types[kind]) || 'string';
  const values = enumeratedValues(type);
  if (values) {
    const asNumbers = values
      .filter((value) => Number.isFinite(Number(value)))
      .map((value) => String(Number(value)));
    if (decoded === 'number') return asNumbers;
    if (decoded === 'bigint') return values.map((value) => `${BigInt(value)}n`);
    return [...values.map(stringLiteral), ...(side === 'input' && kind !== 'string' ? asNumbers : [])];
  }
  if (side === 'output') return [decoded as string];
  if (kind === 'safeInteger') return ['number', 'bigint'];
  if (kind === 'integer' || kind === 'decimal') return ['string', 'number', 'bigint'];
  if (takesDate(type)) return ['string', 'Date'];
  return takesBytes(type) ? ['string', 'Uint8Array'] : ['string'];
}

/** JSDoc tags for what the TypeScript type cannot say. */
export function facetTags({ facets, builtIn, item, members }: SimpleType): string[] {
  const limits = [...LENGTHS, ...BOUNDS, ...DIGITS].filter((name) => facets[name] !== undefined);
  return [
    ...(item || members || builtIn === 'string' || builtIn === 'anySimpleType' ? [] : [`@xsd ${builtIn}`]),
    ...limits.map((name) => `@${name} ${facets[name]}`),
    ...(facets.patterns ?? []).map((step) => `@pattern ${step.map(({ source }) => source).join('|')}`),
  ];
}

/** What the schema says that each value of an enumeration means, as lines of a comment. */
export function meaningsOf({ node }: SimpleType): string[] {
  return (node?.child('restriction')?.children ?? [])
    .filter(({ kind, documentation }) => kind === 'enumeration' && !isBlank(documentation))
    .map((facet) =>
      `- ${facet.get('value')}: ${normalize(facet.documentation, 'collapse')}`.replace(/(?<!\w)@/g, '\\@'),
    );
}
