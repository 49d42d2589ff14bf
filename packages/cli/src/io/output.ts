import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { AtomicFile } from '@xml/core/internal/files';
import type { Progress } from './progress.js';

const BATCH_LENGTH = 65_536;

/** Standard output, or a file that takes the place of the old one only if the job ends well. */
export class Output {
  readonly #file: AtomicFile | undefined;
  readonly #isGzipped: boolean;
  readonly #progress: Progress;
  #batch = '';

  constructor(path: string | undefined, progress: Progress) {
    this.#progress = progress;
    this.#isGzipped = /\.gz$/i.test(path ?? '');
    this.#file = path === undefined || path === '-' ? undefined : new AtomicFile(path);
    if (!this.#file) return;
    for (const signal of ['SIGINT', 'SIGTERM'] as const) {
      process.once(signal, () => {
        this.#file?.discard();
        process.kill(process.pid, signal);
      });
    }
  }

  /** Lines go out in batches, because a write for each would cost more than making it. */
  async line(text: string): Promise<void> {
    this.#batch += `${text}\n`;
    if (this.#batch.length >= BATCH_LENGTH) await this.flush();
  }

  async flush(): Promise<void> {
    const batch = this.#batch;
    this.#batch = '';
    if (batch !== '') await this.write(batch);
  }

  async write(data: string | Uint8Array): Promise<void> {
    if (this.#file) {
      // A gzip file may be several members, one after the other.
      this.#file.write(this.#isGzipped ? gzipSync(data) : data);
      return;
    }
    if (process.stdout.isTTY) this.#progress.clear();
    if (!process.stdout.write(data)) await once(process.stdout, 'drain');
  }

  async end(isGood: boolean): Promise<void> {
    await this.flush();
    if (isGood) this.#file?.commit();
    this.#file?.discard();
  }
}
