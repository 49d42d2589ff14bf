import type { ChunkSource } from '@xml/core';
import {
  aString,
  checkArgument,
  checkChunkSource,
  piecesOf,
  type Rules,
  XmlReader,
} from '@xml/core/internal';
import { NamespaceFilter } from './namespace-filter.js';
import { ObjectBuilder } from './object-builder.js';
import { checkDecodeOptions, DECODE_RULES, type DecodeOptions, type XmlData } from './options.js';
import { Patterns } from './patterns.js';
import { StringCopier } from './string-copier.js';

export interface DecodeStreamOptions extends DecodeOptions {
  /** The pattern of the elements to yield. One inside another is part of the outer one. */
  each: string;
}

const RULES: Rules<DecodeStreamOptions> = { each: aString, ...DECODE_RULES };

/**
 * Yields the value of each matching element, and keeps nothing else. It reads only as fast as you take records.
 * Leaving the loop closes the input. The records before a fault come first, then the error.
 */
export function decodeStream<T = XmlData>(
  input: ChunkSource,
  options: DecodeStreamOptions,
): AsyncGenerator<T, void> {
  const checked = checkDecodeOptions(options, RULES);
  checkArgument('The option "each"', checked.each, aString);
  checkChunkSource(input);
  const records: T[] = [];
  const builder = new ObjectBuilder(checked, new Patterns(checked, checked.each), (record) =>
    records.push(record as T),
  );
  const copier = new StringCopier(builder);
  const reader = new XmlReader(
    checked.namespaces ? new NamespaceFilter(copier, checked.namespaces) : copier,
    checked,
  );
  return readRecords(input, reader, records);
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
