import { createHash } from 'node:crypto';
import type { XmlReadOptions } from '@xml/core';
import { ByteDecoder } from '@xml/core/internal/charsets';
import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { withSilentRepairs } from '@xml/core/internal/options';
import { XmlReader } from '@xml/core/internal/reader';
import { concatBytes } from '@xml/core/internal/runtime';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import { createByteWriter, documentLike, parseKeepingEntities } from '@xml/document/internal';
import { declaring, splitDeclaration, storedAs } from '@xml/document/internal/text';
import { Replay } from '../io/replay.js';
import { Layout, layOut } from '../layout.js';
import { LayoutSurvey } from './survey.js';

export interface FormatOptions {
  readonly reading: XmlReadOptions;
  readonly unit: string;
  readonly inline: readonly string[];
  readonly outputEncoding: string | undefined;
}

export interface FormatResult {
  readonly isChanged: boolean;
  readonly breaksSignature: boolean;
}

/** Formats one document in flat memory. Nothing is written before all of it is known to be well-formed. */
export async function format(
  chunks: AsyncIterable<Uint8Array>,
  write: (bytes: Uint8Array) => unknown,
  options: FormatOptions,
): Promise<FormatResult> {
  const replay = new Replay();
  const [before, after] = [createHash('sha256'), createHash('sha256')];
  try {
    const survey = new LayoutSurvey(options.inline);
    const reader = new XmlReader(IGNORE_EVENTS, { ...options.reading, keepsUnknownEntities: true });
    const decoder = new ByteDecoder(options.reading.encoding);
    for await (const chunk of chunks) {
      reader.write(chunk);
      survey.tokens.write(decoder.decode(chunk, false).text, false);
      before.update(chunk);
      replay.add(chunk);
    }
    reader.end(new Uint8Array());
    survey.tokens.write(decoder.decode(new Uint8Array(), true).text, true);

    const layout = new Layout(survey, options.unit);
    const pieces = reader.neededOptions
      ? withEntitiesWrittenOut(replay, options)
      : laidOut(replay, layout, options);
    for (const bytes of pieces) {
      after.update(bytes);
      await write(bytes);
    }
    const breaksSignature = survey.isSigned && (layout.hasReflowed || reader.neededOptions);
    return { isChanged: !before.digest().equals(after.digest()), breaksSignature };
  } finally {
    replay.close();
  }
}

function* laidOut(
  replay: Replay,
  layout: Layout,
  { reading, outputEncoding }: FormatOptions,
): Generator<Uint8Array> {
  const decoder = new ByteDecoder(reading.encoding);
  let head = '';
  let encode: ((xml: string) => Uint8Array) | undefined;
  const convert = (chunk: Uint8Array, isLast: boolean) => {
    const { text } = decoder.decode(chunk, isLast);
    if (encode) return encode(layout.write(text, isLast));
    head += text;
    // The declaration must be whole before it is put right.
    if (!text.includes('>')) return new Uint8Array();
    const stored = storedAs(head, decoder);
    const xml = outputEncoding === undefined ? stored.text : declaring(stored.text, outputEncoding);
    const isDeclared = splitDeclaration(xml).declaration !== undefined;
    encode = createByteWriter(
      outputEncoding ?? stored.encoding,
      isDeclared,
      outputEncoding ? undefined : stored.form && { ...stored.form, had: () => true },
    );
    return encode(layout.write(xml, isLast));
  };
  for (const chunk of replay.chunks()) yield convert(chunk, false);
  yield convert(new Uint8Array(), true);
}

/** The result must be readable without `--entity` or `--repair`. That takes the whole document in memory. */
function withEntitiesWrittenOut(
  replay: Replay,
  { reading, unit, outputEncoding, inline }: FormatOptions,
): Uint8Array[] {
  const document = parseKeepingEntities(concatBytes([...replay.chunks()]), withSilentRepairs(reading));
  if (outputEncoding !== undefined) document.setEncoding(outputEncoding);
  return [documentLike(document, layOut(sourceTextOf(openSource(document)), unit, inline)).toBytes()];
}
