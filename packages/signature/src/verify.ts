import { XmlException, type XmlSource } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, aFunction, checkOptions, listOf, secret } from '@xml/core/internal/options';
import { XmlDocument } from '@xml/document';
import { attributeValue } from '@xml/tree';
import type { TrustStore } from './chains.js';
import { aTrustStore } from './chains.js';
import { Coverage, type Cut, isOwnPart } from './coverage.js';
import { childrenNamed, type Element } from './dom.js';
import { aKeySize } from './keys/key-data.js';
import { type Pem, readPublicKeys } from './keys/pem.js';
import { rememberingLast } from './keys/recent.js';
import { aKey, isCryptoKey, requireWebCrypto, unbound, type WebCryptoKey } from './keys/web-crypto.js';
import { checkManifests, ManifestRefusal } from './manifests.js';
import { STRICT_READ_RULES, type StrictReadOptions } from './reading.js';
import type { CheckedReference, Resolver } from './references.js';
import { checkReference, rejectSha1 } from './references.js';
import { Refusal } from './refusal.js';
import type { SignatureResult, VerifyResult } from './results.js';
import { withProperty } from './results.js';
import type { ParsedSignature } from './signed-info.js';
import { parseSignature } from './signed-info.js';
import { describeSigner, findSigner, type KnownKey, type Trust } from './signer.js';
import { checkTimestamps, provenTimeOf } from './timestamps/check.js';
import { Selection } from './transforms/selection.js';
import { requireTrust } from './trust.js';
import { uncheckedIn } from './unchecked.js';
import type { Covering } from './unsigned.js';
import { unsignedPaths } from './unsigned.js';
import { claimsOf } from './xades/claims.js';
import { evidenceIn } from './xades/unsigned-properties.js';

/**
 * Whom `verify` trusts, and what it may read and run. One of `keys`, `trust` and `trustEmbeddedKey` is
 * needed.
 */
export interface VerifyOptions extends StrictReadOptions {
  /** The keys that you trust: public keys or certificates, or `CryptoKey`s. */
  keys?: readonly (Pem | WebCryptoKey)[];
  /** Also trusts a certificate that has a chain to one of its roots. Make it with `trustStore` from `@xml/keys`. */
  trust?: TrustStore;
  /**
   * Also trusts the key inside each signature. That shows that the content is unchanged, but not who signed
   * it.
   * @defaultValue false
   */
  trustEmbeddedKey?: boolean;
  /**
   * Accepts SHA-1 in signatures, certificates, timestamps and revocation data.
   * @defaultValue false
   */
  allowSha1?: boolean;
  /**
   * The fewest bits that an RSA or DSA key of the signer or of a certificate authority may have.
   * @defaultValue 1024
   */
  minKeySize?: number;
  /**
   * Allows XPath and XPath Filter 2.0 transforms. Those that only exclude `<Signature>` are always allowed.
   * @defaultValue false
   */
  allowXPath?: boolean;
  /**
   * Also accepts a signature that is valid only without the namespaces inherited from around it.
   * @defaultValue false
   */
  detached?: boolean;
  /**
   * Gives the bytes of another file that a trusted signer refers to. It gets the URI as it is written, or `''` if there
   * is none. Without it, such a signature fails with `EXTERNAL_REFERENCE`.
   */
  resolve?: Resolver;
  /**
   * Also checks each entry of a signed Manifest. One that fails makes the signature invalid.
   * @defaultValue false
   */
  manifests?: boolean;
}

/** What `verify` says of the document as a whole. */
interface Unsigned {
  /** The paths of the content that no valid signature covers, such as `/Envelope/Header/To`. */
  readonly unsigned: string[];
}

const RULES: Rules<VerifyOptions> = {
  keys: secret(listOf(aKey)),
  minKeySize: aKeySize,
  trust: aTrustStore,
  trustEmbeddedKey: aBoolean,
  allowSha1: aBoolean,
  allowXPath: aBoolean,
  detached: aBoolean,
  resolve: aFunction,
  manifests: aBoolean,
  ...STRICT_READ_RULES,
};

