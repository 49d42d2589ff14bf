import { equalBytes } from '../bytes.js';
import type { Coverage } from '../coverage.js';
import { base64In, childrenNamed, type Element } from '../dom.js';
import type { Certificate } from '../keys/certificate.js';
import { Refusal } from '../refusal.js';
import type { ParsedSignature } from '../signed-info.js';
import type { Selection } from '../transforms/selection.js';
import { checkTarget, findProperties, namedCertificates, reportOf, type XadesProperties } from './read.js';

export interface Claims {
  /** The one of the candidates that is the signer's. */
  readonly certificate: Certificate | undefined;
  readonly xades?: XadesProperties;
}

/** Checks that any XAdES properties are signed, and name this signature and one of the certificates for its key. */
export async function claimsOf(
  { element: signature, keyInfo, references }: ParsedSignature,
  selections: readonly Selection[],
  candidates: readonly Certificate[],
  coverage: Coverage,
): Promise<Claims> {
  const properties = findProperties(
    signature,
    selections.map(({ top }) => top),
  );
  if (!properties) return { certificate: candidates[0] };
  if (!selections.some((selection) => selection.covers(properties)))
    throw new Refusal(
      'INVALID_XADES',
      'The XAdES properties are not signed: no reference covers SignedProperties.',
    );
  checkTarget(properties, signature, coverage);

  let named = await namedCertificates(properties, candidates);
  // OASIS's UBL example borrows XAdES elements, but no reference of it has the Type that claims to be XAdES.
  if (!named && !references.some(({ type }) => type?.endsWith('#SignedProperties')))
    return { certificate: candidates[0], xades: reportOf(properties) };
  named ??= signedCertificates(keyInfo, selections, candidates);
  if (named.length === 0) {
    const cause =
      candidates.length > 0
        ? "is not that of the signer's certificate"
        : 'cannot be checked without the signer\'s certificate in "keys"';
    throw new Refusal('INVALID_XADES', `The XAdES CertDigest ${cause}.`);
  }
  return { certificate: named[0], xades: reportOf(properties) };
}

/** TS 101 903 §4.4.1: without a CertDigest, the certificate must be signed, or another with its key could stand in. */
function signedCertificates(
  keyInfo: Element | undefined,
  selections: readonly Selection[],
  candidates: readonly Certificate[],
): Certificate[] {
  const signed = childrenNamed(keyInfo, 'X509Data')
    .flatMap((data) => childrenNamed(data, 'X509Certificate'))
    .filter((element) => selections.some((selection) => selection.covers(element)))
    .map(base64In);
  const found = candidates.filter(({ der }) => signed.some((each) => equalBytes(each, der)));
  if (found.length > 0) return found;
  throw new Refusal(
    'INVALID_XADES',
    "The XAdES properties have no CertDigest, and no reference covers the signer's certificate in KeyInfo.",
  );
}
