import type { XmlSource } from '@xml/core';
import { checkOptions } from '@xml/core/internal/options';
import { readSource } from '@xml/core/internal/source';
import { withFilters } from './filters.js';
import { ObjectBuilder } from './object-builder.js';
import { checkDecodeOptions, DECODE_RULES, type DecodeOptions, type XmlData } from './options.js';
import { Patterns } from './patterns.js';

/** Turns XML into plain objects. Values stay strings unless `types` says otherwise. */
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

/** `decode` with options that hold for every call. */
export class XmlDecoder {
  readonly #options: DecodeOptions;

  constructor(options?: DecodeOptions) {
    this.#options = checkDecodeOptions(options, DECODE_RULES);
  }

  /** An option given here replaces the constructor's option of that name. */
  decode<T = XmlData>(source: XmlSource, options?: DecodeOptions): T {
    return decode<T>(source, { ...this.#options, ...checkOptions(options, DECODE_RULES) });
  }
}
