import { messageOf } from '@xml/core/internal/errors';
import type { SignatureMethod } from './algorithms.js';
import { equalBytes, utf8 } from './bytes.js';
import type { TrustStore } from './chains.js';
import type { Coverage, Cut } from './coverage.js';
import { base64In } from './dom.js';
import { embeddedKeys } from './key-info.js';
import type { Certificate } from './keys/certificate.js';
import { isSameKey, sizeOf, UnsupportedKey, weaknessOf } from './keys/key-data.js';
import { readableName } from './keys/names.js';
import { toPem } from './keys/pem.js';
import { isCryptoKey, type Key, kindOf, verifyBytes } from './keys/web-crypto.js';
import { Refusal } from './refusal.js';
import { withProperty } from './results.js';
import type { ParsedSignature } from './signed-info.js';
import type { TrustedSigner } from './trust.js';

/** The key that verified a signature, and the certificate that holds that key, if one is known. */
export interface SignerInfo {
  /** The key's algorithm. */
  readonly keyKind: SignatureMethod['kind'];
  /** The key's size in bits. */
  readonly keySize: number;
  /** The key as PEM, unless it is a `CryptoKey` that cannot be exported. */
  readonly publicKey?: string;
  /** The certificate as PEM. */
  readonly certificate?: string;
  /** Whether it is in `keys` or has a chain in `trust`. If not, anyone may have written the names in it. */
  readonly isCertificateTrusted: boolean;
  /** The certificate's subject, such as `CN=Ana,O=Example,C=ES`. */
  readonly subject?: string;
  /** Its issuer, in the same form. */
  readonly issuer?: string;
  /** Its serial number, in decimal. */
  readonly serialNumber?: string;
  /** The start of its validity. */
  readonly notBefore?: Date;
  /** The end of its validity. */
  readonly notAfter?: Date;
  /**
   * `'good'` if current CRLs or OCSP responses clear every certificate of its chain in `trust`. A revoked signer is the
   * failure `CERTIFICATE_REVOKED`. `verify` always sets it.
   */
  readonly revocation?: 'good' | 'unknown';
}

export interface KnownKey {
  readonly key: Key;
  readonly certificate?: Certificate;
}

export interface Trust {
  readonly listed: readonly KnownKey[];
  /** Why others in `keys` cannot be used. */
  readonly unusable: readonly string[];
  readonly store: TrustStore | undefined;
  readonly trustEmbeddedKey: boolean;
  readonly allowSha1: boolean;
  readonly minKeySize: number | undefined;
}

export interface FoundSigner {
  readonly key: Key;
  /** Whether the key is among the caller's `keys`. */
  readonly isListed: boolean;
  /** The certificates for the key: the caller's, and any others in the signature. */
  readonly listed: readonly Certificate[];
  readonly held: readonly Certificate[];
  /** All the certificates in KeyInfo, as DER. */
  readonly embedded: readonly Uint8Array[];
}

/** Checks the signature value, and finds the key that made it. */
export async function findSigner(
  signature: ParsedSignature,
  coverage: Coverage,
  cut: Cut,
  trust: Trust,
): Promise<FoundSigner> {
  const data = utf8(coverage.ofSignedInfo(signature, cut));
  const value = base64In(signature.signatureValue);
  const verifying = async (keys: readonly KnownKey[]) => {
    const verdicts = await Promise.all(
      keys.map(({ key }) => verifyBytes(key, signature.method, value, data)),
    );
    return keys.filter((_, index) => verdicts[index]);
  };
  const embedded = embeddedKeys(signature.keyInfo, coverage);
  const listed = await verifying(trust.listed);
  const isListed = ({ key }: KnownKey) => listed.some((each) => isSame(each.key, key));
  const all = [
    ...embedded.keys.filter(isListed),
    ...(await verifying(embedded.keys.filter((each) => !isListed(each)))),
  ];
  const key = (listed[0] ?? all[0])?.key;
  if (!key) throw noKey(embedded.keys.length, embedded.errors, trust);
  const weakness = kindOf(key) === 'ECDSA' ? undefined : weaknessOf(keySizeOf(key), trust.minKeySize);
  if (weakness) throw new Refusal('UNTRUSTED_KEY', `Untrusted key: it ${weakness}.`);

  // Another key can be made to fit a given signature, and its certificate is not the signer's.
  const certificatesOf = (keys: readonly KnownKey[]) =>
    keys.flatMap((each) =>
      each.certificate && (each.key === key || isSame(each.key, key)) ? [each.certificate] : [],
    );
  const trusted = certificatesOf(listed);
  const held = certificatesOf(all).filter(({ der }) => !trusted.some((each) => equalBytes(each.der, der)));
  return {
    key,
    isListed: listed.length > 0,
    listed: trusted,
    held,
    embedded: embedded.certificates.map(({ der }) => der),
  };
}

function isSame(a: Key, b: Key): boolean {
  return !isCryptoKey(a) && !isCryptoKey(b) && isSameKey(a, b);
}

export function unusableNote({ unusable }: Trust): string {
  return unusable.map((reason) => ` ${reason}`).join('');
}

function noKey(embedded: number, errors: readonly unknown[], trust: Trust): Refusal {
  const [error] = errors.filter((each) => embedded === 0 || each instanceof UnsupportedKey);
  if (error) {
    const code = error instanceof UnsupportedKey ? 'UNSUPPORTED_ALGORITHM' : 'UNTRUSTED_KEY';
    return new Refusal(
      code,
      `What the signature embeds cannot be used: ${messageOf(error).replace(/\.$/, '')}.`,
    );
  }
  if (embedded + trust.listed.length === 0)
    return new Refusal('UNTRUSTED_KEY', 'No trusted key: none is embedded, so pass the signer\'s in "keys".');
  const doubt =
    embedded === 0 ? `, or comes from a signer that you did not list.${unusableNote(trust)}` : '.';
  return new Refusal('BAD_SIGNATURE', `Bad signature: SignatureValue does not match SignedInfo${doubt}`);
}

function keySizeOf(key: Key): number {
  if (!isCryptoKey(key)) return sizeOf(key);
  const { modulusLength, namedCurve }: { name: string; modulusLength?: number; namedCurve?: string } =
    key.algorithm;
  return modulusLength ?? Number(namedCurve?.slice(2));
}

export function describeSigner(
  key: Key,
  certificate: Certificate | undefined,
  { trusted, revocation }: TrustedSigner,
): SignerInfo {
  const status = certificate && revocation.get(certificate);
  const signer = {
    keyKind: kindOf(key),
    keySize: keySizeOf(key),
    ...(!isCryptoKey(key) && { publicKey: toPem('PUBLIC KEY', key.der) }),
    isCertificateTrusted: certificate !== undefined && trusted.includes(certificate),
    ...(certificate && {
      subject: readableName(certificate.subject),
      issuer: readableName(certificate.issuer),
      serialNumber: String(certificate.serial),
      notBefore: certificate.notBefore,
      notAfter: certificate.notAfter,
      certificate: toPem('CERTIFICATE', certificate.der),
    }),
  };
  return withProperty(signer, 'revocation', status ?? 'unknown', status !== undefined);
}
