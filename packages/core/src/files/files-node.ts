import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { withPlace } from '../errors/exception.js';
import { fileError } from './file-error.js';

export { fileError };

/** Hands a file's bytes to `use`, and names the file in any fault. */
export function withFile<T>(path: string, use: (bytes: Uint8Array) => T): T {
  let bytes: Uint8Array;
  try {
    bytes = fs.readFileSync(path);
  } catch (cause) {
    throw fileError('read', path, cause);
  }
  try {
    return use(bytes);
  } catch (error) {
    throw withPlace(error, { file: path });
  }
}

const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);
const MAX_LINKS = 40;

/** Where the links at the end of a path lead: to a file, which need not exist, or to one of our descriptors. */
export function destinationOf(given: string): string | number {
  let path = resolve(given);
  for (let links = 0; links < MAX_LINKS && fs.existsSync(dirname(path)); links++) {
    path = join(fs.realpathSync(dirname(path)), basename(path));
    const descriptor = DESCRIPTOR.exec(path);
    if (descriptor) return Number(descriptor[1]);
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    path = resolve(dirname(path), fs.readlinkSync(path));
  }
  return path;
}

export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += fs.writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      // An inherited pipe is full, and does not block.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function keepOwnerAndMode(descriptor: number, old: fs.Stats): void {
  // Only root may give a file away, but a member of the group may keep that.
  for (const owner of [old.uid, -1]) {
    try {
      fs.fchownSync(descriptor, owner, old.gid);
      break;
    } catch {}
  }
  fs.fchmodSync(descriptor, old.mode);
}

/** A file that takes the place of the old one only when it is complete. Missing folders are made. */
export class AtomicFile {
  readonly #path: string;
  #descriptor: number | undefined;
  #isInherited = false;
  #move: { from: string; to: string } | undefined;

  constructor(path: string) {
    this.#path = path;
    this.#attempt(() => {
      const to = destinationOf(path);
      // Opening /dev/stdout anew would lose its position, and so what `>>` is to keep.
      if (typeof to === 'number') {
        this.#descriptor = to;
        this.#isInherited = true;
        return;
      }
      const old = fs.statSync(path, { throwIfNoEntry: false });
      // A device or a pipe is written to and never replaced.
      if (old && !old.isFile()) {
        this.#descriptor = fs.openSync(path, 'w');
        return;
      }
      fs.mkdirSync(dirname(to), { recursive: true });
      this.#move = { from: join(dirname(to), `.${crypto.randomUUID()}.tmp`), to };
      this.#descriptor = fs.openSync(this.#move.from, 'wx');
      if (old) keepOwnerAndMode(this.#descriptor, old);
    });
  }

  write(data: string | Uint8Array): void {
    this.#attempt(() => writeAll(this.#descriptor as number, data));
  }

  /** The slow part of `commit`, for a caller that may still change its mind after it. */
  finishWriting(): void {
    this.#attempt(() => {
      if (this.#move && this.#descriptor !== undefined) fs.fsyncSync(this.#descriptor);
      this.#close();
    });
  }

  commit(): void {
    this.finishWriting();
    this.#attempt(() => {
      if (this.#move) fs.renameSync(this.#move.from, this.#move.to);
      this.#move = undefined;
    });
  }

  /** Leaves the old file as it was. After `commit` it does nothing. */
  discard(): void {
    this.#close();
    if (this.#move) fs.rmSync(this.#move.from, { force: true });
  }

  #close(): void {
    if (this.#descriptor !== undefined && !this.#isInherited) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #attempt(step: () => void): void {
    try {
      step();
    } catch (cause) {
      this.discard();
      throw fileError('write', this.#path, cause);
    }
  }
}

export function replaceFile(path: string, chunks: Iterable<string | Uint8Array>): void {
  const file = new AtomicFile(path);
  try {
    for (const chunk of chunks) file.write(chunk);
    file.commit();
  } finally {
    file.discard();
  }
}
