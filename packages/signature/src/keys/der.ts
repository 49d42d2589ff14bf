import { concatBytes } from '@xml/core/internal';
import { withoutLeadingZeros } from '../bytes.js';

// Just enough ASN.1 to move keys between their wrappings. WebCrypto checks the keys themselves.

export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const SEQUENCE = 0x30;
export const FIRST_OPTIONAL = 0xa0;

interface DerValue {
  readonly tag: number;
  readonly content: Uint8Array;
  readonly whole: Uint8Array;
}

/** The values that follow each other in the bytes. */
function readValues(bytes: Uint8Array): DerValue[] {
  const values: DerValue[] = [];
  for (let start = 0; start < bytes.length; ) {
    const first = bytes[start + 1];
    const contentStart = start + 2 + (first > 0x7f ? first - 0x80 : 0);
    const length =
      first > 0x7f
        ? bytes.subarray(start + 2, contentStart).reduce((sum, byte) => sum * 256 + byte, 0)
        : first;
    const end = contentStart + length;
    if (!(end <= bytes.length)) throw new Error('its data is cut off or is not DER');
    values.push({
      tag: bytes[start],
      content: bytes.subarray(contentStart, end),
      whole: bytes.subarray(start, end),
    });
    start = end;
  }
  return values;
}

/** The fields of the sequence that the bytes hold. */
export function readSequence(bytes: Uint8Array | undefined): DerValue[] {
  const [sequence] = readValues(bytes ?? new Uint8Array());
  if (sequence?.tag !== SEQUENCE) throw new Error('its data has another structure than expected');
  return readValues(sequence.content);
}

export function writeValue(tag: number, ...parts: readonly Uint8Array[]): Uint8Array {
  const content = concatBytes(parts);
  const { length } = content;
  const long = withoutLeadingZeros(Uint8Array.of(length >> 24, length >> 16, length >> 8, length));
  return concatBytes([
    length < 0x80 ? Uint8Array.of(tag, length) : Uint8Array.of(tag, 0x80 + long.length, ...long),
    content,
  ]);
}

export function writeInteger(unsigned: Uint8Array): Uint8Array {
  const digits = withoutLeadingZeros(unsigned);
  return writeValue(INTEGER, digits[0] < 0x80 ? new Uint8Array() : Uint8Array.of(0), digits);
}
