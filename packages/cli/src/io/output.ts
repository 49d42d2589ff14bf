import { AtomicFile, destinationOf } from '@xml/core/internal/files';
import type { Reporter } from './reporter.js';
import { heedSignals, onInterrupt } from './signals.js';

const BATCH_LENGTH = 65_536;

const gzipped = async (data: string | Uint8Array) => (await import('node:zlib')).gzipSync(data);

function isStandardOutput(path: string): boolean {
  try {
    return destinationOf(path) === 1;
  } catch {
    // Opening the file says what is wrong with the path.
    return false;
  }
}

/** Standard output, or a file that takes the place of the old one only if the job ends well. */
export class CommandOutput {
  /** None for standard output. */
  readonly #path: string | undefined;
  #open: { file: AtomicFile; release(): void } | undefined;
  readonly #isGzipped: () => boolean;
  readonly #reporter: Reporter;
  #batch = '';
  #isEmpty = true;

  constructor(path: string | undefined, reporter: Reporter, isGzipped = () => /\.gz$/i.test(path ?? '')) {
    this.#reporter = reporter;
    this.#isGzipped = isGzipped;
    this.#path = path === undefined || path === '-' || isStandardOutput(path) ? undefined : path;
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
    if (this.#path !== undefined) {
      // A gzip file may be several members, one after the other.
      this.#file(this.#path).write(this.#isGzipped() ? await gzipped(data) : data);
      return heedSignals();
    }
    this.#reporter.progress.clear();
    await this.#reporter.streams.write(data);
  }

  async end(isGood: boolean): Promise<void> {
    try {
      await this.flush();
      if (!isGood || this.#path === undefined) return;
      const file = this.#file(this.#path);
      // No bytes at all are not a gzip file.
      if (this.#isEmpty && this.#isGzipped()) file.write(await gzipped(''));
      file.finishWriting();
      await heedSignals();
      file.commit();
    } finally {
      this.#open?.file.discard();
      if (this.#open) await heedSignals();
      this.#open?.release();
    }
  }

  /** The file is made as late as it can be, since Ctrl-C has to wait for a clean-up only from then on. */
  #file(path: string): AtomicFile {
    if (this.#open) return this.#open.file;
    const release = onInterrupt(() => this.#open?.file.discard());
    try {
      this.#open = { file: new AtomicFile(path), release };
      return this.#open.file;
    } catch (error) {
      release();
      throw error;
    }
  }
}
