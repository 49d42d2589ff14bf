import type { ChunkSource, XmlIssue, XmlReadOptions, XmlSource } from '@xml/core';
import type { XmlHandler } from '@xml/core/internal/events';
import { checkChunkSource, XmlReader } from '@xml/core/internal/reader';
import { keepShapes } from '@xml/core/internal/runtime';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import { readRecords, StringCopier } from '@xml/decoder/internal';
import { Checker, type Translations, validationFailed } from '@xml/schema/internal';
import type { BindingDecodeOptions, StreamOptions } from '../options.js';
import type { Plan } from '../plan.js';
import { BoundObjectBuilder } from './object-builder.js';
import { RecordFilter } from './record-filter.js';

function checkerFor(plan: Plan, { validate = true, limits }: BindingDecodeOptions): Checker {
  const checker = new Checker(plan.model, validate ? limits : { maxErrors: 0 });
  checker.roots = plan.roots;
  return checker;
}

function readerFor(checker: Checker, options: XmlReadOptions, handler: XmlHandler = checker): XmlReader {
  const reader = new XmlReader(handler, options);
  checker.locator = reader;
  return reader;
}

function readWhole(checker: Checker, source: XmlSource, options: XmlReadOptions): void {
  const open = openSource(source, options);
  readerFor(checker, { ...options, limits: open.limits }).end(sourceTextOf(open));
}

function refuseFaults(checker: Checker): void {
  const issues = checker.finish();
  if (issues.length > 0) throw validationFailed(issues);
}

/** Throws if the source is not well-formed. The function that it returns gives the faults against the schema. */
export function readChecked(
  plan: Plan,
  source: XmlSource,
  options: XmlReadOptions,
): (translations?: Translations) => XmlIssue[] {
  const checker = checkerFor(plan, options);
  readWhole(checker, source, options);
  return (translations) => checker.finish(translations);
}

export function readData(
  plan: Plan,
  source: XmlSource,
  options: BindingDecodeOptions,
): { data: unknown; checker: Checker } {
  const checker = checkerFor(plan, options);
  const builder = new BoundObjectBuilder(plan, checker.context);
  checker.next = builder;
  readWhole(checker, source, options);
  const [key, value] = builder.result as [string, unknown];
  return { data: { [key]: value }, checker };
}

export function decode(plan: Plan, source: XmlSource, options: BindingDecodeOptions): unknown {
  const { data, checker } = readData(plan, source, options);
  if (options.validate !== false) refuseFaults(checker);
  return data;
}

export function decodeStream(
  plan: Plan,
  input: ChunkSource,
  options: StreamOptions,
): AsyncGenerator<unknown, void> {
  checkChunkSource(input);
  const validates = options.validate !== false;
  const checker = checkerFor(plan, options);
  const filter = new RecordFilter(plan, checker, options.each, validates);
  checker.next = filter;
  const reader = readerFor(checker, options, new StringCopier(checker));
  return readRecords(input, reader, filter.records, () => validates && refuseFaults(checker));
}

// Neither is used before the first event.
keepShapes(new BoundObjectBuilder(undefined as never, undefined as never));
