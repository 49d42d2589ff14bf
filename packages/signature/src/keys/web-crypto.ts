import type { webcrypto } from 'node:crypto';
import { aString, either, isBytes, type Rule, rule } from '@xml/core/internal';
import type { Hash, KeyKind, SignatureMethod } from '../algorithms.js';
import { type KeyData, keyData } from './key-data.js';
import { invalidKey } from './pem.js';

/** A WebCrypto `CryptoKey`, described here so that your project needs neither DOM nor Node types. */
export interface WebCryptoKey {
  readonly type: string;
  readonly extractable: boolean;
  readonly algorithm: { readonly name: string };
}

export type Key = KeyData | WebCryptoKey;

const NAMES: Readonly<Record<KeyKind, string>> = { RSA: 'RSASSA-PKCS1-v1_5', ECDSA: 'ECDSA' };

export function isCryptoKey(value: unknown): value is WebCryptoKey {
  return Object.prototype.toString.call(value) === '[object CryptoKey]';
}

export const aPem: Rule = either(aString, rule('the bytes of a PEM file', isBytes));
export const aKey: Rule = either(aPem, rule('a CryptoKey', isCryptoKey));

export function kindOf(key: Key): KeyKind {
  if (!isCryptoKey(key)) return key.kind;
  const { name } = key.algorithm;
  if (name === NAMES.RSA || name === NAMES.ECDSA) return name === NAMES.RSA ? 'RSA' : 'ECDSA';
  throw invalidKey('the CryptoKey', `it is for ${name}, not ${NAMES.RSA} or ${NAMES.ECDSA}`);
}

/** An RSA `CryptoKey` works with one hash only. */
export function boundHashOf(key: Key): Hash | undefined {
  return isCryptoKey(key) ? (key.algorithm as { hash?: { name: Hash } }).hash?.name : undefined;
}

/** Frees a public key from its hash, if it may be exported. */
export async function unbound(key: WebCryptoKey): Promise<Key> {
  kindOf(key);
  if (key.type !== 'public') throw invalidKey('a trusted key', `it is a ${key.type} key, not a public one`);
  return key.extractable
    ? keyData('spki', new Uint8Array(await crypto.subtle.exportKey('spki', key as webcrypto.CryptoKey)))
    : key;
}

async function imported(key: Key, hash: Hash): Promise<webcrypto.CryptoKey> {
  if (isCryptoKey(key)) return key as webcrypto.CryptoKey;
  const algorithm = { name: NAMES[key.kind], hash, namedCurve: key.curve?.name };
  return crypto.subtle.importKey(key.format, key.der, algorithm, true, [
    key.format === 'spki' ? 'verify' : 'sign',
  ]);
}

export async function signBytes(
  key: Key,
  { kind, hash }: SignatureMethod,
  data: Uint8Array,
): Promise<Uint8Array> {
  try {
    return new Uint8Array(
      await crypto.subtle.sign({ name: NAMES[kind], hash }, await imported(key, hash), data),
    );
  } catch (cause) {
    throw invalidKey('the private key', cause);
  }
}

/** A key of another kind, or one that WebCrypto cannot use, verifies nothing. */
export async function verifyBytes(
  key: Key,
  { kind, hash }: SignatureMethod,
  signature: Uint8Array,
  data: Uint8Array,
): Promise<boolean> {
  if (kindOf(key) !== kind || (boundHashOf(key) ?? hash) !== hash) return false;
  try {
    return await crypto.subtle.verify(
      { name: NAMES[kind], hash },
      await imported(key, hash),
      signature,
      data,
    );
  } catch {
    return false;
  }
}

/** The public half of a private key, unless that may not be exported. */
export async function publicKeyOf(privateKey: Key): Promise<KeyData | undefined> {
  try {
    const key = await imported(privateKey, 'SHA-256');
    if (!key.extractable) return undefined;
    const { kty, n, e, crv, x, y } = await crypto.subtle.exportKey('jwk', key);
    const half = await crypto.subtle.importKey('jwk', { kty, n, e, crv, x, y }, key.algorithm, true, [
      'verify',
    ]);
    return (await unbound(half)) as KeyData;
  } catch (cause) {
    throw invalidKey('the private key', cause);
  }
}
