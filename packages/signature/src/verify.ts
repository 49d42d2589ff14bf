import { XmlException, type XmlSource } from '@xml/core';
import {
  aBoolean,
  checkOptions,
  decodeLatin1,
  listOf,
  openSource,
  type Rules,
  rule,
} from '@xml/core/internal';
import { XmlDocument } from '@xml/document';
import { digest, equalBytes } from './bytes.js';
import { Coverage, type Cut, nothingSigned } from './coverage.js';
import { base64In, childrenNamed, type Element, isNamed } from './dom.js';
import { type Pem, readPublicKeys } from './keys/pem.js';
import { aKey, isCryptoKey, unbound, type WebCryptoKey } from './keys/web-crypto.js';
import { STRICT_READ_RULES, type StrictReadOptions } from './reading.js';
import { type FailureCode, Refusal } from './refusal.js';
import { parseSignature } from './signed-info.js';
import {
  describeSigner,
  type FoundSigner,
  findSigner,
  type KnownKey,
  type SignerInfo,
  type Trust,
  type TrustStore,
} from './signer.js';
import type { Selection } from './transforms/selection.js';
import { findProperties, namedCertificates, reportOf, type XadesProperties } from './xades/read.js';

export interface VerifyOptions extends StrictReadOptions {
  /** The keys that you trust: public keys or certificates, or `CryptoKey`s. */
  keys?: readonly (Pem | WebCryptoKey)[];
  /** Also trusts a certificate that has a chain to one of its roots. Make it with `trustStore` from `@xml/keys`. */
  trust?: TrustStore;
  /** Also trusts the key inside each signature. That shows the content is whole, not who signed it. */
  trustEmbeddedKey?: boolean;
  allowSha1?: boolean;
  /** Runs a trusted signer's XPath transforms. Those that only leave out signatures need no leave. */
  allowXPath?: boolean;
  /** Also accepts a signature that holds once its content is cut loose from the namespaces around it. */
  detached?: boolean;
}

interface SignedReference {
  readonly uri: string;
  /** Exactly what was signed. Read your data from it, not from the document. */
  readonly signedXml: string;
  /** After the base64 transform. If they are not UTF-8, `signedXml` has one character for each. */
  readonly signedBytes?: Uint8Array;
}

export type SignatureResult =
  | {
      readonly valid: true;
      readonly code?: undefined;
      readonly reason?: undefined;
      readonly signer: SignerInfo;
      readonly xades?: XadesProperties;
      readonly references: SignedReference[];
    }
  | {
      readonly valid: false;
      readonly code: FailureCode;
      readonly reason: string;
      readonly signer?: undefined;
      readonly xades?: undefined;
      readonly references: { readonly uri: string; readonly signedXml?: undefined }[];
    };

/** Valid if there is a signature, and all are valid. They are in document order. */
export type VerifyResult =
  | { readonly valid: true; readonly signatures: Extract<SignatureResult, { valid: true }>[] }
  | { readonly valid: false; readonly signatures: SignatureResult[] };

const RULES: Rules<VerifyOptions> = {
  keys: listOf(aKey),
  trust: rule('the result of trustStore()', (value) => typeof Object(value).faultOf === 'function'),
  trustEmbeddedKey: aBoolean,
  allowSha1: aBoolean,
  allowXPath: aBoolean,
  detached: aBoolean,
  ...STRICT_READ_RULES,
};

interface Policy extends Trust {
  readonly allowXPath: boolean;
  readonly coverage: Coverage;
}

/** Checks every signature in a document. Revocation is not checked, and chains only with `trust`. */
export async function verify(source: XmlSource, options?: VerifyOptions): Promise<VerifyResult> {
  const {
    keys = [],
    trust,
    trustEmbeddedKey = false,
    allowSha1 = false,
    allowXPath = false,
    detached,
    ...reading
  } = checkOptions(options, RULES);
  // A copy, so that the caller's edits cannot come between two awaited steps.
  const document = XmlDocument.parse(source, { ...reading, repair: false });
  const coverage = new Coverage(document.getDomDocument(), openSource(document).limits);
  const policy = {
    ...(await readTrusted(keys)),
    store: trust,
    trustEmbeddedKey,
    allowSha1,
    allowXPath,
    coverage,
  };

  const signatures: SignatureResult[] = [];
  for (const element of coverage.elements.filter((each) => isNamed(each, 'Signature'))) {
    let result = await check(element, policy, 'none');
    for (const cut of detached ? (['each', 'parent'] as const) : []) {
      if (result.valid) break;
      const loose = await check(element, policy, cut);
      // The attempt that got past the signature value has the more telling reason.
      if (loose.valid || result.code === 'BAD_SIGNATURE') result = loose;
    }
    signatures.push(result);
  }
  const allHold = signatures.every((signature) => signature.valid);
  return allHold && signatures.length > 0 ? { valid: true, signatures } : { valid: false, signatures };
}

