import { messageOf } from '@xml/core/internal/errors';
import type {
  Certificate,
  ChainRequest,
  ChainValidator,
  ChainVerdict,
  Evidence,
} from '@xml/signature/internal';
import { isSameName, maySign, parseCertificate } from '@xml/signature/internal';
import { EXTENDED_KEY_USAGE, nameOf, purposesOf, readableCertificates } from './certificates.js';
import { ChainSearch } from './chain-search.js';
import type { RevocationRules } from './revocation/checker.js';
import { RevocationChecker } from './revocation/checker.js';
import type { Fetcher, Source } from './revocation/fetcher.js';
import { readEmbedded } from './revocation/reading.js';
import type { Revocation } from './revocation/statements.js';

const TIME_STAMPING = '1.3.6.1.5.5.7.3.8';

/** RFC 3161 §4: an authority's earlier tokens survive only a revocation that gives one of these reasons. */
const HARMLESS: readonly Revocation['reason'][] = [
  'unspecified',
  'affiliationChanged',
  'superseded',
  'cessationOfOperation',
];

/** A trust store's options, read. */
export interface StoreContent {
  readonly roots: readonly Certificate[];
  readonly timestampRoots: readonly Certificate[];
  readonly intermediates: readonly Certificate[];
  readonly at: Date | undefined;
  readonly revocationData: readonly (Source | Error)[];
  readonly isRevocationRequired: boolean;
  readonly fetcher: Fetcher | undefined;
}

/** Looks for a chain that holds, and in which no certificate is revoked. */
export class StoreValidator implements ChainValidator {
  readonly certificates: readonly Uint8Array[];
  readonly hasTimestampRoots: boolean;
  readonly #store: StoreContent;
  /** The signer and the timestamp authorities of a signature share its CRLs, which may be large. */
  readonly #embedded = new WeakMap<Evidence['crls'], (Source | Error)[]>();

  constructor(store: StoreContent) {
    this.#store = store;
    this.certificates = [...store.timestampRoots, ...store.intermediates].map(({ der }) => der);
    this.hasTimestampRoots = store.timestampRoots.length > 0;
  }

  async validate(request: ChainRequest): Promise<ChainVerdict> {
    try {
      const leaf = parseCertificate(request.certificate);
      const error = errorInUsage(leaf, request.purpose);
      if (error) return { error };
      const rules = this.#rulesFor(request);
      const search = new ChainSearch(rules);
      const checker = new RevocationChecker(rules);
      let failure: ChainVerdict | undefined;
      for await (const chain of search.above([leaf])) {
        const verdict = await checker.check(chain);
        if (verdict.error === undefined) return verdict;
        if (!failure || verdict.isRevoked) failure = verdict;
      }
      return failure ?? (await revocationByRoot(leaf, rules)) ?? { error: search.error as string };
    } catch (error) {
      return { error: `a certificate cannot be used: ${messageOf(error)}` };
    }
  }

  #rulesFor({ purpose, evidence, provenAt, allowSha1, minKeySize }: ChainRequest): RevocationRules {
    const store = this.#store;
    const isAuthority = purpose === 'timestamping';
    const roots = isAuthority ? store.timestampRoots : store.roots;
    const past = provenAt ?? store.at;
    const embedded = this.#embedded.get(evidence.crls) ?? readEmbedded(evidence);
    this.#embedded.set(evidence.crls, embedded);
    return {
      roots,
      certificates: [...roots, ...store.intermediates, ...readableCertificates(evidence.certificates)],
      at: past ?? new Date(),
      allowSha1,
      minKeySize,
      counts: ({ date, reason }) => !past || date <= past || (isAuthority && !HARMLESS.includes(reason)),
      isRequired: store.isRevocationRequired && !isAuthority,
      given: store.revocationData,
      embedded,
      // An authority's key may have been stolen since, which would void its tokens.
      provenAt: isAuthority ? undefined : provenAt,
      fetcher: store.fetcher,
    };
  }
}

/** For a certificate that has no valid chain: that a root has revoked it says more. Nothing is fetched for it. */
async function revocationByRoot(
  leaf: Certificate,
  rules: RevocationRules,
): Promise<ChainVerdict | undefined> {
  const checker = new RevocationChecker({ ...rules, fetcher: undefined });
  for (const root of rules.roots.filter(({ subject }) => isSameName(subject, leaf.issuer))) {
    const verdict = await checker.check([leaf, root]);
    if (verdict.error !== undefined && verdict.isRevoked) return verdict;
  }
  return undefined;
}

function errorInUsage(certificate: Certificate, purpose: ChainRequest['purpose']): string | undefined {
  if (!maySign(certificate)) return `the key usage of ${nameOf(certificate)} does not allow signing`;
  if (purpose === 'signing') return undefined;
  // RFC 3161 §2.3: the key is reserved for timestamps.
  const isCritical = certificate.extensions.get(EXTENDED_KEY_USAGE)?.isCritical;
  if (isCritical && purposesOf(certificate).join() === TIME_STAMPING) return undefined;
  return `${nameOf(certificate)} needs timeStamping as its only extended key usage, marked critical`;
}
