import type { Rule } from '@xml/core/internal/options';
import { rule } from '@xml/core/internal/options';
import type { SignatureMethod } from '../algorithms.js';
import { equalBytes, toBigInt } from '../bytes.js';
import type { PssParameters } from './algorithm-ids.js';
import { readPssParameters } from './algorithm-ids.js';
import {
  BIT_STRING,
  FIRST_OPTIONAL,
  INTEGER,
  OBJECT_ID,
  OCTET_STRING,
  readObjectId,
  readSequence,
  SEQUENCE,
  writeInteger,
  writeValue,
} from './der.js';

const objectId = (...bytes: number[]) => writeValue(OBJECT_ID, Uint8Array.from(bytes));

const RSA_ID = objectId(0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x01);
const EC_ID = objectId(0x2a, 0x86, 0x48, 0xce, 0x3d, 0x02, 0x01);
const PSS_ID = objectId(0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x0a);
const DSA_ID = objectId(0x2a, 0x86, 0x48, 0xce, 0x38, 0x04, 0x01);
const RSA_ALGORITHM = writeValue(SEQUENCE, RSA_ID, writeValue(0x05));

interface Curve {
  readonly name: string;
  readonly urn: string;
  readonly id: Uint8Array;
  /** The bytes in each half of a signature. */
  readonly size: number;
}

export const CURVES: readonly Curve[] = [
  {
    name: 'P-256',
    urn: 'urn:oid:1.2.840.10045.3.1.7',
    id: objectId(0x2a, 0x86, 0x48, 0xce, 0x3d, 0x03, 0x01, 0x07),
    size: 32,
  },
  { name: 'P-384', urn: 'urn:oid:1.3.132.0.34', id: objectId(0x2b, 0x81, 0x04, 0x00, 0x22), size: 48 },
  { name: 'P-521', urn: 'urn:oid:1.3.132.0.35', id: objectId(0x2b, 0x81, 0x04, 0x00, 0x23), size: 66 },
];

/** What WebCrypto lacks, or XML signatures do not use, so that a refusal can name it. */
const OTHER_KINDS: Readonly<Record<string, string>> = {
  '1.3.132.0.10': 'secp256k1',
  '1.3.132.0.33': 'P-224',
  '1.2.840.10045.3.1.1': 'P-192',
  '1.2.156.10197.1.301': 'SM2',
  '1.3.101.112': 'Ed25519',
  '1.3.101.113': 'Ed448',
};
const BRAINPOOL_SIZES = [160, 192, 224, 256, 320, 384, 512];

export class UnsupportedKey extends Error {}

export function unsupportedKind(id: string): Error {
  const index = Number(/^1\.3\.36\.3\.3\.2\.8\.1\.1\.(\d+)$/.exec(id)?.[1]) - 1;
  const size = BRAINPOOL_SIZES[index >> 1];
  const name = index >= 0 && size ? `brainpoolP${size}${index % 2 ? 't' : 'r'}1` : (OTHER_KINDS[id] ?? id);
  return new UnsupportedKey(`its key is ${name}, which is neither RSA nor ECDSA on P-256, P-384 or P-521`);
}

/** A key in a form that WebCrypto imports, or a public DSA key. */
export interface KeyData {
  readonly format: 'spki' | 'pkcs8';
  readonly der: Uint8Array;
  readonly kind: SignatureMethod['kind'];
  readonly curve?: Curve;
  /** For an RSA key that was made for PSS alone: its own DER, and the parameters that it is bound to. */
  readonly pss?: { readonly der: Uint8Array; readonly parameters: PssParameters | undefined };
}

