import { describeValue } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { isBytes } from '@xml/core/internal/runtime';
import { digestLength, type KeyKind, type SignatureMethod } from './algorithms.js';
import type { Certificate } from './keys/certificate.js';
import { SEQUENCE } from './keys/der.js';
import { CURVES, type KeyData, weaknessOf } from './keys/key-data.js';
import { pairUp } from './keys/pairing.js';
import { certificatesBeside, invalidKey, isPem, readCertificates, readPrivateKeys } from './keys/pem.js';
import { rememberingLast } from './keys/recent.js';
import {
  boundHashOf,
  isCryptoKey,
  isForPss,
  type Key,
  kindOf,
  publicKeyOf,
  rawEcdsa,
  requireWebCrypto,
  signBytes,
  verifyBytes,
  withFullHalves,
} from './keys/web-crypto.js';
import type { Signer, SignOptions } from './sign-options.js';

const SHORT_P521 = 130;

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
  minKeySize,
}: SignOptions): Promise<SigningKey> {
  requireWebCrypto();
  const given = certificate === undefined ? undefined : certificatesOf(certificate);
  const keys = keysIn(privateKey);
  // Certificates in the key's own file tell its keys apart, and are not embedded unasked.
  const telling = given ?? (keys.length > 1 && isPem(privateKey) ? certificatesBeside(privateKey) : []);
  const { key, chain } = await pairUp(keys, telling);
  const certificates = given ? chain : [];
  const certified: KeyData | Error | undefined = certificates.at(0)?.key;
  if (certified instanceof Error) throw invalidKey('the certificate', certified);
  const boundHash = (key && boundHashOf(key)) ?? (certified && boundHashOf(certified));
  const kind = key ? kindOf(key) : (keyKind ?? certified?.kind ?? 'RSA');
  const isPss = pss ?? [key, certified].some((each) => each && isForPss(each));
  if (isPss && kind !== 'RSA') throw invalidOption('"pss" needs an RSA key.');
  const chosenHash = hash ?? boundHash ?? 'SHA-256';
  const method = { kind, hash: chosenHash, ...(isPss && { saltLength: digestLength(chosenHash) }) };
  if (boundHash && (boundHash !== method.hash || (boundHash === 'SHA-1' && !hash))) {
    const isImported = isCryptoKey(key);
    const advice = `so set hash: '${boundHash}'${isImported ? ' or import it for another hash' : ''}`;
    throw invalidKey(
      isImported ? 'the CryptoKey' : 'the private key',
      `it is bound to ${boundHash}, ${advice}`,
    );
  }
  for (const each of [key, certified]) if (each && !isCryptoKey(each)) checkPssKey(each, method);
  return {
    method,
    publicKey: certified ?? (key && (await publicKeyOf(key))),
    certificates,
    async sign(data) {
      const value = key
        ? await signBytes(key, method, data)
        : await signByCallback(privateKey as Signer, method, data);
      // An RSA signature is as long as its key, which a callback or a CryptoKey may not show.
      const weakness = kind === 'RSA' && weaknessOf(certified ?? value.length * 8, minKeySize);
      if (weakness) throw invalidKey('the private key', `it ${weakness}`);
      if (certified && !(await verifyBytes(certified, method, value, data))) {
        throw invalidKey('the certificate', 'its public key does not match the private key');
      }
      return value;
    },
  };
}

const privateKeysOf = rememberingLast(readPrivateKeys);
const certificatesOf = rememberingLast(readCertificates);

function keysIn(privateKey: SignOptions['privateKey']): Key[] {
  if (typeof privateKey === 'function') return [];
  return isPem(privateKey) ? privateKeysOf(privateKey) : [privateKey];
}

/** Receivers hold a key for PSS to what it says of itself (RFC 4055 §3.3). */
function checkPssKey({ pss }: KeyData, { hash, saltLength }: SignatureMethod): void {
  if (pss && saltLength === undefined) throw invalidKey('the private key', 'it is made for RSA-PSS alone');
  const { maskHash = hash, saltLength: least = 0 } = pss?.parameters ?? {};
  if (maskHash !== hash || least > (saltLength ?? 0))
    throw invalidKey(
      'the private key',
      `it is bound to a mask with ${maskHash} and a salt of ${least} bytes, which the method for ${hash} does not have`,
    );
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
  if (method.kind === 'ECDSA' && value.length === SHORT_P521) return withFullHalves(value, 66);
  const isRaw = value[0] !== SEQUENCE || CURVES.some(({ size }) => value.length === 2 * size);
  try {
    return method.kind !== 'ECDSA' || isRaw ? value : rawEcdsa(value);
  } catch (cause) {
    throw invalidKey('the signing callback', cause);
  }
}
