import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, withPlace, XmlException } from './exception.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

export function fileError(action: 'read' | 'write', path: string, cause: unknown): XmlException {
  const why = CAUSES[(cause as { code?: string }).code ?? ''] ?? messageOf(cause);
  return new XmlException('FILE_ERROR', `Cannot ${action} the file: ${why}.`, { file: path, cause });
}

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

/** A file that takes the place of the old one only when it is complete. Missing folders are made. */
export class AtomicFile {
  readonly #path: string;
  #descriptor: number | undefined;
  #move: { from: string; to: string } | undefined;

  constructor(path: string) {
    this.#path = path;
    this.#attempt(() => {
      const old = fs.statSync(path, { throwIfNoEntry: false });
      // A device or a pipe, such as /dev/stdout, is written to and never replaced.
      if (old && !old.isFile()) {
        this.#descriptor = fs.openSync(path, 'w');
        return;
      }
      const to = old ? fs.realpathSync(path) : path;
      fs.mkdirSync(dirname(to), { recursive: true });
      this.#move = { from: join(dirname(to), `.${randomUUID()}.tmp`), to };
      this.#descriptor = fs.openSync(this.#move.from, 'wx');
      if (old) fs.fchmodSync(this.#descriptor, old.mode);
    });
  }

  write(data: string | Uint8Array): void {
    this.#attempt(() => fs.writeFileSync(this.#descriptor as number, data));
  }

  commit(): void {
    this.#attempt(() => {
      if (this.#move) fs.fsyncSync(this.#descriptor as number);
      this.#close();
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
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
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
