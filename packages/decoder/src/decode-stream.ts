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

export interface DecodeStreamOptions extends DecodeOptions {
  /** The pattern of the elements to yield. One inside another is part of the outer one. */
  each: string;
  /** Reads a run of elements, or documents one after the other. Default: false. */
  multipleRoots?: boolean;
}

/** With a list of patterns, each result says what it is and where it stood. */
export interface DecodeRecordsOptions extends Omit<DecodeStreamOptions, 'each'> {
  each: readonly string[];
}

export interface XmlRecord<T = XmlData[string]> {
  name: string;
  value: T;
  /** From the root down. */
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
 * Yields the value of each matching element, and keeps nothing else. It reads only as fast as you take records.
 * Leaving the loop closes the input. The records before a fault come first, then the error.
 */
export function decodeStream<T = XmlData[string]>(
  input: ChunkSource,
  options: DecodeRecordsOptions,
): AsyncGenerator<XmlRecord<T>, void>;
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
