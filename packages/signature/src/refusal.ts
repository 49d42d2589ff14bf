/** Why a signature is not valid. */
export type FailureCode =
  | 'DIGEST_MISMATCH'
  | 'BAD_SIGNATURE'
  | 'UNTRUSTED_KEY'
  | 'CERTIFICATE_REVOKED'
  | 'MALFORMED_SIGNATURE'
  | 'UNSUPPORTED_ALGORITHM'
  | 'SHA1_NOT_ALLOWED'
  | 'XPATH_NOT_ALLOWED'
  | 'INVALID_XADES'
  | 'EXTERNAL_REFERENCE'
  | 'DUPLICATE_ID'
  | 'REFERENCE_NOT_FOUND';

/** Ends the work on one signature. `verify` reports it as a reason; `sign` turns it into an exception. */
export class Refusal extends Error {
  readonly code: FailureCode;

  constructor(code: FailureCode, reason: string) {
    super(reason);
    this.code = code;
  }
}
