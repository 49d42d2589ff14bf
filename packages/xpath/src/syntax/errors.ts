import { type XmlErrorCode, XmlException } from '@xml/core';
import { excerptAt } from '@xml/core/internal/reader';

/** An error that points at an offset in the expression. */
export function expressionError(
  text: string,
  at: number,
  message: string,
  code: XmlErrorCode = 'INVALID_XPATH',
): XmlException {
  // With a line, it would pass for a place in the document.
  return new XmlException(code, message, { column: at + 1, excerpt: excerptAt(text, at) });
}
