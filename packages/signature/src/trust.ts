import { withoutUndefined } from '@xml/core/internal/runtime';
import { type Evidence, validatorOf } from './chains.js';
import type { Certificate } from './keys/certificate.js';
import { Refusal } from './refusal.js';
import { type FoundSigner, type Trust, unusableNote } from './signer.js';

export interface TrustedSigner {
  /** The certificates that may stand for the signer, those that are trusted first. */
  readonly candidates: readonly Certificate[];
  readonly trusted: readonly Certificate[];
  /** For each certificate whose chain holds, and was checked for revocation. */
  readonly revocation: ReadonlyMap<Certificate, 'good' | 'unknown'>;
}

/** Checks that the caller trusts the signer. A certificate that is known to be revoked fails even if its key is listed. */
export async function requireTrust(
  found: FoundSigner,
  evidence: Evidence,
  provenAt: Date | undefined,
  trust: Trust,
): Promise<TrustedSigner> {
  const { store, allowSha1, minKeySize } = trust;
  const validator = validatorOf(store);
  const rules = withoutUndefined({ allowSha1, minKeySize });
  const trusted = [...found.listed];
  const revocation = new Map<Certificate, 'good' | 'unknown'>();
  const errors: string[] = [];
  for (const certificate of [...found.listed, ...found.held]) {
    const { der } = certificate;
    if (validator) {
      const verdict = await validator.validate({
        purpose: 'signing',
        certificate: der,
        evidence,
        provenAt,
        ...rules,
      });
      if (verdict.error === undefined) revocation.set(certificate, verdict.revocation);
      else if (verdict.isRevoked)
        throw new Refusal('CERTIFICATE_REVOKED', `Revoked certificate: ${verdict.error}.`);
      else errors.push(verdict.error);
    } else if (store && !trusted.includes(certificate)) {
      const error = await store.faultOf(der, found.embedded, rules);
      if (error === undefined) trusted.push(certificate);
      else errors.push(error);
    }
  }
  trusted.push(...found.held.filter((certificate) => revocation.has(certificate)));
  if (found.isListed || trust.trustEmbeddedKey)
    return { candidates: [...new Set([...trusted, ...found.held])], trusted, revocation };
  if (trusted.length > 0) return { candidates: trusted, trusted, revocation };
  const cause = store
    ? (errors[0] ?? 'the signature has no certificate for its key')
    : 'the signer\'s key is not among "keys"';
  throw new Refusal('UNTRUSTED_KEY', `Untrusted key: ${cause}.${unusableNote(trust)}`);
}
