import { XmlException } from '@xml/core';
import { decodeLatin1, toBase64 } from '@xml/core/internal/charsets';
import { messageOf } from '@xml/core/internal/errors';
import { getOwn, isBytes, toHex, viewIfBuffer } from '@xml/core/internal/runtime';
import { fromBase64 } from '../bytes.js';
import { type Certificate, keyOf, parseCertificate } from './certificate.js';
import { FIRST_OPTIONAL, INTEGER, readObjectId, readSequence, readValues, SEQUENCE } from './der.js';
import { type KeyData, keyData, wrapPrivateKey, wrapPublicKey } from './key-data.js';

/** PEM, DER or bare Base64, as text or bytes; or Node's `KeyObject` or `X509Certificate`. */
export type Pem = string | Uint8Array | ArrayBuffer | NodeKey | { readonly raw: Uint8Array };

/** Described here so that your project needs no Node types. */
interface NodeKey {
  readonly type: string;
  export(options: { format: 'pem'; type: 'pkcs8' | 'spki' }): unknown;
}

export interface Block {
  /** None for DER and bare Base64. */
  readonly label?: string;
  /** The lines before the data in an old encrypted key. */
  readonly headers?: string;
  readonly der: Uint8Array;
  /** Its friendly name in a key store. */
  readonly alias?: string;
}

type Readers<Result> = Readonly<Record<string, (der: Uint8Array) => Result>>;

const JAVA_KEY_STORES = ['feedfeed', 'cececece'];
const SIGNED_DATA = '1.2.840.113549.1.7.2';
/** OpenSSL's own two have no spaces, so they are found also where spaces took the place of line breaks. */
const HEADERS = /^(?:\s*(?:(?:Proc-Type|DEK-Info):\s*\S+|[\w-]+:[^\n]*))*/;

export function invalidKey(what: string, cause: unknown): XmlException {
  return new XmlException('INVALID_KEY', `Cannot use ${what}: ${messageOf(cause)}.`, { cause });
}

export function isPem(value: unknown): value is Pem {
  const { raw, asymmetricKeyType } = Object(value);
  return (
    typeof value === 'string' ||
    isBytes(viewIfBuffer(value)) ||
    isBytes(raw) ||
    typeof asymmetricKeyType === 'string'
  );
}

