import { gzipSync } from 'node:zlib';
import { AtomicFile, destinationOf } from '@xml/core/internal/files';
import type { Progress } from './progress.js';

const BATCH_LENGTH = 65_536;

/** The files that a signal must not leave half written. */
const unfinished = new Set<AtomicFile>();
let isListening = false;

function discardOnSignals(): void {
  if (isListening) return;
  isListening = true;
  const discardAll = () => {
    for (const file of unfinished) file.discard();
  };
  process.once('exit', discardAll);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const) {
    process.once(signal, () => {
      discardAll();
      process.kill(process.pid, signal);
    });
  }
}

function isStandardOutput(path: string): boolean {
  try {
    return destinationOf(path) === 1;
  } catch {
    // Opening the file says what is wrong with the path.
    return false;
  }
}

/** Standard output, or a file that takes the place of the old one only if the job ends well. */
export class Output {
  readonly #file: AtomicFile | undefined;
  readonly #isGzipped: () => boolean;
  readonly #progress: Progress;
  #batch = '';
  #isEmpty = true;

  constructor(path: string | undefined, progress: Progress, isGzipped = () => /\.gz$/i.test(path ?? '')) {
    this.#progress = progress;
    this.#isGzipped = isGzipped;
    if (path === undefined || path === '-' || isStandardOutput(path)) return;
    // Before the file is made, so that there is no moment at which a signal leaves it.
    discardOnSignals();
    this.#file = new AtomicFile(path);
    unfinished.add(this.#file);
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
    if (data.length === 0) return;
    this.#isEmpty = false;
    if (this.#file) {
      // A gzip file may be several members, one after the other.
      this.#file.write(this.#isGzipped() ? gzipSync(data) : data);
      return;
    }
    if (process.stdout.isTTY) this.#progress.clear();
    // The callback comes after a failure too, which `main` deals with.
    await new Promise((resolve) => process.stdout.write(data, resolve));
  }

  async end(isGood: boolean): Promise<void> {
    await this.flush();
    const file = this.#file;
    if (!file) return;
    // No bytes at all are not a gzip file.
    if (isGood && this.#isEmpty && this.#isGzipped()) file.write(gzipSync(''));
    if (isGood) file.commit();
    file.discard();
    unfinished.delete(file);
  }
}
