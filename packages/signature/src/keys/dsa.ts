import type { Hash } from '../algorithms.js';
import { digest, toBigInt } from '../bytes.js';
import { readSequence, readValues } from './der.js';
import { barePublicKey, type KeyData } from './key-data.js';

/** A document's own key gets no say in how long its check takes. */
const MAX_BITS = { p: 3072, q: 256 };

const bitsOf = (number: bigint) => number.toString(2).length;

export function power(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (result * result * (bit === '1' ? base : 1n)) % modulus;
  return result;
}

/** FIPS 186-4 §4.7, which WebCrypto lacks. It only verifies, so no secret passes through here. */
export async function verifyDsa(
  key: KeyData,
  hash: Hash,
  signature: Uint8Array,
  data: Uint8Array,
): Promise<boolean> {
  const parameters = readSequence(readSequence(key.der)[0].whole, 2)[1];
  const numbers = [...readSequence(parameters.whole, 3), ...readValues(barePublicKey(key))];
  const [p, q, g, y] = numbers.map(({ content }) => toBigInt(content));
  const half = Math.ceil(bitsOf(q) / 8);
  if (bitsOf(p) > MAX_BITS.p || bitsOf(q) > MAX_BITS.q || signature.length !== 2 * half) return false;
  const [r, s] = [signature.subarray(0, half), signature.subarray(half)].map(toBigInt);
  if ([r, s].some((each) => each < 1n || each >= q) || [g, y].some((each) => each < 2n || each >= p))
    return false;
  const z = toBigInt((await digest(hash, data)).subarray(0, half));
  const w = power(s, q - 2n, q);
  return ((power(g, (z * w) % q, p) * power(y, (r * w) % q, p)) % p) % q === r;
}
