import type { Bytes } from '@xml/core';
import { isWideCharset } from '@xml/core/internal/charsets';
import { withCharacterReferences } from './character-references.js';
import { ASCII, charsetFor } from './charsets/charset.js';
import type { ByteForm } from './saving.js';

/** Makes a function that encodes a document piece by piece. No piece may end inside markup. */
export function createByteWriter(
  encoding: string,
  isDeclared: boolean,
  form?: ByteForm,
): (xml: string) => Bytes {
  const wanted = charsetFor(form && isWideCharset(form.charset) ? form.charset : encoding);
  // Without a declaration, readers assume UTF-8. ASCII is right for them and for the charset asked for.
  const { encode, holds, byteOrderMark, isAgreed, doubtfulAscii } =
    wanted.holds && !isDeclared ? ASCII : wanted;
  const isSafe = (character: string) => isAgreed?.(character) !== false || form?.had(character) === true;
  const characters = holds && { holds, isAgreed: isSafe, doubtfulAscii };
  const writesBom = form?.hasBom ?? Boolean(byteOrderMark);
  let prefix = writesBom ? '\uFEFF' : '';
  return (xml) => {
    const bytes = encode(prefix + (characters ? withCharacterReferences(xml, characters, encoding) : xml));
    prefix = '';
    return bytes as Bytes;
  };
}
