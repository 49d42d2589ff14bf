import { type XmlErrorCode, XmlException } from '@xml/core';
import { placeAtEnd } from '@xml/core/internal';

/** An error that points at an offset in the expression. */
export function expressionError(
  text: string,
  at: number,
  message: string,
  code: XmlErrorCode = 'INVALID_XPATH',
): XmlException {
  return new XmlException(code, message, placeAtEnd(text.slice(0, at), text.slice(at)));
}
