import type { CanonicalOptions } from '@xml/c14n';
import { Refusal } from './refusal.js';

export const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
export const DSIG_11 = 'http://www.w3.org/2009/xmldsig11#';
export const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
export const ENVELOPED = `${DSIG}enveloped-signature`;
const MORE = 'http://www.w3.org/2001/04/xmldsig-more#';
const XMLENC = 'http://www.w3.org/2001/04/xmlenc#';
const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const INCLUSIVE_11 = 'http://www.w3.org/2006/12/xml-c14n11';

export type Hash = 'SHA-1' | 'SHA-256' | 'SHA-384' | 'SHA-512';
export type KeyKind = 'RSA' | 'ECDSA';

export interface SignatureMethod {
  readonly kind: KeyKind;
  readonly hash: Hash;
}

export const DIGESTS: Readonly<Record<Hash, string>> = {
  'SHA-1': `${DSIG}sha1`,
  'SHA-256': `${XMLENC}sha256`,
  'SHA-384': `${MORE}sha384`,
  'SHA-512': `${XMLENC}sha512`,
};

export const HASHES = Object.keys(DIGESTS) as Hash[];

export type CanonicalForm = `${'exclusive' | 'inclusive' | 'inclusive-1.1'}${'' | '-with-comments'}`;

export const CANONICAL_FORMS: Readonly<Record<CanonicalForm, { uri: string; options: CanonicalOptions }>> = {
  exclusive: { uri: EXCLUSIVE, options: { exclusive: true } },
  'exclusive-with-comments': {
    uri: `${EXCLUSIVE}WithComments`,
    options: { exclusive: true, withComments: true },
  },
  inclusive: { uri: INCLUSIVE, options: {} },
  'inclusive-with-comments': { uri: `${INCLUSIVE}#WithComments`, options: { withComments: true } },
  'inclusive-1.1': { uri: INCLUSIVE_11, options: { version: '1.1' } },
  'inclusive-1.1-with-comments': {
    uri: `${INCLUSIVE_11}#WithComments`,
    options: { version: '1.1', withComments: true },
  },
};

export function signatureMethodUri({ kind, hash }: SignatureMethod): string {
  const name = `${kind}-${hash.replace('-', '')}`.toLowerCase();
  return (name === 'rsa-sha1' ? DSIG : MORE) + name;
}

export function signatureMethodOf(uri: string): SignatureMethod {
  const methods = HASHES.flatMap((hash): SignatureMethod[] => [
    { kind: 'RSA', hash },
    { kind: 'ECDSA', hash },
  ]);
  return methods.find((method) => signatureMethodUri(method) === uri) ?? unsupported('signature method', uri);
}

export function hashOf(uri: string): Hash {
  return HASHES.find((hash) => DIGESTS[hash] === uri) ?? unsupported('digest method', uri);
}

export function canonicalOptionsOf(uri: string, role: string): CanonicalOptions {
  return Object.values(CANONICAL_FORMS).find((form) => form.uri === uri)?.options ?? unsupported(role, uri);
}

function unsupported(role: string, uri: string): never {
  throw new Refusal('UNSUPPORTED_ALGORITHM', `The ${role} "${uri}" is not supported.`);
}
