import { DSIG_11 } from './algorithms.js';
import { toBase64, withoutLeadingZeros } from './bytes.js';
import { base64In, childElements, childrenNamed, type Element, isNamed, onlyChild } from './dom.js';
import { readSequence, SEQUENCE, writeInteger, writeValue } from './keys/der.js';
import {
  barePublicKey,
  CURVES,
  certificateKey,
  type KeyData,
  keyData,
  wrapPublicKey,
} from './keys/key-data.js';
import type { Tag } from './template.js';

/** A document gets no say in how much work its check takes. */
const MAX_EMBEDDED_KEYS = 16;

export function keyValueTag(key: KeyData): Tag {
  const bare = barePublicKey(key);
  if (key.curve) {
    const curve: Tag = ['NamedCurve', { URI: key.curve.urn }];
    return ['KeyValue', {}, ['ECKeyValue', { xmlns: DSIG_11 }, curve, ['PublicKey', {}, toBase64(bare)]]];
  }
  const [modulus, exponent] = readSequence(bare).map(({ content }) => toBase64(withoutLeadingZeros(content)));
  return ['KeyValue', {}, ['RSAKeyValue', {}, ['Modulus', {}, modulus], ['Exponent', {}, exponent]]];
}

export function x509DataTag(certificates: readonly Uint8Array[]): Tag {
  return ['X509Data', {}, ...certificates.map((der): Tag => ['X509Certificate', {}, toBase64(der)])];
}

/** The keys that a signature carries. One that cannot be read is left out; nothing depends on it. */
export function embeddedKeys(keyInfo: Element | undefined): KeyData[] {
  const holders = [
    ...childrenNamed(keyInfo, 'X509Data').flatMap((data) => childrenNamed(data, 'X509Certificate')),
    ...childrenNamed(keyInfo, 'KeyValue').flatMap(childElements),
    ...childrenNamed(keyInfo, 'DEREncodedKeyValue', DSIG_11),
  ];
  return holders.slice(0, MAX_EMBEDDED_KEYS).flatMap((holder) => {
    try {
      return keyIn(holder) ?? [];
    } catch {
      return [];
    }
  });
}

function keyIn(holder: Element): KeyData | undefined {
  if (isNamed(holder, 'X509Certificate')) return certificateKey(base64In(holder));
  if (isNamed(holder, 'DEREncodedKeyValue', DSIG_11)) return keyData('spki', base64In(holder));
  if (isNamed(holder, 'RSAKeyValue')) {
    const numbers = ['Modulus', 'Exponent'].map((name) => writeInteger(base64In(onlyChild(holder, name))));
    return wrapPublicKey(writeValue(SEQUENCE, ...numbers));
  }
  if (!isNamed(holder, 'ECKeyValue', DSIG_11)) return undefined;
  const urn = onlyChild(holder, 'NamedCurve', DSIG_11).getAttribute('URI');
  const curve = CURVES.find((each) => each.urn === urn);
  return curve && wrapPublicKey(base64In(onlyChild(holder, 'PublicKey', DSIG_11)), curve);
}