/** A key that cannot be used is an error only if none can. */
async function readTrusted(
  keys: readonly (Pem | WebCryptoKey)[],
): Promise<Pick<Trust, 'listed' | 'unusable'>> {
  const listed: KnownKey[] = [];
  const faults: XmlException[] = [];
  for (const key of keys) {
    try {
      listed.push(...(isCryptoKey(key) ? [{ key: await unbound(key) }] : readPublicKeys(key)));
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      faults.push(error);
    }
  }
  if (listed.length === 0 && faults.length > 0) throw faults[0];
  return { listed, unusable: faults.map(({ message }) => message) };
}

async function check(element: Element, policy: Policy, cut: Cut): Promise<SignatureResult> {
  const { coverage } = policy;
  try {
    const signature = parseSignature(element);
    if (!policy.allowSha1 && [signature.method, ...signature.references].some(({ hash }) => hash === 'SHA-1'))
      throw new Refusal(
        'SHA1_NOT_ALLOWED',
        'The signature uses SHA-1, which is refused unless you set "allowSha1".',
      );
    for (const { uri } of signature.references) coverage.targetOf(uri);
    // The key first, so that only a trusted signer can make us run transforms and canonicalize the content.
    const signer = await findSigner(signature, coverage, cut, policy);
    const references: SignedReference[] = [];
    const selections: Selection[] = [];
    for (const reference of signature.references) {
      const { uri, hash, digestValue } = reference;
      const selection = coverage.select(reference, element, policy.allowXPath);
      const data = coverage.dataOf(selection, reference, element, cut);
      if (!equalBytes(await digest(hash, data), base64In(digestValue)))
        throw new Refusal(
          'DIGEST_MISMATCH',
          `Digest mismatch: the content of URI="${uri}" is not what was signed.`,
        );
      references.push(
        typeof data === 'string'
          ? { uri, signedXml: data }
          : { uri, signedXml: textOf(data), signedBytes: data },
      );
      if (!reference.steps.some(({ kind }) => kind === 'base64')) selections.push(selection);
    }
    if (selections.length === references.length && selections.every(({ isLeftOut }) => isLeftOut))
      throw nothingSigned(references[0].uri);
    return { valid: true, ...(await claimsOf(element, selections, signer)), references };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const named = childrenNamed(childrenNamed(element, 'SignedInfo')[0], 'Reference');
    const references = named.map((reference) => ({ uri: reference.getAttribute('URI') ?? '' }));
    return { valid: false, code: error.code, reason: error.message, references };
  }
}

async function claimsOf(
  signature: Element,
  selections: readonly Selection[],
  found: FoundSigner,
): Promise<{ signer: SignerInfo; xades?: XadesProperties }> {
  const properties = findProperties(
    signature,
    selections.map(({ top }) => top as Element),
  );
  if (!properties) return { signer: describeSigner(found, found.certificates[0]) };
  if (!selections.some((selection) => selection.covers(properties)))
    throw new Refusal(
      'INVALID_XADES',
      'The XAdES properties are not signed: no reference covers SignedProperties.',
    );
  const candidates = found.needsChain ? found.trusted : found.certificates;
  const named = await namedCertificates(properties, candidates);
  if (named?.length === 0) {
    const cause =
      candidates.length > 0
        ? "is not that of the signer's certificate"
        : 'cannot be checked without the signer\'s certificate in "keys"';
    throw new Refusal('INVALID_XADES', `The XAdES CertDigest ${cause}.`);
  }
  return { signer: describeSigner(found, (named ?? candidates)[0]), xades: reportOf(properties) };
}

function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return decodeLatin1(bytes);
  }
}
