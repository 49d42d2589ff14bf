import type { XmlReadOptions } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aFunction,
  aString,
  checkOptions,
  either,
  listOf,
  oneOf,
  READ_RULES,
  rule,
} from '@xml/core/internal/options';
import { isPlainObject } from '@xml/core/internal/runtime';
import { isNcName } from '@xml/core/internal/syntax';
import type { EncodeOptions } from '@xml/encoder';
import { ENCODE_RULES } from '@xml/encoder/internal';
import type { SchemaOptions } from '@xml/schema';
import { SCHEMA_RULES } from '@xml/schema/internal';
import { timeZoneNamed } from './values/dates.js';

/** What decimals, and integers that may not fit a number, are decoded as. Default: the string as written. */
export interface NumberTypes {
  decimal?: 'string' | 'number' | ((text: string) => unknown);
  integer?: 'string' | 'number' | 'bigint' | ((text: string) => unknown);
}

export interface ShapeOptions extends SchemaOptions {
  types?: NumberTypes;
  /** Prefixes to write in place of the schema's own, as `{ prefix: uri }`, with `''` for the default namespace. */
  prefixes?: Readonly<Record<string, string>>;
  /** The keys of the elements that may be the root. */
  roots?: readonly string[];
  /**
   * The zone in which a `Date` is written: `'local'`, an IANA name or an offset such as `'-06:00'`. Default: UTC.
   * For a type with no time, a `Date` at local or UTC midnight is that day in any case.
   */
  timeZone?: 'local' | (string & {});
  /** Gives an absent attribute, and an empty element, its default or fixed value. Default: false. */
  defaults?: boolean;
  /** `false` leaves out the lists that are empty. Default: true. */
  emptyLists?: boolean;
}

/** `encoding` is the charset to write. `limits` holds for reading too. */
export interface BindingOptions
  extends ShapeOptions,
    Pick<
      EncodeOptions,
      | 'encoding'
      | 'version'
      | 'standalone'
      | 'declaration'
      | 'indent'
      | 'selfClosing'
      | 'invalidCharacters'
      | 'limits'
    > {}

export interface BindingDecodeOptions extends XmlReadOptions {
  /** `false` reads a document that does not match the schema, and keeps all that is in it. Default: true. */
  validate?: boolean;
}

const NUMBER_RULES: Rules<NumberTypes> = {
  decimal: either(oneOf('string', 'number'), aFunction),
  integer: either(oneOf('string', 'number', 'bigint'), aFunction),
};

const isDeclaration = ([prefix, uri]: [string, unknown]) =>
  typeof uri === 'string' &&
  uri !== '' &&
  (prefix === '' || (isNcName(prefix) && !/^xml(?:ns)?$/.test(prefix)));

export const SHAPE_RULES: Rules<ShapeOptions> = {
  ...SCHEMA_RULES,
  types: rule(
    'an object',
    (value) => isPlainObject(value) && Boolean(checkOptions<NumberTypes>(value, NUMBER_RULES, 'types.')),
  ),
  prefixes: rule(
    '{ prefix: uri }',
    (value) => isPlainObject(value) && Object.entries(value).every(isDeclaration),
  ),
  roots: listOf(aString),
  defaults: aBoolean,
  emptyLists: aBoolean,
  timeZone: rule(
    "'local', a name such as 'Europe/Berlin', or an offset such as '+01:00'",
    (value) => typeof value === 'string' && timeZoneNamed(value) !== undefined,
  ),
};

const { encoding, version, standalone, declaration, indent, selfClosing, invalidCharacters, limits } =
  ENCODE_RULES;

export const BINDING_RULES: Rules<BindingOptions> = {
  ...SHAPE_RULES,
  ...{ encoding, version, standalone, declaration, indent, selfClosing, invalidCharacters, limits },
};

export const DECODE_RULES: Rules<BindingDecodeOptions> = { validate: aBoolean, ...READ_RULES };

export type StreamOptions = BindingDecodeOptions & { each: string | readonly string[] };
