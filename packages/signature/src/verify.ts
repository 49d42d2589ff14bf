import type { XmlSource } from '@xml/core';
import { aBoolean, checkOptions, listOf, openSource, type Rules } from '@xml/core/internal';
import { XmlDocument } from '@xml/document';
import { digest, equalBytes, utf8 } from './bytes.js';
import { Coverage, type Cut } from './coverage.js';
import { base64In, childrenNamed, type Element, isNamed } from './dom.js';
import { embeddedKeys } from './key-info.js';
import { type Pem, readPublicKeys } from './keys/pem.js';
import { aKey, isCryptoKey, type Key, unbound, verifyBytes, type WebCryptoKey } from './keys/web-crypto.js';
import { STRICT_READ_RULES, type StrictReadOptions } from './reading.js';
import { type FailureCode, Refusal } from './refusal.js';
import { type ParsedSignature, parseSignature } from './signed-info.js';

export interface VerifyOptions extends StrictReadOptions {
  /** The keys that you trust: PEM public keys or certificates, or `CryptoKey`s. */
  keys?: readonly (Pem | WebCryptoKey)[];
  /** Also trusts the key inside each signature. That shows the content is whole, not who signed it. */
  trustEmbeddedKey?: boolean;
  allowSha1?: boolean;
  /** Also accepts a signature that holds once its content is cut loose from the namespaces around it. */
  detached?: boolean;
}

export type SignatureResult =
  | {
      readonly valid: true;
      readonly code?: undefined;
      readonly reason?: undefined;
      /** `signedXml` is the exact XML that was signed. Read your data from it, not from the document. */
      readonly references: { readonly uri: string; readonly signedXml: string }[];
    }
  | {
      readonly valid: false;
      readonly code: FailureCode;
      readonly reason: string;
      readonly references: { readonly uri: string; readonly signedXml?: undefined }[];
    };

/** Valid if there is a signature, and all are valid. They are in document order. */
export type VerifyResult =
  | { readonly valid: true; readonly signatures: Extract<SignatureResult, { valid: true }>[] }
  | { readonly valid: false; readonly signatures: SignatureResult[] };

const RULES: Rules<VerifyOptions> = {
  keys: listOf(aKey),
  trustEmbeddedKey: aBoolean,
  allowSha1: aBoolean,
  detached: aBoolean,
  ...STRICT_READ_RULES,
};

/** Checks every signature in a document. Certificate chains, dates and revocation are not checked. */
export async function verify(source: XmlSource, options?: VerifyOptions): Promise<VerifyResult> {
  const { keys = [], trustEmbeddedKey, allowSha1, detached, ...reading } = checkOptions(options, RULES);
  // A copy, so that the caller's edits cannot come between two awaited steps.
  const document = XmlDocument.parse(source, { ...reading, repair: false });
  const coverage = new Coverage(document.getDomDocument(), openSource(document).limits);
  const trusted = (
    await Promise.all(keys.map((key) => (isCryptoKey(key) ? unbound(key) : readPublicKeys(key))))
  ).flat();
  const policy = { trusted, trustEmbeddedKey, allowSha1, coverage };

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

interface Policy extends Pick<VerifyOptions, 'trustEmbeddedKey' | 'allowSha1'> {
  readonly trusted: readonly Key[];
  readonly coverage: Coverage;
}

async function check(element: Element, policy: Policy, cut: Cut): Promise<SignatureResult> {
  try {
    const signature = parseSignature(element);
    if (
      !policy.allowSha1 &&
      [signature.method, ...signature.references].some(({ hash }) => hash === 'SHA-1')
    ) {
      throw new Refusal(
        'SHA1_NOT_ALLOWED',
        'The signature uses SHA-1, which is refused unless you set "allowSha1".',
      );
    }
    for (const { uri } of signature.references) policy.coverage.targetOf(uri);
    // The key first, so that only a trusted signer can make us canonicalize the content.
    await checkSignatureValue(signature, policy, cut);
    const references = [];
    for (const reference of signature.references) {
      const { uri, hash, digestValue } = reference;
      const signedXml = policy.coverage.ofReference(reference, signature, cut);
      if (!equalBytes(await digest(hash, signedXml), base64In(digestValue))) {
        throw new Refusal(
          'DIGEST_MISMATCH',
          `Digest mismatch: the content of URI="${uri}" is not what was signed.`,
        );
      }
      references.push({ uri, signedXml });
    }
    return { valid: true, references };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const named = childrenNamed(childrenNamed(element, 'SignedInfo')[0], 'Reference');
    const references = named.map((reference) => ({ uri: reference.getAttribute('URI') ?? '' }));
    return { valid: false, code: error.code, reason: error.message, references };
  }
}

async function checkSignatureValue(signature: ParsedSignature, policy: Policy, cut: Cut): Promise<void> {
  const data = utf8(policy.coverage.ofSignedInfo(signature, cut));
  const value = base64In(signature.signatureValue);
  const anyVerifies = async (keys: readonly Key[]) =>
    (await Promise.all(keys.map((key) => verifyBytes(key, signature.method, value, data)))).includes(true);
  if (await anyVerifies(policy.trusted)) return;

  const embedded = embeddedKeys(signature.keyInfo);
  if (await anyVerifies(embedded)) {
    if (policy.trustEmbeddedKey) return;
    throw new Refusal('UNTRUSTED_KEY', 'Untrusted key: the signer\'s key is not among "keys".');
  }
  if (embedded.length + policy.trusted.length === 0) {
    throw new Refusal('UNTRUSTED_KEY', 'No trusted key: none is embedded, so pass the signer\'s in "keys".');
  }
  const doubt = embedded.length === 0 ? ', or comes from a signer that you did not list' : '';
  throw new Refusal('BAD_SIGNATURE', `Bad signature: SignatureValue does not match SignedInfo${doubt}.`);
}
