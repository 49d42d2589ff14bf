import { INTEGER_RANGES } from '@xml/datatypes';
import type { SimpleType } from '@xml/schema/internal';

/** What an atomic value is as data. `integer` and `decimal` are strings unless the `types` option says otherwise. */
export type Kind = 'string' | 'boolean' | 'floating' | 'safeInteger' | 'integer' | 'decimal' | 'name';

const SAFE_DIGITS = 15;

export function kindOf(type: SimpleType): Kind {
  const { primitive, facets, builtIn } = type;
  if (primitive.name === 'boolean') return 'boolean';
  if (type.dependsOnPrefixes) return 'name';
  // A number would lose the spelling that the pattern asks for.
  if (primitive.name === 'float' || primitive.name === 'double')
    return facets.patterns ? 'string' : 'floating';
  if (primitive.name !== 'decimal') return 'string';
  const range = INTEGER_RANGES.get(builtIn);
  if (!range) return 'decimal';
  const isSafe = (bound: string | undefined) => Number.isSafeInteger(Number(bound));
  const isBounded =
    [range[0], facets.minInclusive, facets.minExclusive].some(isSafe) &&
    [range[1], facets.maxInclusive, facets.maxExclusive].some(isSafe);
  const fits = isBounded || (facets.totalDigits ?? Infinity) <= SAFE_DIGITS;
  return fits && !facets.patterns ? 'safeInteger' : 'integer';
}

/** The values of an enumeration as the schema writes them, unless its own pattern rejects that form. */
export function enumeratedValues(type: SimpleType): string[] | undefined {
  const { enumeration, patterns = [] } = type.facets;
  if (!enumeration || type.dependsOnPrefixes) return undefined;
  const values = [...enumeration.values()];
  const isWritable = (value: string) =>
    patterns.every((step) => step.some((pattern) => pattern.matches(value)));
  return type.primitive.name === 'string' || values.every(isWritable) ? values : undefined;
}
