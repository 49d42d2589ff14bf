import type { DomNode, XmlReadOptions } from '@xml/core';
import { isDomNode } from '@xml/core/internal/dom';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aString,
  checkOptions,
  either,
  invalidOption,
  listOf,
  oneOf,
  READ_RULES,
  rule,
} from '@xml/core/internal/options';

/** Which canonical form to write, and of which nodes. */
export interface CanonicalOptions extends Omit<XmlReadOptions, 'encoding'> {
  /**
   * Keeps comments.
   * @defaultValue false
   */
  withComments?: boolean;
  /**
   * Exclusive XML Canonicalization 1.0.
   * @defaultValue false
   */
  exclusive?: boolean;
  /** With `exclusive`, prefixes to treat as the inclusive form does. `'#default'` is the default namespace. */
  inclusivePrefixes?: readonly string[];
  /**
   * The version of the inclusive form.
   * @defaultValue `'1.0'`
   */
  version?: '1.0' | '1.1';
  /** An XPath node set from the source's DOM. Only these nodes are written. */
  nodes?: readonly DomNode[];
  /**
   * Treats an element as if cut out of its file: it inherits only the prefixes that it uses. Give one of its
   * ancestors to cut there instead.
   */
  detached?: boolean | DomNode;
  /** Nodes of the source's DOM to leave out with all inside them, as an enveloped signature is. */
  exclude?: DomNode | readonly DomNode[];
}

/** The options of `canonicalizeToBytes`. */
export interface CanonicalBytesOptions extends CanonicalOptions {
  /**
   * The charset of the result.
   * @defaultValue `'UTF-8'`, the only one that the standards know
   */
  encoding?: 'UTF-8' | 'ISO-8859-1';
  /**
   * Writes `'` and `"` in text as `&apos;` and `&quot;`.
   * @defaultValue false
   */
  escapeQuotes?: boolean;
  /**
   * Drops whitespace between tags.
   * @defaultValue false
   */
  flatten?: boolean;
}

const aNode = rule('a DOM node', isDomNode);
const { encoding: _, ...READING } = READ_RULES;

export const CANONICAL_RULES: Rules<CanonicalOptions> = {
  withComments: aBoolean,
  exclusive: aBoolean,
  inclusivePrefixes: listOf(aString),
  version: oneOf('1.0', '1.1'),
  nodes: listOf(rule('a node', (value) => Object(value).nodeType !== undefined)),
  detached: either(aBoolean, aNode),
  exclude: either(aNode, listOf(aNode)),
  ...READING,
};

export const BYTES_RULES: Rules<CanonicalBytesOptions> = {
  ...CANONICAL_RULES,
  encoding: oneOf('UTF-8', 'ISO-8859-1'),
  escapeQuotes: aBoolean,
  flatten: aBoolean,
};

export function checkCanonicalOptions<Options extends CanonicalOptions>(
  given: Options | undefined,
  rules: Rules<Options>,
): Options {
  const options = checkOptions(given, rules);
  if (options.exclusive && options.version === '1.1')
    throw invalidOption('The exclusive form has no version 1.1.');
  if (options.inclusivePrefixes?.length && !options.exclusive)
    throw invalidOption('"inclusivePrefixes" needs "exclusive".');
  if (options.nodes && (options.detached || options.exclude)) {
    throw invalidOption('"nodes" says exactly what is written, so "detached" and "exclude" cannot apply.');
  }
  return options;
}

/** The prefix list, with `''` for the default namespace. */
export function inclusivePrefixesOf({ inclusivePrefixes = [] }: CanonicalOptions): Set<string> {
  return new Set(inclusivePrefixes.map((prefix) => (prefix === '#default' ? '' : prefix)));
}
