import { describeValue, quote } from '@xml/core/internal/errors';
import { aString, checkArgument, invalidOption } from '@xml/core/internal/options';
import type { Untyped } from './element.js';

type Transform = (value: Untyped) => unknown;

/** A function, or a class with a static `apply`. */
export type Transformer = Transform | { apply: Transform };

/** A value as a list: a list stays, and nothing gives `[]`. */
export type AsList<T> = 0 extends 1 & T ? Untyped[] : Item<NonNullable<T>>[];
type Item<T> = T extends readonly (infer Each)[] ? Each : T;

/** The transformer behind `.as('array')`, which makes a value a list. */
export const ArrayTransformer = {
  /** Its name in `.as(alias)`. */
  alias: 'array' as const,
  /**
   * Returns a list as it is, `[]` for no value, and else a list of one.
   *
   * @param value - An imported value.
   */
  apply<T>(value: T): AsList<T> {
    return (Array.isArray(value) ? value : value === undefined || value === null ? [] : [value]) as AsList<T>;
  },
};

const aliases = new Map<string, Transform>([[ArrayTransformer.alias, ArrayTransformer.apply]]);

export function registerTransformer(alias: string, transformer: Transformer): void {
  checkArgument('The alias', alias, aString);
  if (alias === ArrayTransformer.alias) throw invalidOption('The alias "array" is built in.');
  aliases.set(alias, transformFor(transformer));
}

export function transformFor(transformer: Transformer | string): Transform {
  if (typeof transformer === 'string') {
    const known = aliases.get(transformer);
    if (known) return known;
    throw invalidOption(
      `No transformer has the alias ${quote(transformer)}. Known: ${[...aliases.keys()].join(', ')}.`,
    );
  }
  const { apply, constructor: kind } = Object(transformer);
  // Every function inherits an `apply`, which is not the one meant.
  const isPlainFunction = typeof transformer === 'function' && apply === kind.prototype.apply;
  if (!isPlainFunction && typeof apply === 'function') return (value) => apply.call(transformer, value);
  if (isPlainFunction && !/^class[\s{]/.test(String(transformer))) return transformer as Transform;
  const given = isPlainFunction ? 'a class without one' : describeValue(transformer);
  throw invalidOption(`A transformer must be a function or a class with a static apply(), not ${given}.`);
}
