// WebCrypto has no MD5. Such a signature proves too little to trust anything, but a CRL that has one still revokes.

import { toHex } from '@xml/core/internal/runtime';
import type { KeyData } from '@xml/signature/internal';
import { barePublicKey, power, readSequence, toBigInt } from '@xml/signature/internal';

/** The DigestInfo around an MD5 hash, RFC 8017 §9.2. */
const DIGEST_INFO = '3020300c06082a864886f70d020505000410';
const MAX_EXPONENT = 2n ** 64n;

export async function isSignedWithMd5(key: KeyData, value: Uint8Array, data: Uint8Array): Promise<boolean> {
  if (key.kind !== 'RSA' || value.length > 1024) return false;
  const [modulus, exponent] = readSequence(barePublicKey(key), 2).map(({ content }) => toBigInt(content));
  if (exponent > MAX_EXPONENT || Math.ceil(modulus.toString(2).length / 8) !== value.length) return false;
  // On demand, so that an app which only checks chains does not load node-forge.
  const { repeatedHash } = await import('./ciphers.js');
  const end = `00${DIGEST_INFO}${toHex(repeatedHash('MD5', data, 1))}`;
  return (
    power(toBigInt(value), exponent, modulus) === BigInt(`0x0001${end.padStart(2 * value.length - 4, 'f')}`)
  );
}
