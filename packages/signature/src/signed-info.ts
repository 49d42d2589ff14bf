import type { CanonicalOptions } from '@xml/c14n';
import { splitOnBlanks } from '@xml/core/internal';
import {
  canonicalOptionsOf,
  ENVELOPED,
  EXCLUSIVE,
  type Hash,
  hashOf,
  type SignatureMethod,
  signatureMethodOf,
} from './algorithms.js';
import { childElements, childrenNamed, type Element, isNamed, onlyChild, optionalChild } from './dom.js';
import { Refusal } from './refusal.js';

export interface Reference {
  readonly uri: string;
  readonly isEnveloped: boolean;
  readonly form: CanonicalOptions;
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

export function parseSignature(element: Element): ParsedSignature {
  allowOnly(element, 'SignedInfo', 'SignatureValue', 'KeyInfo', 'Object');
  const signedInfo = onlyChild(element, 'SignedInfo');
  allowOnly(signedInfo, 'CanonicalizationMethod', 'SignatureMethod', 'Reference');
  const references = childrenNamed(signedInfo, 'Reference').map(parseReference);
  if (references.length === 0) throw new Refusal('MALFORMED_SIGNATURE', 'SignedInfo has no Reference.');
  return {
    element,
    signedInfo,
    form: formOf(onlyChild(signedInfo, 'CanonicalizationMethod'), 'canonicalization method'),
    method: signatureMethodOf(algorithmOf(onlyChild(signedInfo, 'SignatureMethod'))),
    references,
    signatureValue: onlyChild(element, 'SignatureValue'),
    keyInfo: optionalChild(element, 'KeyInfo'),
  };
}

function parseReference(reference: Element): Reference {
  allowOnly(reference, 'Transforms', 'DigestMethod', 'DigestValue');
  const uri = reference.getAttribute('URI');
  if (uri === null || (uri !== '' && !uri.startsWith('#'))) {
    const what = uri === null ? 'without a URI' : `"${uri}"`;
    throw new Refusal(
      'EXTERNAL_REFERENCE',
      `The external reference ${what} is refused: only this document is read.`,
    );
  }
  const transforms = optionalChild(reference, 'Transforms');
  if (transforms) allowOnly(transforms, 'Transform');
  let isEnveloped = false;
  let form: CanonicalOptions | undefined;
  for (const transform of childElements(transforms)) {
    const next = algorithmOf(transform) === ENVELOPED ? undefined : formOf(transform, 'transform');
    if (form) {
      throw new Refusal(
        'UNSUPPORTED_ALGORITHM',
        `The transform "${algorithmOf(transform)}" is not supported after canonicalization.`,
      );
    }
    isEnveloped ||= next === undefined;
    form = next;
  }
  return {
    uri,
    isEnveloped,
    // XML Signature §4.4.3.2: what is still a node set at the end is put in Canonical XML 1.0.
    form: form ?? {},
    hash: hashOf(algorithmOf(onlyChild(reference, 'DigestMethod'))),
    digestValue: onlyChild(reference, 'DigestValue'),
  };
}

function algorithmOf(element: Element): string {
  return element.getAttribute('Algorithm') ?? '';
}

function formOf(element: Element, role: string): CanonicalOptions {
  const form = canonicalOptionsOf(algorithmOf(element), role);
  const list =
    form.exclusive && optionalChild(element, 'InclusiveNamespaces', EXCLUSIVE)?.getAttribute('PrefixList');
  return list ? { ...form, inclusivePrefixes: splitOnBlanks(list) } : form;
}

/** Anything else in a signature would be content that nobody has checked. */
function allowOnly(parent: Element, ...names: string[]): void {
  const stranger = childElements(parent).find((child) => !names.some((name) => isNamed(child, name)));
  if (stranger)
    throw new Refusal('MALFORMED_SIGNATURE', `${parent.localName} cannot hold ${stranger.nodeName}.`);
}
