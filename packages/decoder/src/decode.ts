import type { XmlSource } from '@xml/core';
import { checkOptions, readSource } from '@xml/core/internal';
import { NamespaceFilter } from './namespace-filter.js';
import { ObjectBuilder } from './object-builder.js';
import { checkDecodeOptions, DECODE_RULES, type DecodeOptions, type XmlData } from './options.js';
import { Patterns } from './patterns.js';

/** Turns XML into plain objects. Values stay strings unless `types` says otherwise. */
export function decode<T = XmlData>(source: XmlSource, options?: DecodeOptions): T {
  const checked = checkDecodeOptions(options, DECODE_RULES);
  const { namespaces, encoding, entities, unknownEntities, limits } = checked;
  const builder = new ObjectBuilder(checked, new Patterns(checked));
  const handler = namespaces ? new NamespaceFilter(builder, namespaces) : builder;
  readSource(source, handler, { encoding, entities, unknownEntities, limits, inherit: 'used' });
  return builder.result as T;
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
