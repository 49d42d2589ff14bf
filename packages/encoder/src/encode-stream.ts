import type { Bytes } from '@xml/core';
import { XmlException } from '@xml/core';
import { createByteWriter } from '@xml/document/internal';
import { DataWalker } from './data-walker.js';
import { checkEncodeOptions, type EncodeOptions, encodingOf } from './options.js';
import { forVersion } from './version.js';
import type { Walker } from './walker.js';

const CHUNK_LENGTH = 65_536;
/** A slow list's items go out after this many milliseconds, though the chunk is not full. */
const PATIENCE = 100;

/**
 * Writes a document of any size, and yields its bytes in chunks. Leaving the loop closes the lists that are
 * being read.
 *
 * @param data - As for `stringify`. Any list may be an iterable or an async iterable, and is read only as
 * fast as you take chunks.
 * @param options - The charset, the indentation, and a root to put around the data.
 * @throws `XmlException` with the codes of `stringify`. The chunks before an error are not a whole document.
 * @example
 * ```ts
 * for await (const chunk of encodeStream({ catalog: { product: rows } })) process.stdout.write(chunk);
 * ```
 */
export function encodeStream(data: unknown, options?: EncodeOptions): AsyncGenerator<Bytes, void> {
  const checked = checkEncodeOptions(options);
  return writeChunks(new DataWalker(data, checked), checked);
}

export async function* writeChunks(walker: Walker, options: EncodeOptions): AsyncGenerator<Bytes, void> {
  const encode = createByteWriter(encodingOf(options), options.declaration !== false);
  const takeBytes = () => {
    try {
      return encode(forVersion(walker.writer.take(), options));
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      // Its line would count from the start of this chunk.
      throw new XmlException(error.code, error.getErrors()[0].message, { excerpt: error.excerpt });
    }
  };
  try {
    let sentAt = Date.now();
    for (let pause = walker.run(CHUNK_LENGTH); pause !== 'done'; pause = walker.run(CHUNK_LENGTH)) {
      if (pause === 'full' || (walker.writer.holds(1) && Date.now() - sentAt >= PATIENCE)) {
        yield takeBytes();
        sentAt = Date.now();
      }
      if (pause === 'waiting') await walker.pull();
    }
    yield takeBytes();
  } finally {
    for (const iterator of walker.openIterators()) await iterator.return?.();
  }
}
