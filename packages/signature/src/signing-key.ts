import { concatBytes, describeValue, isBytes } from '@xml/core/internal';
import type { SignatureMethod } from './algorithms.js';
import { withoutLeadingZeros } from './bytes.js';
import { readSequence, SEQUENCE } from './keys/der.js';
import { CURVES, type KeyData } from './keys/key-data.js';
import { invalidKey, readCertificates, readPrivateKey } from './keys/pem.js';
import { boundHashOf, isCryptoKey, kindOf, publicKeyOf, signBytes, verifyBytes } from './keys/web-crypto.js';
import type { Signer, SignOptions } from './sign-options.js';

/** The three kinds of private key, behind one face. */
export interface SigningKey {
  readonly method: SignatureMethod;
  readonly publicKey: KeyData | undefined;
  readonly certificates: readonly Uint8Array[];
  sign(data: Uint8Array): Promise<Uint8Array>;
}

export async function signingKey({
  privateKey,
  certificate,
  hash,
  keyKind,
}: SignOptions): Promise<SigningKey> {
  const certificates = certificate === undefined ? [] : readCertificates(certificate);
  const certified: KeyData | undefined = certificates[0]?.key;
  const key =
    typeof privateKey === 'function'
      ? undefined
      : isCryptoKey(privateKey)
        ? privateKey
        : readPrivateKey(privateKey);
  const boundHash = key && boundHashOf(key);
  const method = {
    kind: key ? kindOf(key) : (keyKind ?? certified?.kind ?? 'RSA'),
    hash: hash ?? boundHash ?? 'SHA-256',
  };
  if (boundHash && (boundHash !== method.hash || (boundHash === 'SHA-1' && !hash))) {
    throw invalidKey(
      'the CryptoKey',
      `it is bound to ${boundHash}, so set hash: '${boundHash}' or import it for another hash`,
    );
  }
  return {
    method,
    publicKey: certified ?? (key && (await publicKeyOf(key))),
    certificates: certificates.map(({ der }) => der),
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
  const result = await signer(Uint8Array.from(data), method);
  const value = isBytes(result)
    ? result
    : new Uint8Array(typeof result === 'object' ? result : new ArrayBuffer(0));
  if (value.length === 0)
    throw invalidKey('the signing callback', `it must return bytes, not ${describeValue(result)}`);
  return method.kind === 'ECDSA' ? rawEcdsa(value) : value;
}

/** XML Signature wants r and s side by side, where most signers give a DER sequence. */
function rawEcdsa(value: Uint8Array): Uint8Array {
  if (value[0] !== SEQUENCE || CURVES.some(({ size }) => value.length === 2 * size)) return value;
  try {
    const halves = readSequence(value).map(({ content }) => withoutLeadingZeros(content));
    const curve = CURVES.find(({ size }) => halves.every((half) => half.length <= size));
    if (!curve || halves.length !== 2) throw new Error('its result is no ECDSA signature');
    return concatBytes(halves.flatMap((half) => [new Uint8Array(curve.size - half.length), half]));
  } catch (cause) {
    throw invalidKey('the signing callback', cause);
  }
}
