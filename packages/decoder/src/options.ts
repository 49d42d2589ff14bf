import type { XmlReadOptions } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aFunction,
  aString,
  checkOptions,
  either,
  invalidOption,
  listOf,
  oneOf,
  READ_RULES,
  recordOf,
} from '@xml/core/internal/options';
import { isNcName } from '@xml/core/internal/syntax';

/** Decoded XML. Its shape depends on the document; give `decode` a type argument to name it. */
// biome-ignore lint/suspicious/noExplicitAny: as with JSON.parse, callers know the shape and need no casts
export type XmlData = Record<string, any>;

export type XmlType = 'string' | 'number' | 'bigint' | 'boolean' | ((text: string) => unknown);

/**
 * The options of `decode`. Several take patterns. A pattern is a name (`'item'`) or a path (`'items/item'`),
 * and matches anywhere; a path that starts with `/` or with the root's name matches only from the root. A
 * last step such as `'@id'` names an attribute.
 */
export interface DecodeOptions extends XmlReadOptions {
  /** Patterns of elements that are always in a list. A path gives `[]` where its parent has no such child. */
  arrays?: readonly string[];
  /**
   * Puts every child in a list.
   * @defaultValue only repeated ones
   */
  twinsAsArray?: boolean;
  /** Patterns of elements that are objects even without attributes or children. */
  objects?: readonly string[];
  /** Patterns of elements whose content is kept as XML text, under `'@xml'`. */
  markup?: readonly string[];
  /**
   * Gives `null` for an element with `xsi:nil` (`'nil'`), or for an empty one too (`'empty'`).
   * @defaultValue neither
   */
  nulls?: 'nil' | 'empty';
  /**
   * Keeps the DOCTYPE, under `'@doctype'`.
   * @defaultValue false
   */
  doctype?: boolean;
  /**
   * `'auto'` converts booleans and numerals where nothing is lost.
   * @defaultValue all values are strings
   */
  types?: 'auto' | Readonly<Record<string, XmlType>>;
  /**
   * `'strip'` drops prefixes. A map gives your own prefix (or `''`) to a namespace.
   * @defaultValue as written
   */
  namespaces?: 'strip' | Readonly<Record<string, string>>;
  /**
   * Removes whitespace around text.
   * @defaultValue false
   */
  trim?: boolean;
  /**
   * Keeps order, whitespace, comments and processing instructions, under `'@children'`.
   * @defaultValue false
   */
  lossless?: boolean;
  /**
   * Where attributes go: under one key (`'group'`, the default), among the children (`'merge'`),
   * beside their element as `name@attribute` (`'beside'`), or nowhere (`'skip'`).
   */
  attributes?: 'group' | 'merge' | 'beside' | 'skip';
  /**
   * The key that holds attributes.
   * @defaultValue `'@attributes'`
   */
  attributesKey?: string;
  /**
   * The key for the text of an element that also has attributes or children.
   * @defaultValue `'@value'`
   */
  valueKey?: string;
  /**
   * `false` returns the root's content, always as an object or a list.
   * @defaultValue true
   */
  root?: boolean;
  /** Gives the key for an element's or an attribute's name. Two names with one key are an error. */
  rename?: (name: string) => string;
  /** Marks children as list items. A parent that holds nothing else becomes the list itself. */
  isItem?: (child: string, parent: string) => boolean;
  /** Replaces each element's value, innermost first. */
  reviver?: (value: unknown, name: string) => unknown;
}

export const DECODE_RULES: Rules<DecodeOptions> = {
  arrays: listOf(aString),
  twinsAsArray: aBoolean,
  objects: listOf(aString),
  markup: listOf(aString),
  nulls: oneOf('nil', 'empty'),
  doctype: aBoolean,
  types: either(oneOf('auto'), recordOf(either(oneOf('string', 'number', 'bigint', 'boolean'), aFunction))),
  namespaces: either(oneOf('strip'), recordOf(aString)),
  trim: aBoolean,
  lossless: aBoolean,
  attributes: oneOf('group', 'merge', 'beside', 'skip'),
  attributesKey: aString,
  valueKey: aString,
  root: aBoolean,
  rename: aFunction,
  isItem: aFunction,
  reviver: aFunction,
  ...READ_RULES,
};

export function checkDecodeOptions<Options extends DecodeOptions>(
  given: Options | undefined,
  rules: Rules<Options>,
): Options {
  const options = checkOptions(given, rules);
  const { lossless, arrays, twinsAsArray, isItem, attributes, namespaces } = options;
  if (lossless && (arrays?.length || twinsAsArray || isItem || attributes === 'beside')) {
    throw invalidOption(
      `With "lossless", children stay in one ordered list, so "arrays", "twinsAsArray", "isItem" and attributes: 'beside' cannot apply.`,
    );
  }
  if (typeof namespaces === 'object') {
    const bad = Object.keys(namespaces).find((prefix) => prefix !== '' && !isNcName(prefix));
    if (bad !== undefined)
      throw invalidOption(`"namespaces" maps prefixes to URIs, and "${bad}" is no prefix.`);
    const uris = Object.values(namespaces);
    if (new Set(uris).size < uris.length)
      throw invalidOption('"namespaces" gives one namespace two prefixes.');
  }
  return options;
}
