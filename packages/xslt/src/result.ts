import type { Bytes } from '@xml/core';
import { asLimit, checkOptions } from '@xml/core/internal/options';
import type { OpenSource } from '@xml/core/internal/source';
import { OPEN_DOCUMENT } from '@xml/core/internal/source';
import { charsetFor } from '@xml/document/internal';
import type { OutputOptions } from './options.js';
import type { OutputSettings } from './output/options.js';
import { OUTPUT_RULES } from './output/options.js';
import type { Recording } from './output/recording.js';
import { serialize } from './output/serializer.js';

/** @internal */
export let eventsOf: (result: TransformResult) => { events: Recording; settings: OutputSettings };

/** The output of a stylesheet. If it is one XML document, you can pass it to any function that reads XML. */
export class TransformResult {
  /** What `xsl:result-document` made, by href. Nothing is written anywhere. */
  readonly documents: ReadonlyMap<string, TransformResult>;
  readonly #events: Recording;
  readonly #settings: OutputSettings;

  static {
    eventsOf = (result) => ({ events: result.#events, settings: result.#settings });
  }

  /** @internal */
  constructor(
    events: Recording,
    settings: OutputSettings,
    documents: ReadonlyMap<string, TransformResult> = new Map(),
  ) {
    this.#events = events;
    this.#settings = settings;
    this.documents = documents;
  }

  /** How other packages recognize a result. */
  get [Symbol.toStringTag](): 'TransformResult' {
    return 'TransformResult';
  }

  /**
   * Serializes the result, as `xsl:output` says.
   *
   * @param output - Overrides the attributes of `xsl:output`.
   */
  toString(output?: OutputOptions): string {
    try {
      const settings = { ...this.#settings, ...checkOptions(output, OUTPUT_RULES) };
      const hasMark = settings.byteOrderMark && !charsetFor(settings.encoding ?? 'UTF-8').holds;
      return (hasMark ? '\uFEFF' : '') + serialize(this.#events, settings);
    } catch (error) {
      throw asLimit(error);
    }
  }

  /**
   * Serializes the result in its encoding.
   *
   * @param output - Overrides the attributes of `xsl:output`.
   * @throws `XmlException` with `UNENCODABLE_CHARACTER` if the charset lacks a character that no reference
   * can replace.
   */
  toBytes(output?: OutputOptions): Bytes {
    const text = this.toString(output);
    const { encode, byteOrderMark } = charsetFor(output?.encoding ?? this.#settings.encoding ?? 'UTF-8');
    const needsMark = byteOrderMark && (output?.byteOrderMark ?? this.#settings.byteOrderMark) === undefined;
    return encode(needsMark ? `\uFEFF${text}` : text) as Bytes;
  }

  /** @internal */
  [OPEN_DOCUMENT](): OpenSource {
    return { content: serialize(this.#events, { method: 'xml', omitXmlDeclaration: true }) };
  }
}
