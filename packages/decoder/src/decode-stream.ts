import type { ChunkSource } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, aString, checkArgument, either, listOf, oneOf } from '@xml/core/internal/options';
import {
  checkChunkSource,
  closingOnError,
  DocumentRun,
  piecesOf,
  XmlReader,
} from '@xml/core/internal/reader';
import { withFilters } from './filters.js';
import { ObjectBuilder } from './object-builder.js';
import type { DecodingElement } from './open-element.js';
import { checkDecodeOptions, DECODE_RULES, type DecodeOptions, type XmlData } from './options.js';
import { Patterns } from './patterns.js';
import { StringCopier } from './string-copier.js';

/** The options of `decodeStream`. */
export interface DecodeStreamOptions extends DecodeOptions {
  /**
   * The name or path of the elements to yield, such as `'catalog/product'`. One inside another is part of the
   * outer one.
   */
  each: string;
  /**
   * Reads a sequence of root elements, as in a log, or whole documents one after the other.
   * @defaultValue false
   */
  multipleRoots?: boolean;
}

/** The options of `decodeStream` for several kinds of element. */
export interface DecodeRecordsOptions extends Omit<DecodeStreamOptions, 'each'> {
  /** The names or paths of the elements to yield. Each result is then `{ name, value, parents }`. */
  each: readonly string[];
}

/** What `decodeStream` yields when `each` is a list. */
export interface XmlRecord<T = XmlData[string]> {
  /** The element's key. */
  name: string;
  /** Its decoded content. */
  value: T;
  /** The elements around it, from the root down. */
  parents: { name: string; attributes: XmlData }[];
}

type Options = DecodeStreamOptions | DecodeRecordsOptions;

export const somePatterns = either(aString, listOf(aString));
const RULES: Rules<Options> = {
  each: somePatterns,
  multipleRoots: aBoolean,
  ...DECODE_RULES,
  doctype: oneOf(false),
};

/**
 * Yields the elements that match any of several patterns, each with its name and its parents' attributes.
 *
 * @param input - A Node stream, a web stream, or an iterable of chunks.
 * @param options - `each` as a list, and any option of `decode`.
 * @throws `XmlException` with `CONVERSION_FAILED`, or a reading code such as `MISMATCHED_TAG` if the XML is
 * not well-formed.
 * @example
 * ```ts
 * for await (const { name, value } of decodeStream(stream, { each: ['title', 'item'] })) {
 *   console.log(name, value);
 * }
 * ```
 */
export function decodeStream<T = XmlData[string]>(
  input: ChunkSource,
  options: DecodeRecordsOptions,
): AsyncGenerator<XmlRecord<T>, void>;
/**
 * Reads a document of any size, and yields the value of each matching element. It reads only as fast as you
 * take records, and leaving the loop closes the input. The records before an error are yielded first.
 *
 * @param input - A Node stream, a web stream, or an iterable of chunks.
 * @param options - `each`, and any option of `decode`.
 * @throws `XmlException` with `CONVERSION_FAILED`, or a reading code such as `MISMATCHED_TAG` if the XML is
 * not well-formed.
 * @example
 * ```ts
 * for await (const product of decodeStream(stream, { each: 'catalog/product' })) {
 *   console.log(product.name);
 * }
 * ```
 */
export function decodeStream<T = XmlData>(
  input: ChunkSource,
  options: DecodeStreamOptions,
): AsyncGenerator<T, void>;
export function decodeStream(input: ChunkSource, options: Options): AsyncGenerator<unknown, void> {
  return closingOnError(input, () => {
    const checked = checkDecodeOptions(options, RULES);
    checkArgument('The option "each"', checked.each, somePatterns);
    return streamMatching(input, checked, new Patterns(checked, checked.each));
  });
}

/** For options that are checked, and their patterns. */
export function streamMatching(
  input: ChunkSource,
  options: Options,
  patterns: Patterns,
): AsyncGenerator<unknown, void> {
  checkChunkSource(input);
  const records: unknown[] = [];
  const builder: ObjectBuilder = new ObjectBuilder(options, patterns, (value, element) =>
    records.push(
      typeof options.each === 'string'
        ? value
        : { name: element.name, value, parents: parentsOf(element, builder) },
    ),
  );
  const run = options.multipleRoots
    ? new DocumentRun(typeof input !== 'string' && !options.encoding)
    : undefined;
  const handler = withFilters(new StringCopier(builder), builder, options);
  return readRecords(input, new XmlReader(handler, { ...options, run, leavesUndeclared: true }), records);
}

function parentsOf(record: DecodingElement, { shaper }: ObjectBuilder): XmlRecord['parents'] {
  const parents = [];
  for (let element = record.parent; element?.parent; element = element.parent) {
    element.attributes ??= element.given && shaper.attributesOf(element, element.given);
    parents.push({ name: element.name, attributes: { ...element.attributes } });
  }
  return parents.reverse();
}

/** Feeds the reader, and yields the records that it adds to the list. `finish` may still refuse the document. */
export async function* readRecords<T>(
  input: ChunkSource,
  reader: XmlReader,
  records: T[],
  finish?: () => void,
): AsyncGenerator<T, void> {
  let isWaitingForInput = true;
  try {
    for await (const piece of piecesOf(input)) {
      isWaitingForInput = false;
      reader.write(piece);
      for (const record of records.splice(0)) yield record;
      isWaitingForInput = true;
    }
    isWaitingForInput = false;
    reader.end();
    finish?.();
  } catch (error) {
    try {
      if (isWaitingForInput) reader.flush();
    } catch {
      // The input's own failure is the one to report.
    }
    yield* records;
    throw error;
  }
  yield* records;
}
