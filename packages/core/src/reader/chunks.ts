import { describeValue, XmlException } from '../errors/exception.js';
import { isBytes, viewIfBuffer } from '../runtime/objects.js';
import { refusePath } from './not-a-path.js';

type Chunk = string | Uint8Array | ArrayBuffer;

interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A Node stream, a web stream, any iterable of bytes or strings, or one such chunk. */
export type ChunkSource = Chunk | Iterable<Chunk> | AsyncIterable<Chunk> | WebStream;

/** A larger chunk is cut up, so that only a few records wait at a time. */
const PIECE_LENGTH = 65_536;

export function checkChunkSource(input: unknown): void {
  const source = Object(viewIfBuffer(input));
  if (Symbol.iterator in source || Symbol.asyncIterator in source || 'getReader' in source) return;
  throw new XmlException(
    'INVALID_SOURCE',
    `Expected a stream or an iterable of chunks, but got ${describeValue(input)}.`,
  );
}

/** Runs the checks that come before reading. If they throw, nobody will read the input, so it is closed. */
export function closingOnError<T>(input: unknown, start: () => T): T {
  try {
    return start();
  } catch (error) {
    const stream = Object(input);
    const ignore = () => {};
    if (stream.destroy) stream.on?.('error', ignore).destroy();
    else Promise.resolve((stream.cancel ?? stream.return)?.call(stream)).catch(ignore);
    throw error;
  }
}

export async function* piecesOf(input: ChunkSource): AsyncGenerator<string | Uint8Array> {
  for await (const given of chunksOf(input)) {
    const chunk = viewIfBuffer(given);
    if (typeof chunk !== 'string' && !isBytes(chunk))
      throw new XmlException(
        'INVALID_SOURCE',
        `A chunk must be a string or a Uint8Array, not ${describeValue(chunk)}.`,
      );
    for (let start = 0; start < chunk.length; start += PIECE_LENGTH) {
      const end = start + PIECE_LENGTH;
      yield typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
    }
  }
}

function chunksOf(given: ChunkSource): Iterable<Chunk> | AsyncIterable<Chunk> {
  const input = viewIfBuffer(given);
  if (typeof input === 'string') refusePath(input);
  if (typeof input === 'string' || isBytes(input)) return [input];
  return 'getReader' in input ? readWebStream(input) : input;
}

/** Not every browser lets a stream be iterated. */
async function* readWebStream(stream: WebStream): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as Chunk;
  } finally {
    // On a stream that failed, this rejects with the error that is already on its way.
    await reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}
