// What `xml verify` says of the signatures in a file.

import { printable, quote } from '@xml/core/internal/errors';
import type { SignatureResult } from '@xml/signature';
import type { Notice } from './io/reporter.js';

type Valid = Extract<SignatureResult, { valid: true }>;

const MAX_LISTED = 5;

const UNCHECKED: Readonly<Record<string, string>> = {
  timestamps: 'timestamps, which are not checked: only those over the signature value are',
  manifests: 'a Manifest, whose entries are not checked. Set --manifests',
  revocation: 'revocation data, which is not checked without a chain to --trust',
};

const isWholeDocument = (uri: string) => uri === '' || uri === '#xpointer(/)';

function listed(items: readonly string[]): string {
  const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '';
  return items.slice(0, MAX_LISTED).join(', ') + more;
}

/** Other files are not repeated in it: the caller has them. */
export function forJson(signature: SignatureResult): object {
  const references = signature.references.map((reference) => {
    const { uri, signedBytes } = reference as Valid['references'][number];
    if (!signedBytes) return reference;
    if (uri !== '' && !uri.startsWith('#')) return { uri };
    return { ...reference, signedBytes: Buffer.from(signedBytes).toString('base64') };
  });
  const { signer, timestamps, unchecked } = signature;
  return {
    ...signature,
    signer: signer && { ...signer, revocation: signer.revocation },
    timestamps,
    unchecked,
    references,
  };
}

/** Who signed, when that is proven, and what is covered. A bare key has no name to print, and gets no lines. */
export function linesOf(signature: SignatureResult): string[] {
  if (!signature.valid || signature.signer.subject === undefined) return [];
  const { subject, keyKind, keySize, issuer, serialNumber, isCertificateTrusted, revocation } =
    signature.signer;
  const doubt = isCertificateTrusted ? '' : '; the certificate is not checked';
  return [
    `signed by ${subject} (${keyKind} ${keySize}; issuer ${issuer}; serial ${serialNumber}${doubt})`,
    timeLine(signature),
    `covers ${listed(coveredBy(signature))}`,
    revocation === 'good'
      ? 'not revoked'
      : 'revocation is not checked: no current CRL or OCSP response was used',
  ].map((line) => `  ${printable(line)}`);
}

function timeLine({ timestamps = [], xades }: Valid): string {
  const proofs = timestamps.flatMap((each) => (each.valid && each.isTrusted ? each : []));
  const [first] = proofs.sort((a, b) => a.time.getTime() - b.time.getTime());
  if (first)
    return `signed no later than ${first.time.toISOString()}, as the timestamp from ${first.authority} proves`;
  return `the time is not proven${xades?.signingTime ? `; the signer claims ${xades.signingTime}` : ''}`;
}

function coveredBy({ references, manifest = [] }: Valid): string[] {
  return [...references, ...manifest].map(({ uri, signedBytes }) => {
    if (!isWholeDocument(uri)) return uri;
    return signedBytes ? 'content without a URI' : 'the document';
  });
}

export function errorsOf(signatures: readonly SignatureResult[]): Notice[] {
  if (signatures.length === 0) return [{ code: 'NO_SIGNATURE', message: 'The document has no signature.' }];
  return signatures.flatMap(({ valid, code, reason }, index) =>
    valid ? [] : [{ code, message: `Signature ${index + 1}: ${reason}` }],
  );
}

export function warningsOf(signatures: readonly SignatureResult[], unsigned: readonly string[]): Notice[] {
  const warnings = signatures.flatMap(({ unchecked = [], timestamps = [] }, index) => [
    ...timestamps.flatMap(({ reason }) =>
      reason ? { code: 'TIME_NOT_PROVEN', message: `Signature ${index + 1}: ${reason}` } : [],
    ),
    ...unchecked.map((part) => ({
      code: 'NOT_CHECKED',
      message: `Signature ${index + 1} has ${UNCHECKED[part]}.`,
    })),
  ]);
  if (unsigned.length === 0) return warnings;
  const uris = signatures.flatMap(({ references, manifest = [] }) =>
    [...references, ...manifest].map(({ uri }) => uri),
  );
  const scope = uris.some(isWholeDocument) ? '' : `Nothing outside ${listed(uris.map(quote))} is signed. `;
  const message = `${scope}Not signed, and so open to change: ${listed(unsigned)}.`;
  return [{ code: 'PARTLY_SIGNED', message }, ...warnings];
}
