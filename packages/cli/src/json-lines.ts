import { XmlException } from '@xml/core';
import { ByteDecoder } from '@xml/core/internal/charsets';
import { withPlace } from '@xml/core/internal/errors';
import { MAX_STRING_LENGTH, tooLong } from '@xml/core/internal/options';
import { isPlainObject } from '@xml/core/internal/runtime';
import type { XmlRecord } from '@xml/decoder';

/** The lines of a text that comes in chunks, each with its line feed. */
export async function* linesOf(
  chunks: AsyncIterable<Uint8Array>,
  encoding?: string,
): AsyncGenerator<string, void> {
  const decoder = new ByteDecoder(encoding);
  let rest = '';
  let line = 1;
  function* complete(chunk: Uint8Array, isLast: boolean): Generator<string> {
    const { text, faulty } = decoder.decode(chunk, isLast);
    for (const part of text.split(/(?<=\n)/)) {
      if (rest.length + part.length > MAX_STRING_LENGTH) throw tooLong('One line');
      rest += part;
      if (!part.endsWith('\n')) break;
      yield rest;
      rest = '';
      line++;
    }
    if (faulty) throw withPlace(decoder.fault(), { line, column: rest.length + 1 });
  }
  for await (const chunk of chunks) yield* complete(chunk, false);
  yield* complete(new Uint8Array(), true);
  if (rest !== '') yield rest;
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text.trim());
    return true;
  } catch {
    return false;
  }
}

/** Whether it is a line that `to-json` writes for several `--each`. */
export function isRecord(value: unknown): value is XmlRecord {
  return (
    isPlainObject(value) &&
    typeof value.name === 'string' &&
    'value' in value &&
    Array.isArray(value.parents) &&
    value.parents.every((parent) => typeof parent?.name === 'string')
  );
}

/** The document's content, with such records back inside their parents. Equal parents in a row are one element. */
export async function* nested(values: AsyncIterator<unknown>): AsyncGenerator<object> {
  let record: XmlRecord | undefined;
  const advance = async () => {
    const next = await values.next();
    if (!next.done && !isRecord(next.value))
      throw new XmlException(
        'INVALID_VALUE',
        'The first line has name, value and parents, and a later one does not.',
      );
    record = next.value;
  };
  async function* inside(path: string, depth: number): AsyncGenerator<object> {
    while (record && JSON.stringify(record.parents.slice(0, depth)) === path) {
      const { name, value, parents } = record;
      if (parents.length === depth) {
        yield { [name]: Array.isArray(value) ? [value] : value };
        await advance();
      } else {
        const children = inside(JSON.stringify(parents.slice(0, depth + 1)), depth + 1);
        yield { [parents[depth].name]: { '@attributes': parents[depth].attributes, '@children': children } };
      }
    }
  }
  await advance();
  yield* inside('[]', 0);
}
