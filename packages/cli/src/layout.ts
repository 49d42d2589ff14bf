import { normalizeLineEnds } from '@xml/core/internal/reader';
import { LayoutSurvey } from './layout/survey.js';
import { MarkupTokens, type TokenKind } from './layout/tokens.js';

/**
 * Indents well-formed XML that a survey has seen. It works on the text, not on events, so that references, quotes
 * and the DTD stay as they were written. Only blank space between markup changes, and none inside an element that
 * holds text.
 */
export class Layout {
  /** Whether blank space inside the root has changed. */
  hasReflowed = false;
  readonly #tokens = new MarkupTokens((kind, token) => this.#place(kind, token));
  readonly #survey: LayoutSurvey;
  readonly #unit: string;
  readonly #lineEnd: string;
  #result = '';
  #blank = '';
  /** Comments after other markup on its line. They stay there if the line ends after them. */
  #trailing: { blank: string; token: string }[] = [];
  #isFirst = true;
  #ordinal = 0;
  #depth = 0;
  #verbatimDepth = 0;

  constructor(survey: LayoutSurvey, unit: string) {
    this.#survey = survey;
    this.#unit = unit;
    this.#lineEnd = survey.lineEnd ?? '\n';
  }

  /** Returns as much of the result as is ready. It never ends inside markup. */
  write(piece: string, isLast: boolean): string {
    this.#tokens.write(piece, isLast);
    if (isLast) this.#placeTrailing(true);
    const result = isLast ? this.#result + this.#lineEnd : this.#result;
    this.#result = '';
    return result;
  }

  #place(kind: TokenKind, token: string): void {
    const ordinal = kind === 'start' ? this.#ordinal++ : -1;
    if (this.#verbatimDepth > 0) {
      this.#result += token;
      if (kind === 'start') this.#verbatimDepth++;
      if (kind === 'end') this.#verbatimDepth--;
      return;
    }
    if (kind === 'blank') {
      this.#blank = token;
      return;
    }
    const blank = this.#blank;
    const startsLine = /[\r\n]/.test(blank);
    this.#blank = '';
    if (token.startsWith('<!--') && !startsLine && !this.#isFirst && this.#unit !== '') {
      this.#trailing.push({ blank, token });
      return;
    }
    this.#placeTrailing(startsLine);
    this.#placeOnLine(blank, token, kind === 'end');
    if (kind !== 'start') return;
    if (this.#survey.isVerbatim(ordinal, token)) this.#verbatimDepth = 1;
    else this.#depth++;
  }

  #placeTrailing(endsLine: boolean): void {
    for (const { blank, token } of this.#trailing.splice(0)) {
      if (endsLine) this.#result += blank + token;
      else this.#placeOnLine(blank, token, false);
    }
  }

  #placeOnLine(oldBlank: string, token: string, isEndTag: boolean): void {
    const isTopLevel = this.#depth === 0;
    if (isEndTag) this.#depth--;
    const breaks = !this.#isFirst && (this.#unit !== '' || isTopLevel);
    const hasBlankLine = this.#unit !== '' && /\n[^\n]*\n/.test(normalizeLineEnds(oldBlank));
    const blank = breaks ? this.#lineEnd.repeat(hasBlankLine ? 2 : 1) + this.#unit.repeat(this.#depth) : '';
    this.hasReflowed ||= !isTopLevel && blank !== oldBlank;
    this.#result += blank + token;
    this.#isFirst = false;
  }
}

export function layOut(xml: string, unit: string, inline?: readonly string[]): string {
  const survey = new LayoutSurvey(inline);
  survey.tokens.write(xml, true);
  return new Layout(survey, unit).write(xml, true);
}
