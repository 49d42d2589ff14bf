import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aFunction,
  aString,
  checkOptions,
  either,
  invalidOption,
  listOf,
  oneOf,
  rule,
  secret,
} from '@xml/core/internal/options';
import { isPlainObject } from '@xml/core/internal/runtime';
import { isNcName } from '@xml/core/internal/syntax';
import { CANONICAL_FORMS, type CanonicalForm, HASHES, type Hash, type KeyKind } from './algorithms.js';
import { aKeySize } from './keys/key-data.js';
import type { Pem } from './keys/pem.js';
import { aKey, aPem, type WebCryptoKey } from './keys/web-crypto.js';
import { STRICT_READ_RULES, type StrictReadOptions } from './reading.js';
import { someXadesOptions, type XadesOptions } from './xades/options.js';

/**
 * Signs with a key that stays in a vault or on a smart card. It gets the bytes to hash and sign, and returns
 * the signature value; for ECDSA that may be raw or DER. A `saltLength` asks for RSA-PSS.
 */
export type Signer = (
  data: Uint8Array<ArrayBuffer>,
  method: { readonly kind: KeyKind; readonly hash: Hash; readonly saltLength?: number },
) => Promise<Uint8Array | ArrayBuffer>;

/** `'all-signatures'` is `'enveloped'` for every signature in the document. */
export type TransformName = 'enveloped' | 'all-signatures' | CanonicalForm;

/** Each takes an XPath that selects one element. */
type SignaturePosition = { append: string } | { prepend: string } | { before: string } | { after: string };

/** The key that `sign` uses, what it signs, and the form of the signature. */
export interface SignOptions extends StrictReadOptions {
  /** PKCS#8, PKCS#1 or SEC 1, a `KeyObject`, a `CryptoKey`, or a callback. */
  privateKey: Pem | WebCryptoKey | Signer;
  /** The signer's certificate and any chain, in any order. */
  certificate?: Pem;
  /**
   * What to sign: `''` for the document, or `'#id'`; or several.
   * @defaultValue `''`
   */
  reference?: string | readonly string[];
  /**
   * Puts the document inside the signature, in an Object with this id (`true`: `'object'`).
   * @defaultValue false
   */
  enveloping?: boolean | string;
  /**
   * For the digests and the signature.
   * @defaultValue the one that a `CryptoKey` is bound to, or `'SHA-256'`
   */
  hash?: Hash;
  /**
   * The kind of key behind a callback.
   * @defaultValue that of the certificate, or `'RSA'`
   */
  keyKind?: KeyKind;
  /**
   * Signs with RSA-PSS.
   * @defaultValue only with a key that is made for it
   */
  pss?: boolean;
  /**
   * The fewest bits that an RSA key may have.
   * @defaultValue 1024
   */
  minKeySize?: number;
  /**
   * The canonical form of SignedInfo and of the signed content.
   * @defaultValue `'exclusive'`
   */
  canonicalization?: CanonicalForm;
  /** The InclusiveNamespaces prefix list of the exclusive form. */
  inclusivePrefixes?: readonly string[];
  /**
   * The transforms of each reference.
   * @defaultValue `'enveloped'` if it holds the signature, then `canonicalization`
   */
  transforms?: readonly TransformName[];
  /**
   * What KeyInfo holds, in order.
   * @defaultValue KeyValue and X509Certificate, as far as they are known
   */
  keyInfo?: readonly ('KeyValue' | 'X509Certificate')[];
  /**
   * `false` embeds the signer's certificate without its issuers'.
   * @defaultValue true
   */
  chain?: boolean;
  /**
   * Adds a reference to KeyInfo.
   * @defaultValue false
   */
  signKeyInfo?: boolean;
  /**
   * Makes a XAdES-BES signature, or EPES with a policy.
   * @defaultValue false
   */
  xades?: boolean | XadesOptions;
  /**
   * Leaves all signatures out of what is signed, so that others can sign the same content.
   * @defaultValue false
   */
  cosign?: boolean;
  /**
   * A prefix for the signature's elements, such as `'ds'`.
   * @defaultValue none, or `'ds'` with `xades`
   */
  prefix?: string;
  /** The signature's own Id attribute. */
  id?: string;
  /**
   * Where the signature goes, such as `{ after: '//Issuer' }`.
   * @defaultValue last in the element that a single reference names, or else in the root
   */
  position?: SignaturePosition;
  /** Signs as if the content were cut out of the file. Only a receiver that checks so accepts it. */
  detached?: boolean;
}

const FORMS = Object.keys(CANONICAL_FORMS);
const aName = rule('a name without a colon', (value) => typeof value === 'string' && isNcName(value));
const aUri = rule(`'' or '#id'`, (value) => typeof value === 'string' && /^(?:#.+)?$/.test(value));

export const SIGN_RULES: Rules<SignOptions> = {
  privateKey: secret(either(aKey, aFunction)),
  minKeySize: aKeySize,
  certificate: aPem,
  reference: either(aUri, listOf(aUri)),
  enveloping: either(aBoolean, aName),
  hash: oneOf(...HASHES),
  keyKind: oneOf('RSA', 'ECDSA'),
  canonicalization: oneOf(...FORMS),
  inclusivePrefixes: listOf(aString),
  transforms: listOf(oneOf('enveloped', 'all-signatures', ...FORMS)),
  keyInfo: listOf(oneOf('KeyValue', 'X509Certificate')),
  pss: aBoolean,
  chain: aBoolean,
  signKeyInfo: aBoolean,
  xades: either(aBoolean, someXadesOptions),
  cosign: aBoolean,
  prefix: either(oneOf(''), aName),
  id: aName,
  position: rule('one of { append }, { prepend }, { before } and { after }, with an XPath', (value) => {
    const entries = isPlainObject(value) ? Object.entries(value) : [];
    return (
      entries.length === 1 &&
      /^(?:append|prepend|before|after)$/.test(entries[0][0]) &&
      typeof entries[0][1] === 'string'
    );
  }),
  detached: aBoolean,
  ...STRICT_READ_RULES,
};

export function checkSignOptions(given: SignOptions): SignOptions {
  const options = checkOptions(given, SIGN_RULES);
  const {
    privateKey,
    enveloping,
    position,
    reference,
    inclusivePrefixes,
    transforms = [],
    canonicalization = 'exclusive',
  } = options;
  if (privateKey === undefined) throw invalidOption('The option "privateKey" is required.');
  if (Array.isArray(reference) && reference.length === 0)
    throw invalidOption('"reference" is empty, so nothing would be signed.');
  if (enveloping && (position || reference !== undefined)) {
    throw invalidOption(
      'An enveloping signature is the root and signs its Object, so "position" and "reference" cannot apply.',
    );
  }
  if (
    inclusivePrefixes?.length &&
    ![canonicalization, ...transforms].some((form) => form.startsWith('exclusive'))
  ) {
    throw invalidOption('"inclusivePrefixes" needs an exclusive form.');
  }
  return options;
}
