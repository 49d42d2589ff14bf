import type { XmlSource } from '@xml/core';
import { checkOptions } from '@xml/core/internal/options';
import { readSource } from '@xml/core/internal/source';
import { withFilters } from './filters.js';
import { ObjectBuilder } from './object-builder.js';
import { checkDecodeOptions, DECODE_RULES, type DecodeOptions, type XmlData } from './options.js';
import { Patterns } from './patterns.js';

/**
 * Parses XML into plain objects. Values stay strings unless you set `types`, and attributes are under
 * `'@attributes'`.
 *
 * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
 * @param options - Which elements are always lists, which values are converted, and how names are treated.
 * @returns An object whose one key is the root element.
 * @throws `XmlException` with `INVALID_OPTION`, `CONVERSION_FAILED`, `KEY_COLLISION`, or a reading code such
 * as `MISMATCHED_TAG` if the XML is not well-formed.
 * @example
 * ```ts
 * decode('<order><qty>2</qty></order>', { types: { qty: 'number' } }); // { order: { qty: 2 } }
 * ```
 */
export function decode<T = XmlData>(source: XmlSource, options?: DecodeOptions): T {
  const checked = checkDecodeOptions(options, DECODE_RULES);
  return decodeMatching(source, checked, new Patterns(checked)) as T;
}

/** For options that are checked, and their patterns. */
export function decodeMatching(source: XmlSource, options: DecodeOptions, patterns: Patterns): unknown {
  const { encoding, entities, unknownEntities, repair, limits } = options;
  const builder = new ObjectBuilder(options, patterns);
  const reading = {
    encoding,
    entities,
    unknownEntities,
    repair,
    limits,
    leavesUndeclared: true,
    inherit: 'used',
  } as const;
  readSource(source, withFilters(builder, builder, options), reading);
  return builder.result;
}

/**
 * `decode` with options that apply to every call.
 *
 * @example
 * ```ts
 * const decoder = new XmlDecoder({ arrays: ['item'] });
 * decoder.decode('<list><item>a</item></list>'); // { list: { item: ['a'] } }
 * ```
 */
export class XmlDecoder {
  readonly #options: DecodeOptions;

  /**
   * Checks and keeps the options.
   *
   * @param options - As for `decode`.
   * @throws `XmlException` with `INVALID_OPTION`.
   */
  constructor(options?: DecodeOptions) {
    this.#options = checkDecodeOptions(options, DECODE_RULES);
  }

  /**
   * Parses XML into plain objects. It throws as the function `decode` does.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - Each replaces the constructor's option of that name.
   */
  decode<T = XmlData>(source: XmlSource, options?: DecodeOptions): T {
    return decode<T>(source, { ...this.#options, ...checkOptions(options, DECODE_RULES) });
  }
}
