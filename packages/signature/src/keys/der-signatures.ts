import type { SignatureMethod } from '../algorithms.js';
import { withoutLeadingZeros } from '../bytes.js';
import { readSequence } from './der.js';
import type { KeyData } from './key-data.js';
import { rawEcdsa, verifyBytes } from './web-crypto.js';

/** Checks a signature value as X.509 and CMS write it: for ECDSA and DSA, a sequence of two numbers. */
export async function isSignedBy(
  key: KeyData,
  method: SignatureMethod,
  value: Uint8Array,
  data: Uint8Array,
): Promise<boolean> {
  try {
    return await verifyBytes(
      key,
      method,
      key.kind === 'RSA' ? value : rawEcdsa(value, halfSizeOf(key)),
      data,
    );
  } catch {
    return false;
  }
}

function halfSizeOf({ curve, der }: KeyData): number {
  if (curve) return curve.size;
  const [, dsaParameters] = readSequence(readSequence(der)[0].whole, 2);
  const [, q] = readSequence(dsaParameters.whole, 3);
  return withoutLeadingZeros(q.content).length;
}
