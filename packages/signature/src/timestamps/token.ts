// Timestamp tokens: RFC 3161 §2.4.2, in the SignedData of RFC 5652 §5. They may be BER.

import type { Hash } from '../algorithms.js';
import { digest, equalBytes, toBigInt } from '../bytes.js';
import { hashNamed, signatureMethodIn } from '../keys/algorithm-ids.js';
import type { Certificate } from '../keys/certificate.js';
import {
  keyOf,
  parseCertificate,
  readExtensions,
  readTime,
  rejectUnknownCritical,
} from '../keys/certificate.js';
import type { DerValue } from '../keys/der.js';
import {
  contentOf,
  FIRST_OPTIONAL,
  INTEGER,
  OCTET_STRING,
  octetsOf,
  oddStructure,
  readObjectId,
  readSequence,
  readValues,
  SEQUENCE,
  SET,
  writeValue,
} from '../keys/der.js';
import { isSignedBy } from '../keys/der-signatures.js';
import { readableName } from '../keys/names.js';

const SIGNED_DATA = '1.2.840.113549.1.7.2';
const TST_INFO = '1.2.840.113549.1.9.16.1.4';
const CONTENT_TYPE = '1.2.840.113549.1.9.3';
const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
const SIGNING_CERTIFICATE = '1.2.840.113549.1.9.16.2.12';
const SIGNING_CERTIFICATE_V2 = '1.2.840.113549.1.9.16.2.47';
const MAX_CERTIFICATES = 16;

export interface Token {
  readonly time: Date;
  readonly imprint: Digest;
  readonly nonce: bigint | undefined;
  readonly certificates: readonly Uint8Array[];
  /** The TSTInfo, and the fields of the one SignerInfo over it. */
  readonly content: Uint8Array;
  readonly signerInfo: readonly DerValue[];
}

interface Digest {
  readonly hash: Hash;
  readonly value: Uint8Array;
}

export async function isDigestOf(data: string | Uint8Array, { hash, value }: Digest): Promise<boolean> {
  return equalBytes(await digest(hash, data), value);
}

export function readToken(der: Uint8Array): Token {
  const [type, wrapped] = readSequence(der, 2);
  const [, , encapsulated, ...rest] = readSequence(contentOf(wrapped, FIRST_OPTIONAL), 4);
  const [contentType, octets] = readSequence(encapsulated.whole, 2);
  const [signerInfo, second] = readValues(contentOf(rest.at(-1), SET));
  if (readObjectId(type) !== SIGNED_DATA || readObjectId(contentType) !== TST_INFO || second)
    throw oddStructure();
  const content = octetsOf(readValues(contentOf(octets, FIRST_OPTIONAL))[0]);
  const [, , imprint, , time, ...optional] = readSequence(content, 5);
  const [hash, value] = readSequence(imprint.whole, 2);
  const nonce = optional.find(({ tag }) => tag === INTEGER);
  rejectUnknownCritical(readExtensions(optional.find(({ tag }) => tag === 0xa1)?.content), []);
  const certificates = rest[0].tag === FIRST_OPTIONAL ? readValues(rest[0].content) : [];
  return {
    time: readTime(time),
    imprint: { hash: hashNamed(hash), value: value.content },
    nonce: nonce && toBigInt(nonce.content),
    certificates: certificates.slice(0, MAX_CERTIFICATES).map(({ whole }) => whole),
    content,
    signerInfo: readSequence(signerInfo?.whole, 6),
  };
}

/** Checks the token's signature. The authority's certificate is in the token or among `others`. */
export async function authorityOf(
  { content, signerInfo, certificates, imprint }: Token,
  others: readonly Uint8Array[],
): Promise<{ certificate: Certificate; usesSha1: boolean }> {
  const [, , digestAlgorithm, signed, algorithm, value] = signerInfo;
  const signedContent = contentOf(signed, FIRST_OPTIONAL);
  const attributes = new Map(
    readValues(signedContent).map(({ whole }) => {
      const [id, values] = readSequence(whole, 2);
      return [readObjectId(id), readValues(values.content)[0]];
    }),
  );
  const hash = hashNamed(digestAlgorithm);
  const messageDigest = { hash, value: contentOf(attributes.get(MESSAGE_DIGEST), OCTET_STRING) };
  if (readObjectId(attributes.get(CONTENT_TYPE)) !== TST_INFO || !(await isDigestOf(content, messageDigest)))
    throw new Error('its content is not what its authority signed');

  const certificateId = certificateIdIn(attributes);
  for (const der of [...certificates, ...others]) {
    if (!(await isDigestOf(der, certificateId))) continue;
    const certificate = parseCertificate(der);
    const method = signatureMethodIn(algorithm, hash);
    // RFC 5652 §5.4: the attributes are signed as a SET, not with the tag that they have here.
    const data = writeValue(SET, signedContent);
    if (!(await isSignedBy(keyOf(certificate), method, contentOf(value, OCTET_STRING), data)))
      throw new Error(`its signature is not from "${readableName(certificate.subject)}"`);
    return { certificate, usesSha1: [hash, method.hash, imprint.hash].includes('SHA-1') };
  }
  throw new Error("its authority's certificate is missing");
}

/** The first ESSCertID (RFC 2634 §5.4) or ESSCertIDv2 (RFC 5035 §4), which names the authority's certificate. */
function certificateIdIn(attributes: ReadonlyMap<string, DerValue>): Digest {
  const v2 = attributes.get(SIGNING_CERTIFICATE_V2);
  const attribute = v2 ?? attributes.get(SIGNING_CERTIFICATE);
  if (!attribute) throw new Error("it does not name its authority's certificate");
  const [id] = readSequence(readSequence(attribute.whole, 1)[0].whole, 1);
  const [first, second] = readSequence(id.whole, 1);
  if (first.tag === SEQUENCE) return { hash: hashNamed(first), value: contentOf(second, OCTET_STRING) };
  return { hash: v2 ? 'SHA-256' : 'SHA-1', value: first.content };
}
