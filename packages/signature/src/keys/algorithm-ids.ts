import type { Hash } from '../algorithms.js';
import { toBigInt } from '../bytes.js';
import type { DerValue } from './der.js';
import { readObjectId, readSequence, readValues } from './der.js';

/** The ids of each hash: alone, in an HMAC, with RSA, and with ECDSA. */
const IDS: Readonly<Record<Hash, readonly string[]>> = {
  'SHA-1': ['1.3.14.3.2.26', '1.2.840.113549.2.7', '1.2.840.113549.1.1.5', '1.2.840.10045.4.1'],
  'SHA-256': ['2.16.840.1.101.3.4.2.1', '1.2.840.113549.2.9', '1.2.840.113549.1.1.11', '1.2.840.10045.4.3.2'],
  'SHA-384': [
    '2.16.840.1.101.3.4.2.2',
    '1.2.840.113549.2.10',
    '1.2.840.113549.1.1.12',
    '1.2.840.10045.4.3.3',
  ],
  'SHA-512': [
    '2.16.840.1.101.3.4.2.3',
    '1.2.840.113549.2.11',
    '1.2.840.113549.1.1.13',
    '1.2.840.10045.4.3.4',
  ],
};

/** The hash of an AlgorithmIdentifier. */
export function hashNamed(algorithm: DerValue): Hash {
  const id = readObjectId(readSequence(algorithm.whole)[0]);
  const hash = (Object.keys(IDS) as Hash[]).find((each) => IDS[each].includes(id));
  if (!hash) throw new Error(`it uses the algorithm ${id}, which is not supported`);
  return hash;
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
