import { toBase64 } from '@xml/core/internal/charsets';
import { invalidOption } from '@xml/core/internal/options';
import { attributeValue } from '@xml/tree';
import { DSIG_11 } from './algorithms.js';
import { withoutLeadingZeros } from './bytes.js';
import type { Coverage } from './coverage.js';
import { base64In, childElements, childrenNamed, type Element, isNamed, onlyChild } from './dom.js';
import { type Certificate, keyOf, parseCertificate } from './keys/certificate.js';
import { readSequence, SEQUENCE, writeInteger, writeValue } from './keys/der.js';
import {
  barePublicKey,
  CURVES,
  type KeyData,
  keyData,
  unsupportedKind,
  wrapDsaKey,
  wrapPublicKey,
} from './keys/key-data.js';
import type { PublicKey } from './keys/pem.js';
import type { SignOptions } from './sign-options.js';
import type { SigningKey } from './signing-key.js';
import type { Tag } from './tag.js';
import { WSSE, X509_PATH_TOKEN, X509_TOKEN } from './wss/names.js';

/** A document gets no say in how much work its check takes. */
const MAX_EMBEDDED_KEYS = 16;

export function keyInfoTags(
  { publicKey, certificates }: SigningKey,
  { keyInfo, chain = true }: SignOptions,
): Tag[] {
  const embedded = certificates
    .slice(0, chain ? undefined : 1)
    .map(({ der }): Tag => ['X509Certificate', {}, toBase64(der)]);
  const known: Record<string, Tag | undefined> = {
    KeyValue: publicKey && keyValueTag(publicKey),
    X509Certificate: embedded.length > 0 ? ['X509Data', {}, ...embedded] : undefined,
  };
  if (!keyInfo) return Object.values(known).filter((tag) => tag !== undefined);
  return keyInfo.map((part) => {
    const tag = known[part];
    if (!tag) throw invalidOption(`"keyInfo" asks for ${part}, which needs the option "certificate".`);
    return tag;
  });
}

function keyValueTag(key: KeyData): Tag {
  const bare = barePublicKey(key);
  if (key.curve) {
    const curve: Tag = ['NamedCurve', { URI: key.curve.urn }];
    return ['KeyValue', {}, ['ECKeyValue', { xmlns: DSIG_11 }, curve, ['PublicKey', {}, toBase64(bare)]]];
  }
  const [modulus, exponent] = readSequence(bare).map(({ content }) => toBase64(withoutLeadingZeros(content)));
  return ['KeyValue', {}, ['RSAKeyValue', {}, ['Modulus', {}, modulus], ['Exponent', {}, exponent]]];
}

export interface Embedded {
  readonly keys: PublicKey[];
  readonly certificates: Certificate[];
  /** Why each of the others cannot be used. */
  readonly errors: unknown[];
}

/** The keys that a signature carries, or points to as a WS-Security token. */
export function embeddedKeys(keyInfo: Element | undefined, coverage: Coverage): Embedded {
  const tokenReferences = childrenNamed(keyInfo, 'SecurityTokenReference', WSSE);
  const holders = [
    ...[keyInfo, ...tokenReferences]
      .flatMap((parent) => childrenNamed(parent, 'X509Data'))
      .flatMap((data) => childrenNamed(data, 'X509Certificate')),
    ...tokenReferences.flatMap(childElements).filter((child) => child.namespaceURI === WSSE),
    ...childrenNamed(keyInfo, 'KeyValue').flatMap(childElements),
    ...childrenNamed(keyInfo, 'DEREncodedKeyValue', DSIG_11),
  ];
  const embedded: Embedded = { keys: [], certificates: [], errors: [] };
  const attempt = (read: () => void) => {
    try {
      read();
    } catch (error) {
      embedded.errors.push(error);
    }
  };
  for (const holder of holders.slice(0, MAX_EMBEDDED_KEYS)) {
    attempt(() => {
      const room = MAX_EMBEDDED_KEYS - embedded.certificates.length;
      embedded.certificates.push(...certificatesIn(holder, coverage).slice(0, room).map(parseCertificate));
      const key = keyIn(holder);
      if (key) embedded.keys.push({ key });
    });
  }
  for (const certificate of embedded.certificates)
    attempt(() => embedded.keys.push({ key: keyOf(certificate), certificate }));
  return embedded;
}

function certificatesIn(holder: Element, coverage: Coverage): Uint8Array[] {
  if (isNamed(holder, 'X509Certificate')) return [base64In(holder)];
  const uri = isNamed(holder, 'Reference', WSSE) ? attributeValue(holder, 'URI') : null;
  const token = uri?.startsWith('#') ? (coverage.targetOf(uri) as Element) : holder;
  if (token.namespaceURI !== WSSE || token.localName === 'Reference') return [];
  const type = attributeValue(token, 'ValueType');
  if (type === X509_PATH_TOKEN) return readSequence(base64In(token)).map(({ whole }) => whole);
  return type === X509_TOKEN ? [base64In(token)] : [];
}

function keyIn(holder: Element): KeyData | undefined {
  const numbers = (...names: string[]) => names.map((name) => base64In(onlyChild(holder, name)));
  if (isNamed(holder, 'DEREncodedKeyValue', DSIG_11)) return keyData('spki', base64In(holder));
  if (isNamed(holder, 'DSAKeyValue')) return wrapDsaKey(numbers('P', 'Q', 'G', 'Y'));
  if (isNamed(holder, 'RSAKeyValue'))
    return wrapPublicKey(writeValue(SEQUENCE, ...numbers('Modulus', 'Exponent').map(writeInteger)));
  if (!isNamed(holder, 'ECKeyValue', DSIG_11)) return undefined;
  const urn = attributeValue(onlyChild(holder, 'NamedCurve', DSIG_11), 'URI') ?? '';
  const curve = CURVES.find((each) => each.urn === urn);
  if (!curve) throw unsupportedKind(urn.replace('urn:oid:', ''));
  return wrapPublicKey(base64In(onlyChild(holder, 'PublicKey', DSIG_11)), curve);
}
