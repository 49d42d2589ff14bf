import type { XmlLimits } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aFunction,
  aString,
  checkOptions,
  either,
  oneOf,
  recordOf,
  rule,
  someLimits,
} from '@xml/core/internal/options';
import { checkCharset } from '@xml/document/internal/text';

/** A key and its value, as a `replacer` returns them. */
export type XmlEntry = readonly [key: string, value: unknown];

/** A namespace, and the prefix to put on every element that has none. Without a prefix it is the default one. */
export type XmlNamespace = readonly [uri: string, prefix?: string];

/** How XML is written by `stringify`, `XmlEncoder` and `encodeStream`. */
export interface EncodeOptions {
  /**
   * The charset to declare and to write bytes in. `null` is UTF-8 without saying so.
   * @defaultValue `'UTF-8'`
   */
  encoding?: string | null;
  /**
   * The version in the declaration.
   * @defaultValue `'1.0'`
   */
  version?: '1.0' | '1.1';
  /**
   * The `standalone` value in the declaration.
   * @defaultValue not declared
   */
  standalone?: boolean;
  /**
   * `false` leaves out the XML declaration.
   * @defaultValue true
   */
  declaration?: boolean;
  /**
   * A number of spaces, a string such as `'\t'`, or `false` for none. Text is never re-indented.
   * @defaultValue 2
   */
  indent?: boolean | number | string;
  /**
   * An element to put around the data.
   * @defaultValue the data's one key is the root
   */
  root?: string;
  /** The element for the items of a list that has no key: one inside a list, or the data itself. */
  itemName?: string;
  /** Prefixes to declare on the root, with `''` for the default namespace. */
  namespaces?: Readonly<Record<string, string>>;
  /** Another key for attributes, beside `'@attributes'`. */
  attributesKey?: string;
  /** Another key for text, beside `'@value'`. */
  valueKey?: string;
  /**
   * `false` writes `<a></a>` for `<a/>`.
   * @defaultValue true
   */
  selfClosing?: boolean;
  /** What `null` writes: nothing (`'omit'`, the default), an empty element, or one with `xsi:nil="true"`. */
  nulls?: 'omit' | 'empty' | 'nil';
  /**
   * What to do with characters that XML cannot hold. `'replace'` writes U+FFFD.
   * @defaultValue `'error'`
   */
  invalidCharacters?: 'error' | 'strip' | 'replace';
  /** Rewrites each key and value of an element into any number of entries; `undefined` keeps them. */
  replacer?: (key: string, value: unknown, element: string) => readonly XmlEntry[] | undefined;
  /** Bounds on the depth of the data, and on the markup in `'@xml'`. */
  limits?: XmlLimits;
}

export const ENCODE_RULES: Rules<EncodeOptions> = {
  encoding: either(aString, oneOf(null)),
  version: oneOf('1.0', '1.1'),
  standalone: aBoolean,
  declaration: aBoolean,
  indent: rule(
    'false, a number of spaces up to 16, or a string of spaces and tabs',
    (value) =>
      typeof value === 'boolean' ||
      (typeof value === 'string' && /^[ \t]*$/.test(value)) ||
      (Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 16),
  ),
  root: aString,
  itemName: aString,
  namespaces: recordOf(aString),
  attributesKey: aString,
  valueKey: aString,
  selfClosing: aBoolean,
  nulls: oneOf('omit', 'empty', 'nil'),
  invalidCharacters: oneOf('error', 'strip', 'replace'),
  replacer: aFunction,
  limits: someLimits,
};

export const aNamespace = rule(
  '[uri, prefix]',
  (value) =>
    Array.isArray(value) &&
    value.length <= 2 &&
    typeof value[0] === 'string' &&
    typeof (value[1] ?? '') === 'string',
);

export function checkEncodeOptions(given: EncodeOptions | undefined): EncodeOptions {
  const options = checkOptions(given, ENCODE_RULES);
  checkCharset(encodingOf(options));
  return options;
}

export function encodingOf(options: EncodeOptions): string {
  return options.encoding ?? 'UTF-8';
}

/** One level of indentation, or `''` for none. */
export function indentUnit({ indent = true }: EncodeOptions): string {
  return typeof indent === 'string' ? indent : ' '.repeat(indent === true ? 2 : Number(indent));
}