export function keyData(format: KeyData['format'], der: Uint8Array): KeyData {
  const fields = readSequence(der, 2);
  const at = format === 'spki' ? 0 : 1;
  const [id, parameter] = readSequence(fields[at].whole, 1);
  const is = (wanted: Uint8Array) => equalBytes(id.whole, wanted);
  if (is(RSA_ID)) return { format, der, kind: 'RSA' };
  if (is(DSA_ID) && format === 'spki') {
    if (parameter?.tag !== SEQUENCE) throw new UnsupportedKey("its DSA key inherits its issuer's parameters");
    return { format, der, kind: 'DSA' };
  }
  if (is(PSS_ID)) {
    const plain = writeValue(
      SEQUENCE,
      ...fields.map(({ whole }, index) => (index === at ? RSA_ALGORITHM : whole)),
    );
    return {
      format,
      der: plain,
      kind: 'RSA',
      pss: { der, parameters: parameter?.tag === SEQUENCE ? readPssParameters(parameter.whole) : undefined },
    };
  }
  const isOnCurve = is(EC_ID) && parameter?.tag === OBJECT_ID;
  const curve = isOnCurve && CURVES.find((each) => equalBytes(each.id, parameter.whole));
  if (curve) return { format, der, kind: 'ECDSA', curve };
  if (is(EC_ID)) throw unsupportedKind(isOnCurve ? readObjectId(parameter) : 'on a curve with no name');
  throw unsupportedKind(is(DSA_ID) ? 'DSA' : readObjectId(id));
}

export function isSameKey(a: KeyData, b: KeyData): boolean {
  return (
    a.kind === b.kind &&
    equalBytes(a.kind === 'DSA' ? a.der : barePublicKey(a), a.kind === 'DSA' ? b.der : barePublicKey(b))
  );
}

/** In bits: of the modulus, the curve, or DSA's prime. */
export function sizeOf(key: KeyData): number {
  if (key.curve) return Number(key.curve.name.slice(2));
  const numbers =
    key.kind === 'RSA' ? barePublicKey(key) : readSequence(readSequence(key.der)[0].whole)[1].whole;
  return toBigInt(readSequence(numbers)[0].content).toString(2).length;
}

/** Why a public key is too short to trust, if it is. Each curve that we take is strong enough. */
export function weaknessOf(key: KeyData | number, minKeySize = 1024): string | undefined {
  if (typeof key !== 'number') return key.curve ? undefined : weaknessOf(sizeOf(key), minKeySize);
  return key < minKeySize ? `has only ${key} bits, and "minKeySize" is ${minKeySize}` : undefined;
}

export const aKeySize: Rule = rule(
  'a number of bits',
  (value) => Number.isInteger(value) && (value as number) >= 0,
);

export function wrapDsaKey([p, q, g, y]: readonly Uint8Array[]): KeyData {
  const algorithm = writeValue(SEQUENCE, DSA_ID, writeValue(SEQUENCE, ...[p, q, g].map(writeInteger)));
  return keyData(
    'spki',
    writeValue(SEQUENCE, algorithm, writeValue(BIT_STRING, Uint8Array.of(0), writeInteger(y))),
  );
}

function algorithmOf(curveId: Uint8Array | undefined): Uint8Array {
  return curveId ? writeValue(SEQUENCE, EC_ID, curveId) : RSA_ALGORITHM;
}

/** From a PKCS#1 public key, or from a point on a curve. */
export function wrapPublicKey(bare: Uint8Array, curve?: Curve): KeyData {
  return keyData(
    'spki',
    writeValue(SEQUENCE, algorithmOf(curve?.id), writeValue(BIT_STRING, Uint8Array.of(0), bare)),
  );
}

/** The inverse of `wrapPublicKey`. */
export function barePublicKey({ der }: KeyData): Uint8Array {
  return readSequence(der)[1].content.subarray(1);
}

/** From a PKCS#1 key, or a SEC 1 key, which names its curve inside. */
export function wrapPrivateKey(bare: Uint8Array): KeyData {
  const curveId = readSequence(bare).find(({ tag }) => tag === FIRST_OPTIONAL)?.content;
  const version = writeValue(INTEGER, Uint8Array.of(0));
  return keyData(
    'pkcs8',
    writeValue(SEQUENCE, version, algorithmOf(curveId), writeValue(OCTET_STRING, bare)),
  );
}
