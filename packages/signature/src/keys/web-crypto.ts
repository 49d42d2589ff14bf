import type { webcrypto } from 'node:crypto';
import { XmlException } from '@xml/core';
import type { Rule } from '@xml/core/internal/options';
import { either, rule } from '@xml/core/internal/options';
import { concatBytes } from '@xml/core/internal/runtime';
import type { Hash, SignatureMethod } from '../algorithms.js';
import { withoutLeadingZeros } from '../bytes.js';
import { readSequence } from './der.js';
import { verifyDsa } from './dsa.js';
import { CURVES, type KeyData, keyData } from './key-data.js';
import { invalidKey, isPem } from './pem.js';

/** A WebCrypto `CryptoKey`, described here so that your project needs neither DOM nor Node types. */
export interface WebCryptoKey {
  readonly type: string;
  readonly extractable: boolean;
  readonly algorithm: { readonly name: string };
}

export type Key = KeyData | WebCryptoKey;

const NAMES = ['RSASSA-PKCS1-v1_5', 'RSA-PSS', 'ECDSA'];

function algorithmOf({ kind, hash, saltLength }: SignatureMethod): {
  name: string;
  hash: Hash;
  saltLength?: number;
} {
  const rsa = saltLength === undefined ? 'RSASSA-PKCS1-v1_5' : 'RSA-PSS';
  return { name: kind === 'ECDSA' ? kind : rsa, hash, saltLength };
}

export function isCryptoKey(value: unknown): value is WebCryptoKey {
  return Object.prototype.toString.call(value) === '[object CryptoKey]';
}

export function requireWebCrypto(): void {
  if (globalThis.crypto?.subtle) return;
  throw new XmlException(
    'UNSUPPORTED_RUNTIME',
    'There is no crypto.subtle here. A browser has it only on https pages and on localhost.',
  );
}

export const aPem: Rule = rule('PEM, DER or Base64, or a KeyObject', isPem);
export const aKey: Rule = either(aPem, rule('a CryptoKey', isCryptoKey));

export function kindOf(key: Key): SignatureMethod['kind'] {
  if (!isCryptoKey(key)) return key.kind;
  const { name } = key.algorithm;
  if (NAMES.includes(name)) return name === 'ECDSA' ? name : 'RSA';
  throw invalidKey('the CryptoKey', `it is for ${name}, not ${NAMES.join(' or ')}`);
}

export function isForPss(key: Key): boolean {
  return isCryptoKey(key) ? key.algorithm.name === 'RSA-PSS' : key.pss !== undefined;
}

/** An RSA `CryptoKey` works with one hash only, and so may a key for PSS. */
export function boundHashOf(key: Key): Hash | undefined {
  return isCryptoKey(key)
    ? (key.algorithm as { hash?: { name: Hash } }).hash?.name
    : key.pss?.parameters?.hash;
}

/** Frees a public key from its hash, if it may be exported. */
export async function unbound(key: WebCryptoKey): Promise<Key> {
  kindOf(key);
  if (key.type !== 'public') throw invalidKey('a trusted key', `it is a ${key.type} key, not a public one`);
  return key.extractable
    ? keyData('spki', new Uint8Array(await crypto.subtle.exportKey('spki', key as webcrypto.CryptoKey)))
    : key;
}

const imports = new WeakMap<KeyData, Map<string, Promise<webcrypto.CryptoKey>>>();
const publicHalves = new WeakMap<Key, Promise<KeyData | undefined>>();

async function imported(key: Key, method: SignatureMethod): Promise<webcrypto.CryptoKey> {
  if (isCryptoKey(key)) return key as webcrypto.CryptoKey;
  const algorithm = { ...algorithmOf(method), namedCurve: key.curve?.name };
  const known = imports.get(key) ?? new Map<string, Promise<webcrypto.CryptoKey>>();
  const use = `${algorithm.name} ${algorithm.hash}`;
  const cryptoKey =
    known.get(use) ??
    crypto.subtle.importKey(key.format, key.der, algorithm, true, [
      key.format === 'spki' ? 'verify' : 'sign',
    ]);
  imports.set(key, known.set(use, cryptoKey));
  return cryptoKey;
}

export async function signBytes(key: Key, method: SignatureMethod, data: Uint8Array): Promise<Uint8Array> {
  try {
    return new Uint8Array(await crypto.subtle.sign(algorithmOf(method), await imported(key, method), data));
  } catch (cause) {
    throw invalidKey('the private key', cause);
  }
}

/** A key of another kind, or one that WebCrypto cannot use, verifies nothing. */
export async function verifyBytes(
  key: Key,
  method: SignatureMethod,
  signature: Uint8Array,
  data: Uint8Array,
): Promise<boolean> {
  const { kind, hash } = method;
  if (kindOf(key) !== kind || (boundHashOf(key) ?? hash) !== hash) return false;
  try {
    if (kind === 'DSA') return await verifyDsa(key as KeyData, hash, signature, data);
    const cryptoKey = await imported(key, method);
    const curve = CURVES.find(
      ({ name }) => name === (cryptoKey.algorithm as webcrypto.EcKeyAlgorithm).namedCurve,
    );
    const value = curve ? withFullHalves(signature, curve.size) : signature;
    return await crypto.subtle.verify(algorithmOf(method), cryptoKey, value, data);
  } catch {
    return false;
  }
}

/** Java leaves out the zero bytes that r and s both start with, as on P-521 they often do. */
export function withFullHalves(value: Uint8Array, size: number): Uint8Array {
  const half = value.length / 2;
  if (half >= size || !Number.isInteger(half)) return value;
  const zeros = new Uint8Array(size - half);
  return concatBytes([zeros, value.subarray(0, half), zeros, value.subarray(half)]);
}

/** The public half of a private key, unless that may not be exported. */
export function publicKeyOf(privateKey: Key): Promise<KeyData | undefined> {
  const half = publicHalves.get(privateKey) ?? exportPublicKey(privateKey);
  publicHalves.set(privateKey, half);
  return half;
}

async function exportPublicKey(privateKey: Key): Promise<KeyData | undefined> {
  try {
    const key = await imported(privateKey, { kind: kindOf(privateKey), hash: 'SHA-256' });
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

/** WebCrypto and XML Signature want r and s side by side, where most others have a DER sequence. */
export function rawEcdsa(der: Uint8Array, size?: number): Uint8Array {
  const halves = readSequence(der).map(({ content }) => withoutLeadingZeros(content));
  const sizes = size ? [size] : CURVES.map((curve) => curve.size);
  const fitting = sizes.find((each) => halves.every((half) => half.length <= each));
  if (!fitting || halves.length !== 2) throw new Error('its result is no ECDSA signature');
  return concatBytes(halves.flatMap((half) => [new Uint8Array(fitting - half.length), half]));
}