interface Policy extends Trust {
  readonly allowXPath: boolean;
  readonly resolve: Resolver | undefined;
  readonly manifests: boolean;
  readonly coverage: Coverage;
  /** Each valid signature adds itself. */
  readonly covering: Covering[];
}

/**
 * Checks every signature in a document, with its timestamps. Chains and revocation are checked with `trust`.
 * A signature that fails is reported in the result, and is not thrown.
 *
 * @param source - The signed XML, best as the bytes that you received.
 * @param options - Whom you trust.
 * @returns The verdict. Read your data from each reference's `signedXml`, never from the document.
 * @throws `XmlException` with `INVALID_OPTION`, `INVALID_KEY`, or the code of the error if it is not well-formed XML.
 * @example
 * ```ts
 * const { valid, signatures } = await verify(bytes, { keys: [certificate] });
 * if (valid) console.log(signatures[0].references[0].signedXml);
 * ```
 */
export async function verify(source: XmlSource, options?: VerifyOptions): Promise<VerifyResult & Unsigned> {
  const {
    keys = [],
    trust,
    trustEmbeddedKey = false,
    allowSha1 = false,
    allowXPath = false,
    detached,
    minKeySize,
    resolve,
    manifests = false,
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
    resolve,
    manifests,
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
  return withProperty(result, 'unsigned', unsigned, signatures.length > 0 && unsigned.length > 0);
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
  try {
    return await validResult(parseSignature(element, policy.resolve !== undefined), policy, cut);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const named = childrenNamed(childrenNamed(element, 'SignedInfo')[0], 'Reference');
    const references = named.map((reference) => ({ uri: attributeValue(reference, 'URI') ?? '' }));
    const manifest = error instanceof ManifestRefusal && { manifest: error.entries };
    return { valid: false, code: error.code, reason: error.message, references, ...manifest };
  }
}

/** Throws a `Refusal` at the first thing that does not hold. */
async function validResult(signature: ParsedSignature, policy: Policy, cut: Cut): Promise<SignatureResult> {
  const { element } = signature;
  const { coverage } = policy;
  rejectSha1([signature.method, ...signature.references], policy.allowSha1);
  for (const { uri, isExternal } of signature.references) if (!isExternal) coverage.targetOf(uri);
  // The key first, so that only a trusted signer can make us open files, run transforms and canonicalize the content.
  const found = await findSigner(signature, coverage, cut, policy);
  const evidence = evidenceIn(signature, found.embedded);
  const timestamps = await checkTimestamps(signature, coverage, cut, evidence, policy);
  const signer = await requireTrust(found, evidence, provenTimeOf(timestamps), policy);

  const scope = { ...policy, signature: element, cut };
  const checked: CheckedReference[] = [];
  for (const reference of signature.references) checked.push(await checkReference(reference, scope));
  const signsNothing = ({ selection, signed }: CheckedReference) =>
    selection && (signed.signedXml === '' || isOwnPart(selection.top, element));
  if (checked.every(signsNothing))
    throw new Refusal('MALFORMED_SIGNATURE', 'The references leave nothing of the document to sign.');
  const selections = checked.flatMap(({ selection }) => selection ?? []);
  const { certificate, ...claims } = await claimsOf(signature, selections, signer.candidates, coverage);
  const manifests = policy.manifests ? await checkManifests(selections, scope) : undefined;

  const covered = manifests?.selections ?? selections;
  policy.covering.push({ element, selections: [new Selection(signature.signedInfo, false), ...covered] });
  const result = {
    valid: true as const,
    signer: describeSigner(found.key, certificate, signer),
    ...claims,
    references: checked.map(({ signed }) => signed),
    ...(manifests && { manifest: manifests.entries }),
  };
  const unchecked = uncheckedIn(signature, covered, {
    elements: new Set([...(manifests?.elements ?? []), ...timestamps.map((each) => each.element)]),
    revocation: certificate !== undefined && signer.revocation.has(certificate),
  });
  const reports = timestamps.map(({ info }) => info);
  return withProperty(
    withProperty(result, 'timestamps', reports, reports.length > 0),
    'unchecked',
    unchecked,
    unchecked.length > 0,
  );
}
