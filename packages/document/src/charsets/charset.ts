import { charsetName, createChunkDecoder, encodeLatin1, XmlException } from '@xml/core/internal';
import { legacyEncoding } from '#legacy-charsets';

export type TextEncoding = (text: string) => Uint8Array;

/** How to write one charset. */
interface Charset {
  readonly encode: TextEncoding;
  /** Whether a character past ASCII can be written. Unicode charsets have no such method. */
  readonly holds?: (character: string) => boolean;
  readonly byteOrderMark?: string;
}

export const ASCII: Charset = { encode: encodeLatin1, holds: () => false };

const charsets = new Map<string, Charset>([
  ['utf-8', { encode: (text) => new TextEncoder().encode(text) }],
  ['utf-16', { encode: (text) => encodeUtf16(text, true), byteOrderMark: '\uFEFF' }],
  ['utf-16le', { encode: (text) => encodeUtf16(text, true) }],
  ['utf-16be', { encode: (text) => encodeUtf16(text, false) }],
  ['iso-8859-1', { encode: encodeLatin1, holds: (character) => character <= '\xFF' }],
  ['us-ascii', ASCII],
]);

export function charsetFor(label: string): Charset {
  const name = charsetName(label);
  const key = /^(?:euc-?kr|gb2312)$/i.test(label) ? `strict ${name}` : name;
  const charset = /^[A-Za-z][\w.-]*$/.test(label) && (charsets.get(key) ?? legacyCharset(name, key !== name));
  if (!charset) throw new XmlException('UNSUPPORTED_ENCODING', `The encoding "${label}" cannot be written.`);
  charsets.set(key, charset);
  return charset;
}

/** `isEuc` keeps out the Windows additions, which we read under these labels but others refuse. */
function legacyCharset(name: string, isEuc: boolean): Charset | undefined {
  const encode = legacyEncoding(name);
  if (!encode) return undefined;
  if (name.startsWith('utf-32')) return { encode, byteOrderMark: name === 'utf-32' ? '\uFEFF' : '' };
  const known = new Map<string, boolean>();
  // Encoders put "?" or a look-alike for what they lack, so only reading back tells.
  const holds = (character: string): boolean => {
    let answer = known.get(character);
    if (answer === undefined) {
      const bytes = encode(character);
      const readsBack = createChunkDecoder(name)?.(bytes, true).text === character;
      answer = readsBack && (!isEuc || bytes.every((byte) => byte > 0xa0));
      known.set(character, answer);
    }
    return answer;
  };
  return { encode, holds };
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}
