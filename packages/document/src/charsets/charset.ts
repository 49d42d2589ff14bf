import { charsetName, createChunkDecoder, encodeLatin1, XmlException } from '@xml/core/internal';
import { legacyEncoding } from '#legacy-charsets';
import { type Dispute, disputeFor } from './disputed.js';

export type TextEncoding = (text: string) => Uint8Array;

/** How to write one charset. */
interface Charset {
  readonly encode: TextEncoding;
  /** Whether a character can be written. Unicode charsets have no such method. */
  readonly holds?: (character: string) => boolean;
  /** Whether all readers agree on a character that it holds. */
  readonly isAgreed?: (character: string) => boolean;
  /** The printable ASCII characters for which either is false. */
  readonly doubtfulAscii?: string;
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
  const key = `label ${label.toLowerCase()}`;
  const charset =
    /^[A-Za-z][\w.-]*$/.test(label) &&
    (charsets.get(name) ?? charsets.get(key) ?? legacyCharset(name, disputeFor(label)));
  if (!charset) throw new XmlException('UNSUPPORTED_ENCODING', `The encoding "${label}" cannot be written.`);
  charsets.set(key, charset);
  return charset;
}

function legacyCharset(name: string, isDisputed: Dispute): Charset | undefined {
  const encode = legacyEncoding(name);
  if (!encode) return undefined;
  if (name.startsWith('utf-32')) return { encode, byteOrderMark: name === 'utf-32' ? '\uFEFF' : '' };
  // Encoders put "?" or a look-alike for what they lack, so only reading back tells.
  const holds = cached((character) => {
    const read = createChunkDecoder(name)?.(encode(character), true);
    return read?.text === character && read.replaced.length === 0;
  });
  const isAgreed = cached((character) => !isDisputed(character, encode(character)));
  const doubtfulAscii = [...'$%*@\\^`{|}~'].filter((each) => !holds(each) || !isAgreed(each)).join('');
  return { encode, holds, isAgreed, doubtfulAscii };
}

export function cached(test: (character: string) => boolean): (character: string) => boolean {
  const known = new Map<string, boolean>();
  return (character) => {
    if (!known.has(character)) known.set(character, test(character));
    return known.get(character) === true;
  };
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}
