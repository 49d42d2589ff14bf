import { canonicalize } from '@xml/c14n';
import { XmlException, type XmlLimits } from '@xml/core';
import { fromBase64 } from '../bytes.js';
import { Refusal } from '../refusal.js';
import type { Step } from './steps.js';

/** Runs the transforms that take bytes and give bytes: base64 and the canonical forms. */
export function transformBytes(
  input: string | Uint8Array,
  steps: readonly Step[],
  limits: XmlLimits | undefined,
): string | Uint8Array {
  return steps.reduce(
    (data, step) =>
      step.kind === 'canonical' ? asXml(() => canonicalize(data, { ...step.form, limits })) : decoded(data),
    input,
  );
}

/** Makes an error in reading XML the signature's failure. */
export function asXml<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof XmlException)) throw error;
    throw new Refusal('MALFORMED_SIGNATURE', `What is to be canonicalized is not XML: ${error.message}`);
  }
}

function decoded(base64: string | Uint8Array): Uint8Array {
  const bytes = fromBase64(typeof base64 === 'string' ? base64 : new TextDecoder().decode(base64));
  if (!bytes)
    throw new Refusal('DIGEST_MISMATCH', 'The signed content is not base64, as its transform says.');
  return bytes;
}
