import type { Hash } from '@xml/signature/internal';
import forge from 'node-forge/lib/forge.js';
import 'node-forge/lib/aes.js';
import 'node-forge/lib/des.js';
import 'node-forge/lib/md5.js';
import 'node-forge/lib/rc2.js';
import 'node-forge/lib/sha1.js';
import 'node-forge/lib/sha256.js';
import 'node-forge/lib/sha512.js';
import { decodeLatin1, encodeLatin1 } from '@xml/core/internal/charsets';

/** Each is in CBC mode. */
export interface Cipher {
  readonly name: 'AES' | 'DES' | '3DES' | 'RC2';
  readonly keyLength: number;
  /** RC2's effective key size, if it is less than the key's. */
  readonly bits?: number;
}

export class WrongPassword extends Error {}

export function decrypt(
  { name, bits }: Cipher,
  keyBytes: Uint8Array,
  iv: Uint8Array,
  data: Uint8Array,
): Uint8Array {
  const given = decodeLatin1(keyBytes);
  // With two keys, the first is also the third.
  const key = name === '3DES' && given.length === 16 ? given + given.slice(0, 8) : given;
  const rc2 = name === 'RC2' ? forge.rc2.createDecryptionCipher(key, bits ?? key.length * 8) : undefined;
  const other = rc2 ? undefined : forge.cipher.createDecipher(`${name}-CBC`, key);
  rc2?.start(decodeLatin1(iv));
  other?.start({ iv: decodeLatin1(iv) });
  const cipher = (rc2 ?? other) as NonNullable<typeof rc2 | typeof other>;
  cipher.update(forge.util.createBuffer(decodeLatin1(data)));
  // forge's own check of the padding lets most wrong keys through.
  cipher.finish(() => true);
  const padded = encodeLatin1(cipher.output.getBytes());
  const padding = padded[padded.length - 1];
  const isPadded =
    padding >= 1 && padding <= iv.length && padded.subarray(-padding).every((byte) => byte === padding);
  if (!isPadded) throw new WrongPassword();
  return padded.subarray(0, -padding);
}

/** A hash that is applied to its own result. WebCrypto would cost an `await` for each round, and lacks MD5. */
export function repeatedHash(hash: Hash | 'MD5', data: Uint8Array, rounds: number): Uint8Array {
  const digest = forge.md[hash.replace('-', '').toLowerCase() as keyof typeof forge.md].create();
  let result = decodeLatin1(data);
  for (let round = 0; round < rounds; round++) result = digest.start().update(result).digest().getBytes();
  return encodeLatin1(result);
}
