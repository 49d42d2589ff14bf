import { createReadStream, readFileSync, statSync } from 'node:fs';
import { XmlException } from '@xml/core';
import { fileError } from '@xml/core/internal/files';
import '@xml/document/internal/charsets';
import { checkFitsString } from '@xml/core/internal/charsets';
import { messageOf } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { concatBytes } from '@xml/core/internal/runtime';
import { MislabelDetector } from './mislabel.js';
import type { Reporter } from './reporter.js';

/** A file, or standard input for `-`. Gzip is known by its first bytes, not by the name. */
export class Input {
  readonly name: string;
  /** None for standard input. */
  readonly path: string | undefined;
  /** Known from the first chunk on. */
  isGzipped = false;
  readonly #reporter: Reporter;
  readonly #mislabel: MislabelDetector | undefined;

  constructor(path: string, reporter: Reporter, hasKnownCharset: boolean) {
    this.path = path === '-' ? undefined : path;
    this.name = this.path ?? '<stdin>';
    this.#reporter = reporter;
    this.#mislabel = hasKnownCharset ? undefined : new MislabelDetector();
  }

  async bytes(): Promise<Uint8Array> {
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of this.chunks()) {
      length += chunk.length;
      checkFitsString(length);
      chunks.push(chunk);
    }
    return concatBytes(chunks);
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of unzipped(this.#stored(), this)) {
      this.#mislabel?.see(chunk);
      yield chunk;
    }
    const label = this.#mislabel?.wrongLabel;
    if (label === undefined) return;
    this.#reporter.warn({
      code: 'MISLABELLED_ENCODING',
      file: this.name,
      message: `The file declares ${label}, but its bytes look like UTF-8, so accents may come out wrong. To read it as UTF-8, pass --encoding UTF-8.`,
    });
  }

  async *#stored(): AsyncGenerator<Uint8Array> {
    const { path } = this;
    const { input } = this.#reporter.streams;
    if (path === undefined && input().isTTY) throw invalidOption('Name a file, or pipe one in.');
    try {
      const size = path === undefined ? undefined : statSync(path).size;
      let bytesRead = 0;
      for await (const chunk of path === undefined ? input() : chunksOfFile(path, size)) {
        bytesRead += chunk.length;
        this.#reporter.progress.update(this.name, bytesRead, size);
        yield chunk;
      }
    } catch (cause) {
      throw fileError('read', this.name, cause);
    }
  }
}

const CHUNK_LENGTH = 65_536;

/** A stream takes longer to set up than a small file takes to read. A pipe has the size 0. */
function chunksOfFile(path: string, size = 0): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  return size > 0 && size <= CHUNK_LENGTH ? [readFileSync(path)] : createReadStream(path);
}

async function* unzipped(stored: AsyncGenerator<Uint8Array>, input: Input): AsyncGenerator<Uint8Array> {
  let head: Uint8Array = new Uint8Array();
  while (head.length < 2) {
    const next = await stored.next();
    if (next.done) break;
    head = concatBytes([head, next.value]);
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* stored;
    } finally {
      await stored.return(undefined);
    }
  }
  input.isGzipped = head[0] === 0x1f && head[1] === 0x8b;
  if (!input.isGzipped) return yield* all();
  const [{ pipeline, Readable }, { createGunzip }] = await Promise.all([
    import('node:stream'),
    import('node:zlib'),
  ]);
  try {
    yield* pipeline(Readable.from(all()), createGunzip({ chunkSize: 65_536 }), () => {});
  } catch (cause) {
    if (cause instanceof XmlException) throw cause;
    throw new XmlException('INVALID_BYTES', `The gzip data is damaged: ${messageOf(cause)}.`, { cause });
  }
}
