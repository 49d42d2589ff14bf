import type { XmlPlace } from '../errors/exception.js';

const EXCERPT_REACH = 40;

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Turns offsets in a moving window of text into lines and columns. It counts only when asked. */
export class LineCounter {
  /** How much text came before the window. */
  passed = 0;
  #text = '';
  #line = 1;
  /** Negative when the line began in an earlier window. */
  #lineStart = 0;
  #firstLineStart = 0;
  /** The first line feed that is not counted yet. */
  #nextFeed = -1;

  /** Drops `consumed` characters from the front, and goes on in `text`, which starts there. */
  slide(consumed: number, text: string): void {
    this.positionAt(consumed);
    this.passed += consumed;
    this.#lineStart -= consumed;
    this.#firstLineStart = this.#lineStart;
    this.#text = text;
    this.#nextFeed = text.indexOf('\n');
  }

  positionAt(offset: number): Position {
    while (offset < this.#lineStart && this.#lineStart > 0) {
      this.#line--;
      this.#nextFeed = this.#lineStart - 1;
      const feed = this.#nextFeed > 0 ? this.#text.lastIndexOf('\n', this.#nextFeed - 1) : -1;
      this.#lineStart = feed < 0 ? this.#firstLineStart : feed + 1;
    }
    while (this.#nextFeed >= 0 && this.#nextFeed < offset) {
      this.#line++;
      this.#lineStart = this.#nextFeed + 1;
      this.#nextFeed = this.#text.indexOf('\n', this.#lineStart);
    }
    return { line: this.#line, column: Math.max(1, offset - this.#lineStart + 1) };
  }

  placeAt(offset: number): XmlPlace {
    const position = this.positionAt(offset);
    const excerpt = excerptAt(this.#text, offset);
    return excerpt === undefined ? position : { ...position, excerpt };
  }
}

/** The line around an offset, cut to a readable width, above a caret. */
export function excerptAt(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - EXCERPT_REACH), offset).replace(/^.*[\r\n]/s, '');
  const after = text.slice(offset, offset + EXCERPT_REACH).replace(/[\r\n].*/s, '');
  if (before + after === '') return undefined;
  // Control characters from the input must not reach a terminal.
  const shown = (before + after).replaceAll('\t', ' ').replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');
  return `  ${shown}\n  ${' '.repeat([...before].length)}^`;
}

export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The place that follows `before`, in raw text that goes on with `after`. */
export function placeAtEnd(before: string, after = ''): XmlPlace {
  const lines = new LineCounter();
  const text = normalizeLineEnds(before.replace(/^\uFEFF/, ''));
  lines.slide(0, text + after);
  return lines.placeAt(text.length);
}
