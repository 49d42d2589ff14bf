import { isBytes, viewIfBuffer } from '@xml/core/internal/runtime';
import type { Evidence, Pem } from '@xml/signature/internal';
import { blocksOf, SEQUENCE } from '@xml/signature/internal';
import { Crl } from './crl.js';
import type { Source } from './fetcher.js';
import { OcspResponse } from './ocsp.js';

/** From DER, Base64, or PEM with any number of them. */
export function readCrls(given: Pem): Crl[] {
  return dersIn(given, 'X509 CRL').map((der) => new Crl(der));
}

export function readOcspResponses(given: Pem): OcspResponse[] {
  return dersIn(given, 'OCSP RESPONSE').map((der) => new OcspResponse(der));
}

function dersIn(given: Pem, label: string): Uint8Array[] {
  const bytes = viewIfBuffer(given);
  // A copy, since a verdict on its signature is remembered. Searching a large CRL for PEM would take long.
  if (isBytes(bytes) && bytes[0] === SEQUENCE) return [new Uint8Array(bytes)];
  const blocks = blocksOf(given).filter((block) => (block.label ?? label) === label);
  if (blocks.length === 0) throw new Error(`it is not DER, and has no PEM block of the kind ${label}`);
  return blocks.map(({ der }) => der);
}

/** Those that can be read, and why the others cannot. */
export function readEmbedded({ crls, ocsp }: Evidence): (Source | Error)[] {
  const attempt = (read: () => Source) => {
    try {
      return read();
    } catch (error) {
      return error as Error;
    }
  };
  return [
    ...ocsp.map((der) => attempt(() => new OcspResponse(der))),
    ...crls.map((der) => attempt(() => new Crl(der))),
  ];
}
