import { findTokenEnd } from '@xml/core/internal/reader';
import { isBlank } from '@xml/core/internal/syntax';

export type TokenKind = 'start' | 'empty' | 'end' | 'text' | 'blank' | 'other';

/** Cuts well-formed XML, which may come in pieces, into its tags, other markup, and the text between. */
export class MarkupTokens {
  readonly #take: (kind: TokenKind, token: string) => void;
  #pending = '';
  #stalledLength = 0;

  constructor(take: (kind: TokenKind, token: string) => void) {
    this.#take = take;
  }

  write(piece: string, isLast: boolean): void {
    this.#pending += piece;
    const xml = this.#pending;
    // Waiting for twice as much keeps one huge token linear.
    if (!isLast && xml.length < 2 * this.#stalledLength) return;
    let start = 0;
    while (start < xml.length) {
      const isMarkup = xml[start] === '<';
      let end = isMarkup ? findTokenEnd(xml, start) : xml.indexOf('<', start);
      // `<![` alone looks like a whole declaration.
      if (!isLast && (end < 0 || xml.length - start < '<![CDATA['.length)) break;
      if (end < 0) end = xml.length;
      const token = xml.slice(start, end);
      this.#take(kindOf(token), token);
      start = end;
    }
    this.#pending = xml.slice(start);
    this.#stalledLength = this.#pending.length;
  }
}

function kindOf(token: string): TokenKind {
  if (token[0] !== '<') return isBlank(token) ? 'blank' : 'text';
  if (token.startsWith('<![')) return 'text';
  if (token[1] === '/') return 'end';
  if ('!?'.includes(token[1])) return 'other';
  return token.endsWith('/>') ? 'empty' : 'start';
}
