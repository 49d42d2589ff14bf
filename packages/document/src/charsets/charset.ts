import { charsetName, createChunkDecoder, encodeLatin1 } from '@xml/core/internal/charsets';
import { legacyEncoding } from '#legacy-charsets';
import { cached } from '../cached.js';
import { type Dispute, disputeFor } from './disputed.js';
import { unwritable } from './label.js';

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
  if (!charset) throw unwritable(label);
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

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}
