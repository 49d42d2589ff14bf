import { messageOf } from '@xml/core/internal/errors';
import type { Certificate } from '@xml/signature/internal';
import {
  equalBytes,
  isSameName,
  keyOf,
  parseCertificate,
  readableName,
  readObjectId,
  readSequence,
  unknownCriticalIn,
  weaknessOf,
} from '@xml/signature/internal';
import { SignedObject } from './signed-object.js';

/** How strong keys and hashes must be. */
export interface Strength {
  readonly allowSha1: boolean;
  readonly minKeySize?: number;
}

export const EXTENDED_KEY_USAGE = '2.5.29.37';
export const OCSP_NO_CHECK = '1.3.6.1.5.5.7.48.1.5';

/** Those that OpenSSL lets be critical. As there, policies and extended key usage restrict nothing unasked. */
const KNOWN_EXTENSIONS = [
  ...[15, 17, 19, 30, 31, 32, 33, 36, 37, 54].map((arc) => `2.5.29.${arc}`),
  '2.16.840.1.113730.1.1',
  OCSP_NO_CHECK,
];

export const nameOf = ({ subject }: Certificate): string => `"${readableName(subject)}"`;
export const isSelfIssued = ({ subject, issuer }: Certificate): boolean => isSameName(subject, issuer);
export const isSameCertificate = (a: Certificate, b: Certificate): boolean => equalBytes(a.der, b.der);

/** The ids in its extended key usage. */
export function purposesOf({ extensions }: Certificate): string[] {
  const listed = extensions.get(EXTENDED_KEY_USAGE);
  return listed ? readSequence(listed.value).map(readObjectId) : [];
}

/** Those that can be read. A signature may carry others, which no chain needs. */
export function readableCertificates(all: readonly Uint8Array[]): Certificate[] {
  return all.flatMap((der) => {
    try {
      return parseCertificate(der);
    } catch {
      return [];
    }
  });
}

/** Why the certificate cannot be used at that time, whoever issued it. */
export function errorInCertificate(
  certificate: Certificate,
  at: Date,
  { minKeySize }: Strength,
): string | undefined {
  const { notBefore, notAfter, extensions, key } = certificate;
  const weakness = !(key instanceof Error) && weaknessOf(key, minKeySize);
  if (weakness) return `the key of ${nameOf(certificate)} ${weakness}`;
  if (at < notBefore) return `${nameOf(certificate)} is not valid before ${notBefore.toISOString()}`;
  if (at > notAfter) return `${nameOf(certificate)} expired at ${notAfter.toISOString()}`;
  const unknown = unknownCriticalIn(extensions, KNOWN_EXTENSIONS);
  return unknown && `${nameOf(certificate)} has the unknown critical extension ${unknown}`;
}

/** Why the issuer's signature on the certificate does not hold. */
export async function errorInSignature(
  certificate: Certificate,
  issuer: Certificate,
  { allowSha1 }: Strength,
): Promise<string | undefined> {
  try {
    const key = keyOf(issuer);
    const signed = new SignedObject(certificate.der);
    if (!signed.isEncodedAsIssued()) return `${nameOf(certificate)} is not encoded as its issuer made it`;
    const weakness = signed.weakness(allowSha1);
    if (weakness) return `${nameOf(certificate)} ${weakness}`;
    if (await signed.isSignedBy(key)) return undefined;
    return `the signature on ${nameOf(certificate)} is not from ${nameOf(issuer)}`;
  } catch (error) {
    return `the signature of ${nameOf(issuer)} on ${nameOf(certificate)} cannot be checked: ${messageOf(error)}`;
  }
}
