import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MAX_IN_MEMORY = 8 * 2 ** 20;
const CHUNK_LENGTH = 65_536;

/** Keeps bytes for a second pass: the first few megabytes in memory, and the rest in a file that has no name. */
export class Replay {
  readonly #chunks: Uint8Array[] = [];
  #length = 0;
  #descriptor: number | undefined;

  add(chunk: Uint8Array): void {
    this.#length += chunk.length;
    if (this.#length <= MAX_IN_MEMORY) {
      this.#chunks.push(chunk);
      return;
    }
    if (this.#descriptor === undefined) {
      const folder = mkdtempSync(join(tmpdir(), 'xml-'));
      this.#descriptor = openSync(join(folder, 'input'), 'w+', 0o600);
      // The open file lives on, and no signal can leave it behind.
      rmSync(folder, { recursive: true, force: true });
    }
    writeFileSync(this.#descriptor, chunk);
  }

  *chunks(): Generator<Uint8Array> {
    yield* this.#chunks;
    let position = 0;
    while (this.#descriptor !== undefined) {
      const chunk = new Uint8Array(CHUNK_LENGTH);
      const length = readSync(this.#descriptor, chunk, 0, CHUNK_LENGTH, position);
      if (length === 0) return;
      position += length;
      yield chunk.subarray(0, length);
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }
}
