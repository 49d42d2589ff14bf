import { decodeLatin1 } from '@xml/core/internal/charsets';
import { fromHex } from '@xml/core/internal/runtime';
import { toBigInt } from '../bytes.js';
import type { Certificate } from '../keys/certificate.js';
import { DIRECTORY_NAME, readSequence, readValues } from '../keys/der.js';
import { attributesOfName, comparableValue, isSameName, readableName } from '../keys/names.js';

const ATTRIBUTE_TYPE = /(?:^|(?<!\\)[,;+/])\s*[A-Za-z\d][\w.]*\s*=/;

/** Only ASCII letters and digits count, as makers garble accents and escape punctuation in many ways. */
const skeletonOf = (value: string) => value.toLowerCase().replace(/[^a-z\d]/g, '');

function skeletonOfWritten(value: string): string {
  try {
    const hex = /^\s*#([\da-f]+)\s*$/i.exec(value)?.[1];
    if (hex) return skeletonOf(comparableValue(readValues(fromHex(hex))[0]));
  } catch {
    // Then it is text that starts with "#".
  }
  const unescaped = value.replace(/\\([\da-f]{2})|\\./gi, (whole, code?: string) =>
    code ? decodeLatin1(fromHex(code)) : whole,
  );
  return skeletonOf(unescaped);
}

/** Whether the text has the values of the name. Makers differ in order and keywords, so those do not count. */
export function isWrittenName(text: string, name: Uint8Array): boolean {
  const values = attributesOfName(name).flatMap((part) => part.map(([, value]) => skeletonOf(value)));
  const unquoted = text.replace(/(?<==\s*)"(?:[^"\\]|\\.)*"/g, (quoted) => quoted.replaceAll('=', ''));
  const written = unquoted.split(ATTRIBUTE_TYPE).map(skeletonOfWritten);
  const sorted = (list: string[]) => list.filter(Boolean).sort().join();
  if (sorted(written) === sorted(values)) return true;
  // A value may itself hold what looks like the start of another.
  return readableName(name).includes('\\=') && values.every((value) => skeletonOf(text).includes(value));
}

/** Some makers write it in hex, or without the sign of a certificate that wrongly has one. */
export function isWrittenSerial(text: string, serial: bigint): boolean {
  const unsigned = BigInt.asUintN(8 * Math.ceil((serial.toString(2).length || 1) / 8), serial);
  const digits = text
    .trim()
    .toLowerCase()
    .replace(/^\+?0*(?=.)/, '');
  return [String(serial), String(unsigned), unsigned.toString(16)].includes(digits);
}

/** RFC 5035's IssuerSerial. */
export function isEncodedIssuerSerial(der: Uint8Array, { issuer, serial }: Certificate): boolean {
  try {
    const [names, { content }] = readSequence(der, 2);
    const hasName = readValues(names.content).some(
      (name) => name.tag === DIRECTORY_NAME && isSameName(name.content, issuer),
    );
    return hasName && BigInt.asIntN(content.length * 8, toBigInt(content)) === serial;
  } catch {
    return false;
  }
}
