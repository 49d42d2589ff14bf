import type { CanonicalOptions } from '@xml/c14n';
import { Refusal } from './refusal.js';

export const DSIG = 'http://www.w3.org/2000/09/xmldsig#';
export const DSIG_11 = 'http://www.w3.org/2009/xmldsig11#';
export const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
export const ENVELOPED = `${DSIG}enveloped-signature`;
export const BASE64 = `${DSIG}base64`;
export const XPATH = 'http://www.w3.org/TR/1999/REC-xpath-19991116';
export const FILTER_2 = 'http://www.w3.org/2002/06/xmldsig-filter2';
export const MORE_2007 = 'http://www.w3.org/2007/05/xmldsig-more#';
const MORE = 'http://www.w3.org/2001/04/xmldsig-more#';
const XMLENC = 'http://www.w3.org/2001/04/xmlenc#';
const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const INCLUSIVE_11 = 'http://www.w3.org/2006/12/xml-c14n11';

export type Hash = 'SHA-1' | 'SHA-256' | 'SHA-384' | 'SHA-512';
export type KeyKind = 'RSA' | 'ECDSA';

export interface SignatureMethod {
  readonly kind: KeyKind | 'DSA';
  readonly hash: Hash;
  /** In bytes. With it, RSA is RSA-PSS. */
  readonly saltLength?: number;
}

export function digestLength(hash: Hash): number {
  return hash === 'SHA-1' ? 20 : Number(hash.slice(4)) / 8;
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

export function signatureMethodUri({ kind, hash, saltLength }: SignatureMethod): string {
  const bare = hash.replace('-', '').toLowerCase();
  if (saltLength !== undefined) return `${MORE_2007}${bare}-rsa-MGF1`;
  const namespace = kind !== 'ECDSA' && hash === 'SHA-1' ? DSIG : kind === 'DSA' ? DSIG_11 : MORE;
  return `${namespace}${kind.toLowerCase()}-${bare}`;
}

export function signatureMethodOf(uri: string): SignatureMethod {
  const methods = HASHES.flatMap((hash): SignatureMethod[] => [
    { kind: 'RSA', hash },
    { kind: 'RSA', hash, saltLength: digestLength(hash) },
    { kind: 'ECDSA', hash },
    { kind: 'DSA', hash },
  ]);
  return methods.find((method) => signatureMethodUri(method) === uri) ?? unsupported('signature method', uri);
}

export function hashOf(uri: string): Hash {
  return HASHES.find((hash) => DIGESTS[hash] === uri) ?? unsupported('digest method', uri);
}

export function canonicalOptionsOf(uri: string, role: string): CanonicalOptions {
  return Object.values(CANONICAL_FORMS).find((form) => form.uri === uri)?.options ?? unsupported(role, uri);
}

export function unsupported(role: string, uri: string): never {
  throw new Refusal('UNSUPPORTED_ALGORITHM', `The ${role} "${uri}" is not supported.`);
}
