import { XmlException, type XmlSource } from '@xml/core';
import { decodeLatin1 } from '@xml/core/internal/charsets';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, checkOptions, listOf, rule, secret } from '@xml/core/internal/options';
import { XmlDocument } from '@xml/document';
import { attributeValue } from '@xml/tree';
import { digest, equalBytes } from './bytes.js';
import { Coverage, type Cut, isOwnPart } from './coverage.js';
import { base64In, childrenNamed, type Element } from './dom.js';
import type { Certificate } from './keys/certificate.js';
import { aKeySize } from './keys/key-data.js';
import { type Pem, readPublicKeys } from './keys/pem.js';
import { rememberingLast } from './keys/recent.js';
import { aKey, isCryptoKey, requireWebCrypto, unbound, type WebCryptoKey } from './keys/web-crypto.js';
import { STRICT_READ_RULES, type StrictReadOptions } from './reading.js';
import { type FailureCode, Refusal } from './refusal.js';
import type { ParsedSignature } from './signed-info.js';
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
import { Selection } from './transforms/selection.js';
import type { Covering } from './unsigned.js';
import { unsignedPaths } from './unsigned.js';
import { uncheckedIn } from './usual-parts.js';
import {
  checkTarget,
  findProperties,
  namedCertificates,
  reportOf,
  type XadesProperties,
} from './xades/read.js';

export interface VerifyOptions extends StrictReadOptions {
  /** The keys that you trust: public keys or certificates, or `CryptoKey`s. */
  keys?: readonly (Pem | WebCryptoKey)[];
  /** Also trusts a certificate that has a chain to one of its roots. Make it with `trustStore` from `@xml/keys`. */
  trust?: TrustStore;
  /** Also trusts the key inside each signature. That shows the content is whole, not who signed it. */
  trustEmbeddedKey?: boolean;
  allowSha1?: boolean;
  /** The fewest bits that an RSA or DSA key of the signer or of a certificate authority may have. Default: 1024. */
  minKeySize?: number;
  /** Allows a trusted signer's XPath transforms. Those that only exclude `<Signature>` are always allowed. */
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
      /** What it holds that was not checked: `'timestamps'`, `'manifests'` or `'revocation'`. `verify` always sets it. */
      readonly unchecked?: string[];
    }
  | {
      readonly valid: false;
      readonly code: FailureCode;
      readonly reason: string;
      readonly signer?: undefined;
      readonly xades?: undefined;
      readonly unchecked?: undefined;
      readonly references: { readonly uri: string; readonly signedXml?: undefined }[];
    };

/** Valid if there is a signature, and all are valid. They are in document order. */
export type VerifyResult =
  | { readonly valid: true; readonly signatures: Extract<SignatureResult, { valid: true }>[] }
  | { readonly valid: false; readonly signatures: SignatureResult[] };

interface Unsigned {
  /** The paths of the content that no valid signature covers, such as `/Envelope/Header/To`. */
  readonly unsigned: string[];
}

const RULES: Rules<VerifyOptions> = {
  keys: secret(listOf(aKey)),
  minKeySize: aKeySize,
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
  /** Each valid signature adds itself. */
  readonly covering: Covering[];
}

/** Checks every signature in a document. Revocation is not checked, and chains only with `trust`. */
export async function verify(source: XmlSource, options?: VerifyOptions): Promise<VerifyResult & Unsigned> {
  const {
    keys = [],
    trust,
    trustEmbeddedKey = false,
    allowSha1 = false,
    allowXPath = false,
    detached,
    minKeySize,
    ...reading
  } = checkOptions(options, RULES);
  requireWebCrypto();
  // A copy, so that the caller's edits cannot come between two awaited steps.
  const document = XmlDocument.parse(source, { ...reading, repair: false });
  const coverage = new Coverage(document);
  const policy: Policy = {
    minKeySize,
    covering: [],
    ...(await readTrusted(keys)),
    store: trust,
    trustEmbeddedKey,
    allowSha1,
    allowXPath,
    coverage,
  };

  const signatures: SignatureResult[] = [];
  for (const element of coverage.named('Signature')) {
    let result = await check(element, policy, 'none');
    for (const cut of detached ? (['each', 'parent'] as const) : []) {
      if (result.valid) break;
      const loose = await check(element, policy, cut);
      // The attempt that got past the signature value has the more telling reason.
      if (loose.valid || result.code === 'BAD_SIGNATURE') result = loose;
    }
    signatures.push(result);
  }
  const unsigned = unsignedPaths(coverage.root, policy.covering);
  const allHold = signatures.length > 0 && signatures.every((signature) => signature.valid);
  const result = { valid: allHold, signatures } as VerifyResult;
  return withList(result, 'unsigned', unsigned, signatures.length > 0 && unsigned.length > 0);
}

/** Programs compare results as a whole, so a list that has no news is there to read but is not enumerable. */
function withList<Result, Key extends string>(
  result: Result,
  key: Key,
  value: string[],
  enumerable = value.length > 0,
): Result & Record<Key, string[]> {
  return Object.defineProperty(result, key, { value, enumerable }) as Result & Record<Key, string[]>;
}

const publicKeysOf = rememberingLast(readPublicKeys);

/** A key that cannot be used is an error only if none can. */
async function readTrusted(
  keys: readonly (Pem | WebCryptoKey)[],
): Promise<Pick<Trust, 'listed' | 'unusable'>> {
  const listed: KnownKey[] = [];
  const faults: XmlException[] = [];
  for (const key of keys) {
    try {
      listed.push(...(isCryptoKey(key) ? [{ key: await unbound(key) }] : publicKeysOf(key)));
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
      selections.push(selection);
    }
    if (selections.every(({ top }, index) => references[index].signedXml === '' || isOwnPart(top, element)))
      throw new Refusal('MALFORMED_SIGNATURE', 'The references leave nothing of the document to sign.');
    const claims = await claimsOf(signature, selections, signer, coverage);
    policy.covering.push({
      element,
      selections: [new Selection(signature.signedInfo, false), ...selections],
    });
    return withList(
      { valid: true as const, ...claims, references },
      'unchecked',
      uncheckedIn(element, selections),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const named = childrenNamed(childrenNamed(element, 'SignedInfo')[0], 'Reference');
    const references = named.map((reference) => ({ uri: attributeValue(reference, 'URI') ?? '' }));
    return { valid: false, code: error.code, reason: error.message, references };
  }
}

async function claimsOf(
  { element: signature, keyInfo, references }: ParsedSignature,
  selections: readonly Selection[],
  found: FoundSigner,
  coverage: Coverage,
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
  checkTarget(properties, signature, coverage);

  const candidates = found.needsChain ? found.trusted : found.certificates;
  let named = await namedCertificates(properties, candidates);
  // OASIS's UBL example borrows XAdES elements, but no reference of it has the Type that claims to be XAdES.
  if (!named && !references.some(({ type }) => type?.endsWith('#SignedProperties')))
    return { signer: describeSigner(found, candidates[0]), xades: reportOf(properties) };
  named ??= signedCertificates(keyInfo, selections, candidates);
  if (named.length === 0) {
    const cause =
      candidates.length > 0
        ? "is not that of the signer's certificate"
        : 'cannot be checked without the signer\'s certificate in "keys"';
    throw new Refusal('INVALID_XADES', `The XAdES CertDigest ${cause}.`);
  }
  return { signer: describeSigner(found, named[0]), xades: reportOf(properties) };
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

function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return decodeLatin1(bytes);
  }
}
