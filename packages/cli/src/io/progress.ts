import { printable } from '@xml/core/internal/errors';

/** A job that ends sooner than this, in milliseconds, shows nothing. */
const QUIET_TIME = 1000;
const REDRAW_TIME = 100;
const ERASE_LINE = '\r\x1B[K';

export interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** One line on a terminal that tells how far a long job has come. */
export class Progress {
  /** Which of several files is being read, such as `3/20 `. */
  position = '';
  readonly #terminal: Terminal;
  #nextDraw = Date.now() + QUIET_TIME;
  #isShown = false;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  update(name: string, bytesRead: number, size?: number): void {
    if (!this.#terminal.isTTY || Date.now() < this.#nextDraw) return;
    this.#nextDraw = Date.now() + REDRAW_TIME;
    const share = size ? ` (${Math.floor((100 * bytesRead) / size)}%)` : '';
    const line = `${this.position}${(bytesRead / 1e6).toFixed(1)} MB read${share} ${printable(name)}`;
    this.#terminal.write(ERASE_LINE + line.slice(0, (this.#terminal.columns || 80) - 1));
    this.#isShown = true;
  }

  clear(): void {
    if (this.#isShown) this.#terminal.write(ERASE_LINE);
    this.#isShown = false;
  }
}
