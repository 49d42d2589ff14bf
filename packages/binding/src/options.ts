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

/** How decimals, and integers that may not fit a number, are decoded. A function gets the text. */
export interface NumberTypes {
  /**
   * For `xs:decimal`. `'number'` throws if a digit would be lost.
   * @defaultValue `'string'`
   */
  decimal?: 'string' | 'number' | ((text: string) => unknown);
  /**
   * For integer types without safe bounds, such as `xs:long`.
   * @defaultValue `'string'`
   */
  integer?: 'string' | 'number' | 'bigint' | ((text: string) => unknown);
}

/** The options that decide how a schema's values look in JavaScript. */
export interface ShapeOptions extends SchemaOptions {
  /**
   * The JavaScript types of decimals and of large integers.
   * @defaultValue strings, so that no digit is lost
   */
  types?: NumberTypes;
  /** Prefixes to write in place of the schema's own, as `{ prefix: uri }`, with `''` for the default namespace. */
  prefixes?: Readonly<Record<string, string>>;
  /**
   * The keys of the elements that may be the root.
   * @defaultValue all global elements
   */
  roots?: readonly string[];
  /**
   * The zone in which a `Date` is written: `'local'`, an IANA name or an offset such as `'-06:00'`. For a
   * type with no time, a `Date` at local or UTC midnight is always that day.
   * @defaultValue UTC
   */
  timeZone?: 'local' | (string & {});
  /**
   * Gives an absent attribute, and an empty element, its default or fixed value.
   * @defaultValue false
   */
  defaults?: boolean;
  /**
   * `false` leaves out the lists that are empty.
   * @defaultValue true
   */
  emptyLists?: boolean;
}

/**
 * The options of `new XmlBinding`. `encoding` is the charset to write, and `limits` applies to reading too.
 */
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

/** The options of `XmlBinding.decode`. */
export interface BindingDecodeOptions extends XmlReadOptions {
  /**
   * `false` reads a document that does not match the schema, and keeps all that is in it.
   * @defaultValue true
   */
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
