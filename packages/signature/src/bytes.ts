import { encodeLatin1 } from '@xml/core/internal/charsets';
import { toHex } from '@xml/core/internal/runtime';
import type { Hash } from './algorithms.js';

/** Blank space is allowed anywhere. `undefined` if the text is not base64. */
export function fromBase64(text: string): Uint8Array | undefined {
  try {
    return encodeLatin1(atob(text));
  } catch {
    return undefined;
  }
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

export function withoutLeadingZeros(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

export function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export async function digest(hash: Hash, data: string | Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest(hash, typeof data === 'string' ? utf8(data) : data));
}

export function toBigInt(unsigned: Uint8Array): bigint {
  return BigInt(`0x0${toHex(unsigned)}`);
}