export function toPem(label: string, der: Uint8Array): string {
  return `-----BEGIN ${label}-----\n${toBase64(der).replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;
}

function contentOf(given: Pem): string | Uint8Array {
  const pem = viewIfBuffer(given);
  if (typeof pem === 'string' || isBytes(pem)) return pem;
  return 'raw' in pem
    ? pem.raw
    : String(pem.export({ format: 'pem', type: pem.type === 'private' ? 'pkcs8' : 'spki' }));
}

export function blocksOf(pem: Pem): Block[] {
  const content = contentOf(pem);
  if (typeof content !== 'string' && JAVA_KEY_STORES.includes(toHex(content.subarray(0, 4))))
    throw invalidKey(
      'the file',
      'it is a Java key store (JKS). Convert it with keytool -importkeystore -deststoretype PKCS12',
    );
  const text = (typeof content === 'string' ? content : decodeLatin1(content))
    // What a byte-order mark and UTF-16 add to ASCII.
    .replace(/[^\t\n\r -~]/g, '')
    // Environment variables often hold a backslash and an n for each line end.
    .replace(/\\[nr]|\r/g, '\n');
  const blocks = [...text.matchAll(/-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \1-----/gs)];
  if (blocks.length === 0) {
    const der = content[0] === SEQUENCE ? (content as Uint8Array) : fromBase64(text);
    return der?.[0] === SEQUENCE ? unbundled({ der }) : [];
  }
  return blocks.flatMap(([, label, body]) => {
    const headers = HEADERS.exec(body)?.[0] ?? '';
    return unbundled({ label, headers, der: fromBase64(body.slice(headers.length)) ?? new Uint8Array() });
  });
}

/** The certificates of a `.p7b` file, which is CMS SignedData (RFC 5652 §5.1). Any other block stays. */
function unbundled(block: Block): Block[] {
  try {
    const [type, content] = readSequence(block.der, 2);
    if (readObjectId(type) !== SIGNED_DATA) return [block];
    const certificates = readSequence(content.content).find(({ tag }) => tag === FIRST_OPTIONAL);
    if (!certificates) return [block];
    return readValues(certificates.content).map(({ whole }) => ({ label: 'CERTIFICATE', der: whole }));
  } catch {
    return [block];
  }
}

export function isEncrypted({ label, headers }: Block): boolean {
  return `${label} ${headers}`.includes('ENCRYPTED');
}

/** It starts with the version 3. */
export function isPkcs12({ label, der }: Block): boolean {
  const start = 2 + Math.max(0, der[1] - 0x80);
  return (label ?? 'PKCS12') === 'PKCS12' && toHex(der.subarray(start, start + 4)) === '02010330';
}

/**
 * Reads the blocks that have a reader, and passes over the others, since one file may hold key and certificate.
 * One that cannot be used is a fault only if none can.
 */
function readBlocks<Result>(pem: Pem, readers: Readers<Result>, what: string): Result[] {
  const blocks = blocksOf(pem);
  const results: Result[] = [];
  const faults: unknown[] = [];
  for (const { label, der } of blocks.filter((block) => !isEncrypted(block))) {
    for (const read of label ? [getOwn(readers, label)] : Object.values(readers)) {
      try {
        if (read) results.push(read(der));
        break;
      } catch (error) {
        faults.push(der.length === 0 ? `its ${label} block is not base64` : error);
      }
    }
  }
  if (results.length > 0) return results;
  if (blocks.some(isPkcs12) || blocks.some(isEncrypted))
    throw invalidKey(what, 'it is encrypted. Open it with readKeyStore, from @xml/keys');
  throw invalidKey(
    what,
    faults[0] ?? `it is not DER, and has no PEM block of the kind ${Object.keys(readers).join(' or ')}`,
  );
}

/** A PKCS#1 public key has two integers, and a private key, which must not pass for one, has more. */
function readRsaPublicKey(der: Uint8Array): KeyData {
  const fields = readSequence(der);
  if (fields.length !== 2 || fields.some(({ tag }) => tag !== INTEGER))
    throw new Error('it is no public key');
  return wrapPublicKey(der);
}

function readBarePrivateKey(der: Uint8Array): KeyData {
  const [version, second] = readSequence(der, 3);
  if (version.tag !== INTEGER || second.tag === SEQUENCE) throw new Error('it is no private key');
  return wrapPrivateKey(der);
}

export function readPrivateKeys(pem: Pem): KeyData[] {
  const readers: Readers<KeyData> = {
    'PRIVATE KEY': (der) => keyData('pkcs8', der),
    'RSA PRIVATE KEY': readBarePrivateKey,
    'EC PRIVATE KEY': readBarePrivateKey,
  };
  return readBlocks(pem, readers, 'the private key');
}

export interface PublicKey {
  readonly key: KeyData;
  readonly certificate?: Certificate;
}

function certifiedKey(der: Uint8Array): PublicKey {
  const certificate = parseCertificate(der);
  return { key: keyOf(certificate), certificate };
}

export function readPublicKeys(pem: Pem): PublicKey[] {
  const readers: Readers<PublicKey> = {
    CERTIFICATE: certifiedKey,
    'PUBLIC KEY': (der) => ({ key: keyData('spki', der) }),
    'RSA PUBLIC KEY': (der) => ({ key: readRsaPublicKey(der) }),
  };
  return readBlocks(pem, readers, 'a trusted key');
}

export function readCertificates(pem: Pem, what = 'the certificate'): Certificate[] {
  return readBlocks(pem, { CERTIFICATE: parseCertificate }, what);
}

/** Those that stand beside a key in its file. */
export function certificatesBeside(pem: Pem): Certificate[] {
  return blocksOf(pem).some(({ label }) => label === 'CERTIFICATE') ? readCertificates(pem) : [];
}
