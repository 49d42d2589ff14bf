import { type CanonicalOptions, canonicalizeToBytes } from '@xml/c14n';
import type { Bytes, XmlSource } from '@xml/core';
import { XmlException } from '@xml/core';
import { charsetName } from '@xml/core/internal/charsets';
import { quote } from '@xml/core/internal/errors';
import { codePointName } from '@xml/core/internal/syntax';
import { charsetFor } from './charsets/charset.js';

/** The canonical form with quotes in text escaped, in any charset. */
export function canonicalBytes(
  source: XmlSource,
  encoding: string,
  options: CanonicalOptions & { flatten?: true },
): Bytes {
  const isLatin1 = charsetName(encoding) === 'iso-8859-1';
  const bytes = canonicalizeToBytes(source, {
    ...options,
    encoding: isLatin1 ? 'ISO-8859-1' : 'UTF-8',
    escapeQuotes: true,
  });
  if (isLatin1) return bytes;
  const xml = new TextDecoder().decode(bytes);
  const { encode, holds } = charsetFor(encoding);
  const lacking = holds && xml.match(/[^\0-\x7F]/gu)?.find((character) => !holds(character));
  if (!lacking) return encode(xml) as Bytes;
  throw new XmlException(
    'UNENCODABLE_CHARACTER',
    `${quote(lacking)} (${codePointName(lacking)}) is not in ${encoding}, and the canonical form has no character references.`,
  );
}
