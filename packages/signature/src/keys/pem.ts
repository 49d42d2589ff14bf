import { getOwn, messageOf, XmlException } from '@xml/core/internal';
import { fromBase64 } from '../bytes.js';
import { certificateKey, type KeyData, keyData, wrapPrivateKey, wrapPublicKey } from './key-data.js';

/** PEM text, or the bytes of a PEM file. */
export type Pem = string | Uint8Array;

type Readers<Result> = Readonly<Record<string, (der: Uint8Array) => Result>>;

export function invalidKey(what: string, cause: unknown): XmlException {
  return new XmlException('INVALID_KEY', `Cannot use ${what}: ${messageOf(cause)}.`, { cause });
}

/** Reads the blocks that have a reader, and passes over the others, since one file may hold key and certificate. */
function readBlocks<Result>(pem: Pem, readers: Readers<Result>, what: string): Result[] {
  const text = typeof pem === 'string' ? pem : new TextDecoder().decode(pem);
  try {
    const blocks = [...text.matchAll(/-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \1-----/gs)];
    const results = blocks.flatMap(([, label, body]) => {
      const read = getOwn(readers, label);
      if (!read || body.includes('Proc-Type')) return [];
      // Environment variables often hold a backslash and an n for each line end.
      const der = fromBase64(body.replace(/\\[nr]/g, ''));
      if (!der) throw new Error(`its ${label} block is not base64`);
      return [read(der)];
    });
    if (results.length > 0) return results;
    if (text.includes('ENCRYPTED'))
      throw new Error('it is encrypted. Decrypt it first, as with "openssl pkey"');
    throw new Error(`it has no PEM block of the kind ${Object.keys(readers).join(' or ')}`);
  } catch (cause) {
    throw invalidKey(what, cause);
  }
}

export function readPrivateKey(pem: Pem): KeyData {
  const readers: Readers<KeyData> = {
    'PRIVATE KEY': (der) => keyData('pkcs8', der),
    'RSA PRIVATE KEY': wrapPrivateKey,
    'EC PRIVATE KEY': wrapPrivateKey,
  };
  return readBlocks(pem, readers, 'the private key')[0];
}

export function readPublicKeys(pem: Pem): KeyData[] {
  const readers: Readers<KeyData> = {
    CERTIFICATE: certificateKey,
    'PUBLIC KEY': (der) => keyData('spki', der),
    'RSA PUBLIC KEY': (der) => wrapPublicKey(der),
  };
  return readBlocks(pem, readers, 'a trusted key');
}

/** The signer's certificate comes first, then any chain. */
export function readCertificates(pem: Pem): { der: Uint8Array; key: KeyData }[] {
  return readBlocks(pem, { CERTIFICATE: (der) => ({ der, key: certificateKey(der) }) }, 'the certificate');
}
