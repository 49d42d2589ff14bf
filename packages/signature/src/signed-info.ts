import type { CanonicalOptions } from '@xml/c14n';
import { attributeValue, stringValue } from '@xml/tree';
import {
  digestLength,
  type Hash,
  hashOf,
  MORE_2007,
  type SignatureMethod,
  signatureMethodOf,
  unsupported,
} from './algorithms.js';
import {
  algorithmOf,
  childElements,
  childrenNamed,
  type Element,
  isNamed,
  onlyChild,
  optionalChild,
} from './dom.js';
import { Refusal } from './refusal.js';
import { formOf, parseSteps, type Step } from './transforms/steps.js';

export interface Reference {
  readonly uri: string;
  /** Whether it names another file. One without a URI does too, and its `uri` is empty. */
  readonly isExternal: boolean;
  readonly type: string | null;
  readonly steps: readonly Step[];
  readonly hash: Hash;
  readonly digestValue: Element;
}

/** What a Signature element says. `sign` and `verify` both work from this reading. */
export interface ParsedSignature {
  readonly element: Element;
  readonly signedInfo: Element;
  readonly form: CanonicalOptions;
  readonly method: SignatureMethod;
  readonly references: readonly Reference[];
  readonly signatureValue: Element;
  readonly keyInfo: Element | undefined;
}

export function parseSignature(element: Element, allowsFiles = true): ParsedSignature {
  allowOnly(element, 'SignedInfo', 'SignatureValue', 'KeyInfo', 'Object');
  const signedInfo = onlyChild(element, 'SignedInfo');
  allowOnly(signedInfo, 'CanonicalizationMethod', 'SignatureMethod', 'Reference');
  const references = childrenNamed(signedInfo, 'Reference').map((each) => parseReference(each, allowsFiles));
  if (references.length === 0) throw new Refusal('MALFORMED_SIGNATURE', 'SignedInfo has no Reference.');
  return {
    element,
    signedInfo,
    form: formOf(onlyChild(signedInfo, 'CanonicalizationMethod'), 'canonicalization method'),
    method: methodOf(onlyChild(signedInfo, 'SignatureMethod')),
    references,
    signatureValue: onlyChild(element, 'SignatureValue'),
    keyInfo: optionalChild(element, 'KeyInfo'),
  };
}

export function parseReference(reference: Element, allowsFiles: boolean): Reference {
  allowOnly(reference, 'Transforms', 'DigestMethod', 'DigestValue');
  const uri = attributeValue(reference, 'URI');
  const isExternal = uri === null || (uri !== '' && !uri.startsWith('#'));
  if (isExternal && !allowsFiles) {
    const what = uri === null ? 'without a URI' : `"${uri}"`;
    throw new Refusal(
      'EXTERNAL_REFERENCE',
      `The external reference ${what} is refused: only this document is read unless you set "resolve".`,
    );
  }
  const transforms = optionalChild(reference, 'Transforms');
  if (transforms) allowOnly(transforms, 'Transform');
  return {
    uri: uri ?? '',
    isExternal,
    type: attributeValue(reference, 'Type'),
    steps: parseSteps(childElements(transforms)),
    hash: hashOf(algorithmOf(onlyChild(reference, 'DigestMethod'))),
    digestValue: onlyChild(reference, 'DigestValue'),
  };
}

/** RFC 6931 §2.3.9 gives RSA-PSS its parameters, and their defaults. */
function methodOf(element: Element): SignatureMethod {
  if (algorithmOf(element) !== `${MORE_2007}rsa-pss`) return signatureMethodOf(algorithmOf(element));
  const [parameters] = childrenNamed(element, 'RSAPSSParams', MORE_2007);
  const [mask, salt] = ['MaskGenerationFunction', 'SaltLength'].map(
    (name) => childrenNamed(parameters, name, MORE_2007)[0],
  );
  const hashIn = (parent: Element | undefined) =>
    childrenNamed(parent, 'DigestMethod').map(algorithmOf).map(hashOf).at(0);
  const hash = hashIn(parameters) ?? 'SHA-256';
  if ((hashIn(mask) ?? hash) !== hash) unsupported('RSA-PSS mask with another hash than', hash);
  return { kind: 'RSA', hash, saltLength: salt ? Number(stringValue(salt)) : digestLength(hash) };
}

/** Only these, and in this order. Anything else in a signature would be content that nobody has checked. */
function allowOnly(parent: Element, ...names: string[]): void {
  let last = 0;
  for (const child of childElements(parent)) {
    const index = names.findIndex((name) => isNamed(child, name));
    if (index < 0)
      throw new Refusal('MALFORMED_SIGNATURE', `${parent.localName} cannot hold ${child.nodeName}.`);
    if (index < last)
      throw new Refusal('MALFORMED_SIGNATURE', `${names[index]} must come before ${names[last]}.`);
    last = index;
  }
}
