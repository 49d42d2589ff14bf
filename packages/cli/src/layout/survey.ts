import { type TokenKind, Tokens } from './tokens.js';

const PRESERVES_SPACE =
  /^<[^\s>]+(?:\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*'))*?\s+xml:space\s*=\s*["']preserve["']/;

interface Open {
  readonly ordinal: number;
  holdsText: boolean;
  hasMarkup: boolean;
  isPadded: boolean;
}

/** The first of two passes. Whether an element holds text may show only at its end, so each gets one bit here. */
export class Survey {
  readonly tokens = new Tokens((kind, token) => this.#see(kind, token));
  lineEnd: string | undefined;
  isSigned = false;
  readonly #open: Open[] = [];
  readonly #bits: number[] = [];
  #count = 0;

  /** Whether the element with this number among the start tags must stay as it is. */
  isVerbatim(ordinal: number): boolean {
    return (this.#bits[Math.floor(ordinal / 30)] & (1 << (ordinal % 30))) !== 0;
  }

  #see(kind: TokenKind, token: string): void {
    const parent = this.#open.at(-1);
    this.lineEnd ??= /\r?\n/.exec(token)?.[0];
    if (parent && kind === 'end') {
      if (parent.holdsText || !parent.hasMarkup)
        this.#bits[Math.floor(parent.ordinal / 30)] |= 1 << (parent.ordinal % 30);
      this.#open.pop();
    } else if (parent && kind === 'blank') {
      if (!parent.hasMarkup) parent.isPadded = true;
      // In `<p><b>a</b> <i>b</i></p>` the space parts two words.
      else if (!parent.isPadded && !/[\r\n]/.test(token)) parent.holdsText = true;
    } else if (parent) {
      parent[kind === 'text' ? 'holdsText' : 'hasMarkup'] = true;
    }
    if (kind !== 'start') return;
    if (this.#count % 30 === 0) this.#bits.push(0);
    this.isSigned ||= /^<(?:[\w.-]+:)?SignatureValue[\s>]/.test(token);
    this.#open.push({
      ordinal: this.#count++,
      holdsText: PRESERVES_SPACE.test(token),
      hasMarkup: false,
      isPadded: false,
    });
  }
}
