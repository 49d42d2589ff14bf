import { createReadStream, statSync } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { XmlException } from '@xml/core';
import { checkFitsString, concatBytes, invalidOption, messageOf } from '@xml/core/internal';
import { fileError } from '@xml/core/internal/files';
// It lends the reader its rarer charsets.
import '@xml/document';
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
    if (path === undefined && process.stdin.isTTY) throw invalidOption('Name a file, or pipe one in.');
    try {
      const size = path === undefined ? undefined : statSync(path).size;
      let bytesRead = 0;
      for await (const chunk of path === undefined ? process.stdin : createReadStream(path)) {
        bytesRead += chunk.length;
        this.#reporter.progress.update(this.name, bytesRead, size);
        yield chunk;
      }
    } catch (cause) {
      throw fileError('read', this.name, cause);
    }
  }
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
  try {
    yield* pipeline(Readable.from(all()), createGunzip({ chunkSize: 65_536 }), () => {});
  } catch (cause) {
    if (cause instanceof XmlException) throw cause;
    throw new XmlException('INVALID_BYTES', `The gzip data is damaged: ${messageOf(cause)}.`, { cause });
  }
}
