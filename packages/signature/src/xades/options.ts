import type { Rule, Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aString,
  checkOptions,
  either,
  invalidOption,
  listOf,
  oneOf,
  rule,
} from '@xml/core/internal/options';
import { isBytes, isPlainObject } from '@xml/core/internal/runtime';
import { digestLength, HASHES, type Hash } from '../algorithms.js';
import { fromBase64 } from '../bytes.js';
import { isCalendarDate } from '../dates.js';
import type { TimestampAuthority } from '../timestamps/request.js';
import { aTimestampAuthority } from '../timestamps/request.js';

/** A signature policy, as the receiver publishes it. */
interface Policy {
  /** Its URI, or `urn:oid:…`. */
  id: string;
  /** The digest of the policy's document, as its issuer publishes it: Base64 or bytes. */
  digest: string | Uint8Array;
  /**
   * The hash of that digest.
   * @defaultValue the one that has its length
   */
  hash?: Hash;
  /** A text to write beside the id. */
  description?: string;
  /** Where the document can be had. */
  url?: string;
}

/** XAdES's DataObjectFormat. */
interface DataFormat {
  /** Such as `'text/xml'`. */
  mimeType?: string;
  /** A text about the content. */
  description?: string;
  /** The encoding of the content. */
  encoding?: string;
}

/** The properties of a XAdES signature. */
export interface XadesOptions {
  /**
   * The time that the signer claims. A string is written as it is, so it can have the local offset.
   * @defaultValue now, in UTC
   */
  signingTime?: Date | string;
  /** The role that the signer claims, or several. */
  role?: string | readonly string[];
  /** The signature policy, which makes it XAdES-EPES. */
  policy?: Policy;
  /** The format of the signed content, written once for each reference. */
  dataFormat?: DataFormat;
  /**
   * `'v2'` writes SigningCertificateV2 and SignerRoleV2, of ETSI EN 319 132.
   * @defaultValue `'v1'`
   */
  signingCertificate?: 'v1' | 'v2';
  /**
   * Lists the issuers' certificates too.
   * @defaultValue false
   */
  listChain?: boolean;
  /**
   * Another way to write the issuer's name, for a receiver that compares it as text.
   * @defaultValue RFC 2253
   */
  issuerName?: string;
  /** Adds a signature timestamp from this RFC 3161 authority, which makes it XAdES-T. */
  timestamp?: TimestampAuthority;
}

const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-](?:(?:0\d|1[0-3]):\d\d|14:00))?$/;

function anObjectWith<Options extends object>(name: string, rules: Rules<Options>): Rule {
  return rule(
    'an object',
    (value) => isPlainObject(value) && Boolean(checkOptions(value as Options, rules, `${name}.`)),
  );
}

const aTime: Rule = rule('a Date, or text such as 2026-03-05T10:00:00-05:00', (value) => {
  const text = String(value instanceof Date ? value.toJSON() : value);
  return DATE_TIME.test(text) && isCalendarDate(text) && !Number.isNaN(Date.parse(text));
});

export const someXadesOptions: Rule = anObjectWith<XadesOptions>('xades', {
  signingTime: aTime,
  role: either(aString, listOf(aString)),
  policy: anObjectWith<Policy>('xades.policy', {
    id: aString,
    digest: either(aString, rule('bytes', isBytes)),
    hash: oneOf(...HASHES),
    description: aString,
    url: aString,
  }),
  dataFormat: anObjectWith<DataFormat>('xades.dataFormat', {
    mimeType: aString,
    description: aString,
    encoding: aString,
  }),
  signingCertificate: oneOf('v1', 'v2'),
  listChain: aBoolean,
  issuerName: aString,
  timestamp: aTimestampAuthority,
});

export function digestOfPolicy({ id, digest, hash: given }: Policy): [Hash, Uint8Array] {
  const bytes = typeof digest === 'string' ? fromBase64(digest) : digest;
  const hash = (given ? [given] : HASHES).find((each) => digestLength(each) === bytes?.length);
  if (id && bytes && hash) return [hash, bytes];
  throw invalidOption(
    `"xades.policy" needs an id, and a digest in Base64 with the length of ${given ?? 'a SHA hash'}.`,
  );
}
