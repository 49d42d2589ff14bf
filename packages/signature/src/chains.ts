// What this package asks of a trust store. `@xml/keys` answers, so that an app without it carries no chain check.

import type { Rule } from '@xml/core/internal/options';
import { rule } from '@xml/core/internal/options';

/**
 * Decides whether a certificate is trusted. Get one from `trustStore` in `@xml/keys`, or wrap that to add
 * your own rules.
 */
export interface TrustStore {
  /**
   * Checks one signer's certificate.
   *
   * @param certificate - The signer's, as DER.
   * @param others - The other certificates in the signature, as DER.
   * @param options - The `allowSha1` and `minKeySize` of `verify`.
   * @returns Why the certificate is not trusted, or `undefined` if it is.
   */
  faultOf(
    certificate: Uint8Array,
    others: readonly Uint8Array[],
    options: { allowSha1: boolean; minKeySize?: number },
  ): Promise<string | undefined>;
}

/** Certificates, CRLs and OCSP responses, as DER. None of it is believed unchecked. */
export interface Evidence {
  readonly certificates: readonly Uint8Array[];
  readonly crls: readonly Uint8Array[];
  readonly ocsp: readonly Uint8Array[];
}

export interface ChainRequest {
  readonly purpose: 'signing' | 'timestamping';
  readonly certificate: Uint8Array;
  readonly evidence: Evidence;
  /** When a timestamp shows that the key was used. Default: the store's time. */
  readonly provenAt?: Date;
  readonly allowSha1: boolean;
  readonly minKeySize?: number;
}

export type ChainVerdict =
  | { readonly error: string; readonly isRevoked?: boolean }
  | {
      readonly error?: undefined;
      readonly revocation: 'good' | 'unknown';
      /** Why the revocation status is unknown. */
      readonly doubt?: string;
      /** All that the verdict rests on, up to the root. */
      readonly used: Evidence;
    };

export interface ChainValidator {
  validate(request: ChainRequest): Promise<ChainVerdict>;
  /** The store's own certificates, for a timestamp token that lacks its authority's. */
  readonly certificates: readonly Uint8Array[];
  readonly hasTimestampRoots: boolean;
}

/** The key is on `faultOf` itself, so a program that replaces that method with its own rules is never bypassed. */
export const VALIDATOR = Symbol.for('@xml/signature/chain-validator');

export function validatorOf(store: TrustStore | undefined): ChainValidator | undefined {
  return (store?.faultOf as { [VALIDATOR]?: ChainValidator } | undefined)?.[VALIDATOR];
}

export const aTrustStore: Rule = rule(
  'the result of trustStore()',
  (value) => typeof Object(value).faultOf === 'function',
);
