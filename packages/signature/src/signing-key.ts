import { describeValue, invalidOption, isBytes } from '@xml/core/internal';
import { digestLength, type KeyKind, type SignatureMethod } from './algorithms.js';
import type { Certificate } from './keys/certificate.js';
import { SEQUENCE } from './keys/der.js';
import { CURVES, type KeyData } from './keys/key-data.js';
import { pairUp } from './keys/pairing.js';
import { certificatesBeside, invalidKey, isPem, readCertificates, readPrivateKeys } from './keys/pem.js';
import {
  boundHashOf,
  isForPss,
  type Key,
  kindOf,
  publicKeyOf,
  rawEcdsa,
  signBytes,
  verifyBytes,
} from './keys/web-crypto.js';
import type { Signer, SignOptions } from './sign-options.js';

/** The three kinds of private key, behind one face. */
export interface SigningKey {
  readonly method: SignatureMethod;
  readonly publicKey: KeyData | undefined;
  /** The signer's first. */
  readonly certificates: readonly Certificate[];
  sign(data: Uint8Array): Promise<Uint8Array>;
}

export async function signingKey({
  privateKey,
  certificate,
  hash,
  keyKind,
  pss,
}: SignOptions): Promise<SigningKey> {
  const given = certificate === undefined ? undefined : readCertificates(certificate);
  const keys: Key[] =
    typeof privateKey === 'function' ? [] : isPem(privateKey) ? readPrivateKeys(privateKey) : [privateKey];
  // Certificates in the key's own file tell its keys apart, and are not embedded unasked.
  const telling = given ?? (keys.length > 1 && isPem(privateKey) ? certificatesBeside(privateKey) : []);
  const { key, chain } = await pairUp(keys, telling);
  const certificates = given ? chain : [];
  const certified: KeyData | string | undefined = certificates.at(0)?.key;
  if (typeof certified === 'string') throw invalidKey('the certificate', certified);
  const boundHash = key && boundHashOf(key);
  const kind = key ? kindOf(key) : (keyKind ?? certified?.kind ?? 'RSA');
  const isPss = pss ?? [key, certified].some((each) => each && isForPss(each));
  if (isPss && kind !== 'RSA') throw invalidOption('"pss" needs an RSA key.');
  const chosenHash = hash ?? boundHash ?? 'SHA-256';
  const method = { kind, hash: chosenHash, ...(isPss && { saltLength: digestLength(chosenHash) }) };
  if (boundHash && (boundHash !== method.hash || (boundHash === 'SHA-1' && !hash))) {
    throw invalidKey(
      'the CryptoKey',
      `it is bound to ${boundHash}, so set hash: '${boundHash}' or import it for another hash`,
    );
  }
  return {
    method,
    publicKey: certified ?? (key && (await publicKeyOf(key))),
    certificates,
    async sign(data) {
      const value = key
        ? await signBytes(key, method, data)
        : await signByCallback(privateKey as Signer, method, data);
      if (certified && !(await verifyBytes(certified, method, value, data))) {
        throw invalidKey('the certificate', 'its public key does not match the private key');
      }
      return value;
    },
  };
}

async function signByCallback(
  signer: Signer,
  method: SignatureMethod,
  data: Uint8Array,
): Promise<Uint8Array> {
  const result = await signer(Uint8Array.from(data), method as SignatureMethod & { kind: KeyKind });
  const value = isBytes(result)
    ? result
    : new Uint8Array(typeof result === 'object' ? result : new ArrayBuffer(0));
  if (value.length === 0)
    throw invalidKey('the signing callback', `it must return bytes, not ${describeValue(result)}`);
  const isRaw = value[0] !== SEQUENCE || CURVES.some(({ size }) => value.length === 2 * size);
  try {
    return method.kind !== 'ECDSA' || isRaw ? value : rawEcdsa(value);
  } catch (cause) {
    throw invalidKey('the signing callback', cause);
  }
}
