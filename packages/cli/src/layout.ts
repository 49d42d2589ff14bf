import { Survey } from './layout/survey.js';
import { type TokenKind, Tokens } from './layout/tokens.js';

/**
 * Indents well-formed XML that a survey has seen. It works on the text, not on events, so that references, quotes
 * and the DTD stay as they were written. Only blank space between markup changes, and none inside an element that
 * holds text.
 */
export class Layout {
  /** Whether blank space inside the root has changed. */
  hasReflowed = false;
  readonly #tokens = new Tokens((kind, token) => this.#place(kind, token));
  readonly #survey: Survey;
  readonly #unit: string;
  readonly #lineEnd: string;
  #result = '';
  #blank = '';
  #isFirst = true;
  #ordinal = 0;
  #depth = 0;
  #verbatimDepth = 0;

  constructor(survey: Survey, unit: string) {
    this.#survey = survey;
    this.#unit = unit;
    this.#lineEnd = survey.lineEnd ?? '\n';
  }

  /** Returns as much of the result as is ready. It never ends inside markup. */
  write(piece: string, isLast: boolean): string {
    this.#tokens.write(piece, isLast);
    const result = isLast ? this.#result + this.#lineEnd : this.#result;
    this.#result = '';
    return result;
  }

  #place(kind: TokenKind, token: string): void {
    const ordinal = kind === 'start' ? this.#ordinal++ : -1;
    if (this.#verbatimDepth > 0) {
      this.#result += token;
      this.#verbatimDepth += kind === 'start' ? 1 : kind === 'end' ? -1 : 0;
      return;
    }
    if (kind === 'blank') {
      this.#blank = token;
      return;
    }
    const isTopLevel = this.#depth === 0;
    if (kind === 'end') this.#depth--;
    const breaks = !this.#isFirst && (this.#unit !== '' || isTopLevel);
    const blank = breaks ? this.#lineEnd + this.#unit.repeat(this.#depth) : '';
    this.hasReflowed ||= !isTopLevel && blank !== this.#blank;
    this.#result += blank + token;
    this.#blank = '';
    this.#isFirst = false;
    if (kind !== 'start') return;
    if (this.#survey.isVerbatim(ordinal)) this.#verbatimDepth = 1;
    else this.#depth++;
  }
}

export function layOut(xml: string, unit: string): string {
  const survey = new Survey();
  survey.tokens.write(xml, true);
  return new Layout(survey, unit).write(xml, true);
}
