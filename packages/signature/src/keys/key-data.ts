import type { KeyKind } from '../algorithms.js';
import { equalBytes } from '../bytes.js';
import {
  BIT_STRING,
  FIRST_OPTIONAL,
  INTEGER,
  OCTET_STRING,
  readSequence,
  SEQUENCE,
  writeValue,
} from './der.js';

const objectId = (...bytes: number[]) => writeValue(0x06, Uint8Array.from(bytes));

const RSA_ID = objectId(0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x01);
const EC_ID = objectId(0x2a, 0x86, 0x48, 0xce, 0x3d, 0x02, 0x01);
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

/** A key in a form that WebCrypto imports. */
export interface KeyData {
  readonly format: 'spki' | 'pkcs8';
  readonly der: Uint8Array;
  readonly kind: KeyKind;
  readonly curve?: Curve;
}

export function keyData(format: KeyData['format'], der: Uint8Array): KeyData {
  const [id, parameter] = readSequence(readSequence(der)[format === 'spki' ? 0 : 1]?.whole);
  if (id && equalBytes(id.whole, RSA_ID)) return { format, der, kind: 'RSA' };
  const curve =
    parameter && equalBytes(id.whole, EC_ID) && CURVES.find((each) => equalBytes(each.id, parameter.whole));
  if (curve) return { format, der, kind: 'ECDSA', curve };
  throw new Error('it is neither RSA nor ECDSA on P-256, P-384 or P-521');
}

/** RFC 5280 §4.1: the key is the sixth field after the optional version. */
export function certificateKey(certificate: Uint8Array): KeyData {
  const fields = readSequence(readSequence(certificate)[0]?.whole).filter(
    ({ tag }) => tag !== FIRST_OPTIONAL,
  );
  return keyData('spki', fields[5]?.whole ?? new Uint8Array());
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
