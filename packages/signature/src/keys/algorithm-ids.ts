import type { Hash, SignatureMethod } from '../algorithms.js';
import { HASHES } from '../algorithms.js';
import { toBigInt } from '../bytes.js';
import type { DerValue } from './der.js';
import {
  NULL,
  OBJECT_ID,
  oddStructure,
  readObjectId,
  readSequence,
  readValues,
  SEQUENCE,
  writeValue,
} from './der.js';

const RSA = '1.2.840.113549.1.1.1';
const PSS = '1.2.840.113549.1.1.10';

/** The ids of each hash: alone, in an HMAC, and with each kind of key. */
const IDS: Readonly<Record<Hash, Readonly<Record<'alone' | 'HMAC' | SignatureMethod['kind'], string>>>> = {
  'SHA-1': {
    alone: '1.3.14.3.2.26',
    HMAC: '1.2.840.113549.2.7',
    RSA: '1.2.840.113549.1.1.5',
    ECDSA: '1.2.840.10045.4.1',
    DSA: '1.2.840.10040.4.3',
  },
  'SHA-256': sha2Ids(0),
  'SHA-384': sha2Ids(1),
  'SHA-512': sha2Ids(2),
};

/** The three sizes have numbers that follow each other. */
function sha2Ids(index: number) {
  return {
    alone: `2.16.840.1.101.3.4.2.${1 + index}`,
    HMAC: `1.2.840.113549.2.${9 + index}`,
    RSA: `1.2.840.113549.1.1.${11 + index}`,
    ECDSA: `1.2.840.10045.4.3.${2 + index}`,
    DSA: `2.16.840.1.101.3.4.3.${2 + index}`,
  };
}

const unsupportedId = (id: string) => new Error(`it uses the algorithm ${id}, which is not supported`);

/** The hash of an AlgorithmIdentifier. */
export function hashNamed(algorithm: DerValue): Hash {
  const id = readObjectId(readSequence(algorithm.whole)[0]);
  const hash = HASHES.find((each) => Object.values(IDS[each]).includes(id));
  if (!hash) throw unsupportedId(id);
  return hash;
}

export function writeHashAlgorithm(hash: Hash): Uint8Array {
  const [first, second, ...arcs] = IDS[hash].alone.split('.').map(Number);
  // No arc of these ids needs over two bytes.
  const bytes = arcs.flatMap((arc) => (arc < 0x80 ? arc : [0x80 | (arc >> 7), arc & 0x7f]));
  return writeValue(
    SEQUENCE,
    writeValue(OBJECT_ID, Uint8Array.of(first * 40 + second, ...bytes)),
    writeValue(NULL),
  );
}

/** The method of an AlgorithmIdentifier. CMS may name RSA alone, and the hash elsewhere (RFC 3370 §3.2). */
export function signatureMethodIn(algorithm: DerValue, hashElsewhere?: Hash): SignatureMethod {
  const [idValue, parameters] = readSequence(algorithm.whole, 1);
  const id = readObjectId(idValue);
  if (id === PSS) {
    const { hash, saltLength } = readPssParameters(parameters?.whole);
    return { kind: 'RSA', hash, saltLength };
  }
  if (parameters && parameters.tag !== NULL) throw oddStructure();
  if (id === RSA && hashElsewhere) return { kind: 'RSA', hash: hashElsewhere };
  for (const hash of HASHES)
    for (const kind of ['RSA', 'ECDSA', 'DSA'] as const) if (IDS[hash][kind] === id) return { kind, hash };
  throw unsupportedId(id);
}

export interface PssParameters {
  readonly hash: Hash;
  readonly maskHash: Hash;
  readonly saltLength: number;
}

/** RSASSA-PSS-params, RFC 4055 §3.1. */
export function readPssParameters(parameters: Uint8Array | undefined): PssParameters {
  const fields = readSequence(parameters);
  const [hash, mask, salt] = [0xa0, 0xa1, 0xa2].map((tag) =>
    fields.flatMap((field) => (field.tag === tag ? readValues(field.content) : [])).at(0),
  );
  return {
    hash: hash ? hashNamed(hash) : 'SHA-1',
    maskHash: mask ? hashNamed(readSequence(mask.whole, 2)[1]) : 'SHA-1',
    saltLength: salt ? Number(toBigInt(salt.content)) : 20,
  };
}
