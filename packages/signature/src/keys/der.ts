import { concatBytes } from '@xml/core/internal/runtime';
import { withoutLeadingZeros } from '../bytes.js';

// Just enough ASN.1 for certificates, timestamps, revocation data and the wrappings of keys. WebCrypto checks the keys themselves.

export const BOOLEAN = 0x01;
export const INTEGER = 0x02;
export const BIT_STRING = 0x03;
export const OCTET_STRING = 0x04;
export const NULL = 0x05;
export const OBJECT_ID = 0x06;
export const SEQUENCE = 0x30;
export const SET = 0x31;
export const FIRST_OPTIONAL = 0xa0;
export const DIRECTORY_NAME = 0xa4;

const CONSTRUCTED = 0x20;
const MAX_DEPTH = 32;

export interface DerValue {
  readonly tag: number;
  readonly content: Uint8Array;
  readonly whole: Uint8Array;
}

export function readValue(bytes: Uint8Array, start: number, depth = 0): DerValue {
  const first = bytes[start + 1];
  const contentStart = start + 2 + (first > 0x7f ? first - 0x80 : 0);
  const length =
    first > 0x7f ? bytes.subarray(start + 2, contentStart).reduce((sum, byte) => sum * 256 + byte, 0) : first;
  let contentEnd = contentStart + length;
  // BER's indefinite length, as in many PKCS#12 files: values up to two zero bytes.
  const isIndefinite = first === 0x80;
  while (isIndefinite && depth < MAX_DEPTH && bytes[contentEnd] !== 0)
    contentEnd += readValue(bytes, contentEnd, depth + 1).whole.length;
  const end = contentEnd + (isIndefinite ? 2 : 0);
  if (!(end <= bytes.length) || depth >= MAX_DEPTH) throw new Error('its data is cut off or is not DER');
  return {
    tag: bytes[start],
    content: bytes.subarray(contentStart, contentEnd),
    whole: bytes.subarray(start, end),
  };
}

/** The values that follow each other in the bytes. */
export function readValues(bytes: Uint8Array): DerValue[] {
  const values: DerValue[] = [];
  for (let start = 0; start < bytes.length; start += values[values.length - 1].whole.length)
    values.push(readValue(bytes, start));
  return values;
}

export function oddStructure(): Error {
  return new Error('its data has another structure than expected');
}

/** The fields of the sequence that the bytes start with. */
export function readSequence(bytes: Uint8Array | undefined, atLeast = 0): DerValue[] {
  const fields = bytes?.[0] === SEQUENCE ? readValues(readValue(bytes, 0).content) : undefined;
  if (!fields || fields.length < atLeast) throw oddStructure();
  return fields;
}

/** The content of a value that must be there, with this tag. */
export function contentOf(value: DerValue | undefined, tag: number): Uint8Array {
  if (value?.tag !== tag) throw oddStructure();
  return value.content;
}

/** BER may cut an octet string into pieces. */
export function octetsOf(value: DerValue | undefined, depth = 0): Uint8Array {
  if (!value) throw oddStructure();
  return value.tag & CONSTRUCTED && depth < 8
    ? concatBytes(readValues(value.content).map((piece) => octetsOf(piece, depth + 1)))
    : value.content;
}

/** The numbers of the flags that are set, among the first 32 in the content of a bit string. */
export function setBitsOf(content: Uint8Array): number[] {
  return [...Array(32).keys()].filter((bit) => content[1 + (bit >> 3)] & (0x80 >> (bit & 7)));
}

/** In dotted form. */
export function readObjectId(value: DerValue | undefined): string {
  if (value?.tag !== OBJECT_ID || value.content.length > 64) throw oddStructure();
  const arcs: bigint[] = [];
  let arc = 0n;
  for (const byte of value.content) {
    arc = arc * 128n + BigInt(byte & 0x7f);
    if (byte > 0x7f) continue;
    if (arcs.length > 0) arcs.push(arc);
    else arcs.push(...(arc < 80n ? [arc / 40n, arc % 40n] : [2n, arc - 80n]));
    arc = 0n;
  }
  return arcs.join('.');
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
