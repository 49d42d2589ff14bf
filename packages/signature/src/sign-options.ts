import {
  aBoolean,
  aFunction,
  aString,
  checkOptions,
  either,
  invalidOption,
  isNcName,
  isPlainObject,
  listOf,
  oneOf,
  type Rules,
  rule,
} from '@xml/core/internal';
import { CANONICAL_FORMS, type CanonicalForm, HASHES, type Hash, type KeyKind } from './algorithms.js';
import type { Pem } from './keys/pem.js';
import { aKey, aPem, type WebCryptoKey } from './keys/web-crypto.js';
import { STRICT_READ_RULES, type StrictReadOptions } from './reading.js';

/** Hashes and signs the canonical SignedInfo, as a key vault or a smart card does. ECDSA may be raw or DER. */
export type Signer = (
  data: Uint8Array<ArrayBuffer>,
  method: { readonly kind: KeyKind; readonly hash: Hash },
) => Promise<Uint8Array | ArrayBuffer>;

/** Each takes an XPath that selects one element. */
type SignaturePosition = { append: string } | { prepend: string } | { before: string } | { after: string };

export interface SignOptions extends StrictReadOptions {
  /** PEM (PKCS#8, PKCS#1 or SEC 1), a `CryptoKey`, or a callback. */
  privateKey: Pem | WebCryptoKey | Signer;
  /** PEM: the signer's certificate, then any chain. */
  certificate?: Pem;
  /** What to sign: `''` for the document, or `'#id'`; or several. Default: `''`. */
  reference?: string | readonly string[];
  /** Puts the document inside the signature, in an Object with this id (`true`: `'object'`). Default: false. */
  enveloping?: boolean | string;
  /** For the digests and the signature. Default: the one that a `CryptoKey` is bound to, or `'SHA-256'`. */
  hash?: Hash;
  /** The kind of key behind a callback. Default: that of the certificate, or `'RSA'`. */
  keyKind?: KeyKind;
  /** Default: `'exclusive'`. */
  canonicalization?: CanonicalForm;
  /** The InclusiveNamespaces prefix list of the exclusive form. */
  inclusivePrefixes?: readonly string[];
  /** For each reference. Default: `'enveloped'` if it holds the signature, then `canonicalization`. */
  transforms?: readonly ('enveloped' | CanonicalForm)[];
  /** What KeyInfo holds, in order. Default: KeyValue and X509Certificate, as far as they are known. */
  keyInfo?: readonly ('KeyValue' | 'X509Certificate')[];
  /** A prefix for the signature's elements, such as `'ds'`. Default: none. */
  prefix?: string;
  /** The signature's own Id attribute. */
  id?: string;
  /** Default: last in the element that a single reference names, or else in the root. */
  position?: SignaturePosition;
  /** Signs as if the content were cut out of the file. Only a receiver that checks so accepts it. */
  detached?: boolean;
}

const FORMS = Object.keys(CANONICAL_FORMS);
const aName = rule('a name without a colon', (value) => typeof value === 'string' && isNcName(value));
const aUri = rule(`'' or '#id'`, (value) => typeof value === 'string' && /^(?:#.+)?$/.test(value));

const RULES: Rules<SignOptions> = {
  privateKey: either(aKey, aFunction),
  certificate: aPem,
  reference: either(aUri, listOf(aUri)),
  enveloping: either(aBoolean, aName),
  hash: oneOf(...HASHES),
  keyKind: oneOf('RSA', 'ECDSA'),
  canonicalization: oneOf(...FORMS),
  inclusivePrefixes: listOf(aString),
  transforms: listOf(oneOf('enveloped', ...FORMS)),
  keyInfo: listOf(oneOf('KeyValue', 'X509Certificate')),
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
  const options = checkOptions(given, RULES);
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
