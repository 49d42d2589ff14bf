import { isPlainObject } from '@xml/core/internal/runtime';
import { entriesOf } from '@xml/encoder/internal';

/** The entries of a `Map` or an object whose keys are all whole numbers, which PHP takes for a list. */
export function numberedEntries(value: unknown): [index: string, item: unknown][] | undefined {
  if (!(value instanceof Map || isPlainObject(value))) return undefined;
  const entries = entriesOf(value);
  return entries.length > 0 && entries.every(([key]) => /^-?\d+$/.test(key)) ? entries : undefined;
}

/** PHP spells "no settings" as an empty list. */
export function isEmptyList(value: unknown): value is readonly [] {
  return Array.isArray(value) && value.length === 0;
}
