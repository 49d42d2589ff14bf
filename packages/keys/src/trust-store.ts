import type { Rules } from '@xml/core/internal/options';
import {
  aDate,
  aFunction,
  checkArgument,
  checkOptions,
  either,
  invalidOption,
  listOf,
  oneOf,
} from '@xml/core/internal/options';
import type { TrustStore } from '@xml/signature';
import type { Fetch, Pem } from '@xml/signature/internal';
import { aPem, invalidKey, readCertificates, VALIDATOR } from '@xml/signature/internal';
import type { Source } from './revocation/fetcher.js';
import { Fetcher } from './revocation/fetcher.js';
import { NoAnswer } from './revocation/ocsp.js';
import { readCrls, readOcspResponses } from './revocation/reading.js';
import { StoreValidator } from './validator.js';

/** What a trust store knows besides its roots. Each file may be PEM, DER or Base64. */
export interface TrustOptions {
  /**
   * The moment at which the certificates must be valid, unless a trusted timestamp gives one.
   * @defaultValue that of each check
   */
  at?: Date;
  /** Certificates that may complete a chain, and are not trusted by themselves. */
  intermediates?: Pem | readonly Pem[];
  /** Certificate revocation lists. Each is read once. Those in a signature are used too. */
  crls?: Pem | readonly Pem[];
  /** OCSP responses. Those in a signature are used too. */
  ocsp?: Pem | readonly Pem[];
  /**
   * `'if-known'` rejects a certificate that is known to be revoked; `'require'` also one of unknown status.
   * @defaultValue `'if-known'`
   */
  revocation?: 'if-known' | 'require';
  /**
   * Pass `fetch` to get revocation data from the addresses in certificates that chain to a root.
   * @defaultValue no requests
   */
  fetch?: Fetch;
  /**
   * The roots of the timestamp authorities that you trust.
   * @defaultValue none, so no timestamp proves anything
   */
  timestampRoots?: Pem | readonly Pem[];
}

const someFiles = either(aPem, listOf(aPem));
const RULES: Rules<TrustOptions> = {
  at: aDate,
  intermediates: someFiles,
  crls: someFiles,
  ocsp: someFiles,
  revocation: oneOf('if-known', 'require'),
  fetch: aFunction,
  timestampRoots: someFiles,
};

/**
 * Says whom you trust, for the `trust` option of `verify` and `extend`: any signer whose certificate has a chain to one
 * of the roots, and is not revoked. Keep the store, since it holds the CRLs that it has read and fetched.
 *
 * @param rootCertificates - As PEM, DER or `.p7b`.
 * @param options - Revocation data, timestamp authorities, and the time of the check.
 * @throws `XmlException` with `INVALID_OPTION`, or `INVALID_KEY` if a certificate, CRL or OCSP response cannot be read.
 * @example
 * ```ts
 * const trust = trustStore(roots, { revocation: 'require', fetch, timestampRoots });
 * const { valid } = await verify(bytes, { trust });
 * ```
 */
export function trustStore(rootCertificates: Pem | readonly Pem[], options?: TrustOptions): TrustStore {
  checkArgument('The root certificates', rootCertificates, someFiles);
  const { at, intermediates, timestampRoots, crls, ocsp, revocation, fetch } = checkOptions(options, RULES);
  const certificates = (given: typeof intermediates, what: string) =>
    filesIn(given).flatMap((pem) => readCertificates(pem, what));
  const roots = certificates(rootCertificates, 'a root certificate');
  if (roots.length === 0) throw invalidOption('A trust store needs at least one root certificate.');
  const validator = new StoreValidator({
    roots,
    intermediates: certificates(intermediates, 'an intermediate certificate'),
    timestampRoots: certificates(timestampRoots, "a timestamp authority's root"),
    at,
    revocationData: [
      ...readEach(ocsp, readOcspResponses, 'an OCSP response'),
      ...readEach(crls, readCrls, 'a CRL'),
    ],
    isRevocationRequired: revocation === 'require',
    fetcher: fetch && new Fetcher(fetch),
  });
  const faultOf: TrustStore['faultOf'] = async (certificate, others, { allowSha1, minKeySize }) => {
    const evidence = { certificates: others, crls: [], ocsp: [] };
    return (await validator.validate({ purpose: 'signing', certificate, evidence, allowSha1, minKeySize }))
      .error;
  };
  return { faultOf: Object.defineProperty(faultOf, VALIDATOR, { value: validator }) };
}

const filesIn = (given: Pem | readonly Pem[] = []) => [given].flat() as Pem[];

function readEach(
  given: Pem | readonly Pem[] | undefined,
  read: (file: Pem) => Source[],
  what: string,
): (Source | Error)[] {
  return filesIn(given).flatMap<Source | Error>((file) => {
    try {
      return read(file);
    } catch (error) {
      // "Try later" is a proper response, which leaves the status unknown.
      if (error instanceof NoAnswer) return error;
      throw invalidKey(what, error);
    }
  });
}
