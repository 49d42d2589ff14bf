import { charsetName, isWideCharset } from '../charsets/labels.js';
import type { Declaration } from '../handler.js';
import type { Cursor } from './cursor.js';
import type { ElementStack } from './element-stack.js';
import { textOutsideRoot } from './sax-errors.js';

/** What lets a reader go on after the root: a run of elements, or documents one after the other. */
export class DocumentRun {
  readonly #checksCharsets: boolean;
  #charset = 'utf-8';

  /** Declared charsets do not count for strings, or where the caller names one. */
  constructor(checksCharsets: boolean) {
    this.#checksCharsets = checksCharsets;
  }

  /** After markup outside any root. A declaration or a DOCTYPE starts a document with a DTD of its own. */
  see(declaration: Declaration | undefined, elements: ElementStack, cursor: Cursor, start: number): void {
    const charset = charsetName(declaration?.encoding ?? 'UTF-8');
    if (!elements.hasRoot) {
      if (declaration) this.#charset = charset;
      return;
    }
    if (!declaration && !cursor.sees('<!DOCTYPE')) return;
    elements.hasRoot = false;
    elements.attributeLists = undefined;
    elements.entities.forget();
    const fits =
      charset === this.#charset || charset === 'us-ascii' || [charset, this.#charset].some(isWideCharset);
    if (!declaration || fits || !this.#checksCharsets) return;
    const message = `This document is in ${charset}, and the first in ${this.#charset}. One input has one charset.`;
    cursor.fail('INVALID_DECLARATION', message, start);
  }

  /** Between documents, only blank space and byte-order marks may stand. */
  refuseText(text: string, cursor: Cursor, end: number): void {
    const stray = text.replace(/^[ \t\n\uFEFF]+/, '');
    if (stray === '') return;
    const index = cursor.text.lastIndexOf(stray, end);
    if (index >= 0) cursor.at = index;
    throw textOutsideRoot(true, stray[0]);
  }
}
