import type { FailureCode } from './refusal.js';
import type { SignerInfo } from './signer.js';
import type { XadesProperties } from './xades/read.js';

/** One piece of content that a valid signature covers. */
export interface SignedReference {
  /** The reference's URI: `''` for the document, `'#id'`, or that of another file. */
  readonly uri: string;
  /** Exactly what was signed. Read your data from it, not from the document. */
  readonly signedXml: string;
  /** For a file, or after the base64 transform. If they are not UTF-8, `signedXml` has one character for each. */
  readonly signedBytes?: Uint8Array;
}

/**
 * One reference in a signed Manifest. In a valid signature it also has `signedXml`, and for a file
 * `signedBytes`.
 */
export interface ManifestEntry extends Partial<SignedReference> {
  /** The entry's URI. */
  readonly uri: string;
  /** Whether its digest matches. */
  readonly valid: boolean;
}

/** A signature timestamp (RFC 3161). Only one that `isTrusted` proves that the signature existed at its `time`. */
export type TimestampInfo = {
  /** Whether it is valid, and its authority has a chain to the trust store's `timestampRoots`. */
  readonly isTrusted: boolean;
  /** Why it is not valid or not trusted. */
  readonly reason?: string;
} & (
  | {
      /** The token is intact, and is over this signature. */
      readonly valid: true;
      readonly time: Date;
      /** The subject of the certificate that signed the token. */
      readonly authority: string;
    }
  | { readonly valid: false; readonly time?: Date; readonly authority?: string }
);

/** The verdict on one signature. A valid one says who signed what; a failed one has a `code` and a `reason`. */
export type SignatureResult =
  | {
      readonly valid: true;
      readonly code?: undefined;
      readonly reason?: undefined;
      readonly signer: SignerInfo;
      readonly xades?: XadesProperties;
      readonly references: SignedReference[];
      /** Its signature timestamps. `verify` always sets it. */
      readonly timestamps?: TimestampInfo[];
      /** The entries of its Manifests, with `manifests: true`. */
      readonly manifest?: ManifestEntry[];
      /** What it holds that was not checked: `'timestamps'`, `'manifests'` or `'revocation'`. `verify` always sets it. */
      readonly unchecked?: string[];
    }
  | {
      readonly valid: false;
      readonly code: FailureCode;
      readonly reason: string;
      readonly signer?: undefined;
      readonly xades?: undefined;
      readonly timestamps?: undefined;
      /** Which entries hold, if it is one of them that fails. */
      readonly manifest?: ManifestEntry[];
      readonly unchecked?: undefined;
      readonly references: { readonly uri: string; readonly signedXml?: undefined }[];
    };

/** Valid if there is a signature, and all are valid. They are in document order. */
export type VerifyResult =
  | { readonly valid: true; readonly signatures: Extract<SignatureResult, { valid: true }>[] }
  | { readonly valid: false; readonly signatures: SignatureResult[] };

/** Programs compare results as a whole, so a property that has no news is there to read but is not enumerable. */
export function withProperty<Result, Key extends string, const Value>(
  result: Result,
  key: Key,
  value: Value,
  hasNews: boolean,
): Result & Record<Key, Value> {
  return Object.defineProperty(result, key, { value, enumerable: hasNews }) as Result & Record<Key, Value>;
}
