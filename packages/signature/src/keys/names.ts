import { decodeLatin1 } from '@xml/core/internal/charsets';
import { toHex } from '@xml/core/internal/runtime';
import { utf8 } from '../bytes.js';
import { type DerValue, readObjectId, readSequence, readValues } from './der.js';

/** The keywords of RFC 2253, which are all that Java's `X500Principal` writes. */
const STANDARD: Readonly<Record<string, string>> = {
  '2.5.4.3': 'CN',
  '2.5.4.6': 'C',
  '2.5.4.7': 'L',
  '2.5.4.8': 'ST',
  '2.5.4.9': 'STREET',
  '2.5.4.10': 'O',
  '2.5.4.11': 'OU',
  '0.9.2342.19200300.100.1.1': 'UID',
  '0.9.2342.19200300.100.1.25': 'DC',
};

const READABLE: Readonly<Record<string, string>> = {
  ...STANDARD,
  '2.5.4.4': 'SN',
  '2.5.4.5': 'serialNumber',
  '2.5.4.12': 'title',
  '2.5.4.13': 'description',
  '2.5.4.17': 'postalCode',
  '2.5.4.42': 'GN',
  '2.5.4.97': 'organizationIdentifier',
  '1.2.840.113549.1.9.1': 'emailAddress',
};

const UTF8_STRING = 0x0c;
const UNIVERSAL_STRING = 0x1c;
const BMP_STRING = 0x1e;
/** Numeric, printable, Teletex, IA5 and visible strings. */
const BYTE_STRINGS = [0x12, 0x13, 0x14, 0x16, 0x1a];

function textOf({ tag, content }: DerValue): string | undefined {
  if (BYTE_STRINGS.includes(tag)) return decodeLatin1(content);
  if (tag !== UTF8_STRING && tag !== BMP_STRING) return undefined;
  return new TextDecoder(tag === BMP_STRING ? 'utf-16be' : 'utf-8').decode(content);
}

function escaped(text: string): string {
  return text
    .replace(/[,=+<>#;"\\]|^ | $/g, '\\$&')
    .replace(/[\p{Cc}\uFFFE\uFFFF]/gu, (control) => toHex(utf8(control)).replace(/../g, '\\$&'));
}

/** The parts of a name, from its root down. */
function partsOf(name: Uint8Array, keywords: Readonly<Record<string, string>>): string[] {
  return readSequence(name).map(({ content }) => {
    const pairs = readValues(content).map(({ whole }) => {
      const [type, value] = readSequence(whole, 2);
      const id = readObjectId(type);
      const text = id in keywords ? textOf(value) : undefined;
      return `${keywords[id] ?? id}=${text === undefined ? `#${toHex(value.whole)}` : escaped(text)}`;
    });
    return pairs.join('+');
  });
}

/** As Java writes it, so that Java receivers find it equal to the certificate's. */
export function rfc2253Name(name: Uint8Array): string {
  return partsOf(name, STANDARD).reverse().join(',');
}

/** In the same order, with the usual keywords for more types. */
export function readableName(name: Uint8Array): string {
  return partsOf(name, READABLE).reverse().join(',');
}

/** RFC 4518 §2. */
function prepared(text: string): string {
  return text
    .replace(/[\s\x85]/g, ' ')
    .replace(/[\p{Cc}\p{Cf}]/gu, '')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/ +/g, ' ')
    .trim();
}

/** The value as names are compared: case, spacing and the type of string do not count (RFC 5280 §7.1). */
export function comparableValue(value: DerValue): string {
  if (value.tag === UNIVERSAL_STRING) {
    const units = toHex(value.content).match(/.{8}/g) ?? [];
    return prepared(units.map((unit) => String.fromCodePoint(Number.parseInt(unit, 16))).join(''));
  }
  return prepared(textOf(value) ?? `#${toHex(value.whole)}`);
}

/** The types and comparable values in each part of a name, from its root down. */
export function attributesOfName(name: Uint8Array): [id: string, value: string][][] {
  return readSequence(name).map(({ content }) =>
    readValues(content).map(({ whole }) => {
      const [type, value] = readSequence(whole, 2);
      return [readObjectId(type), comparableValue(value)];
    }),
  );
}

export function comparableName(name: Uint8Array): string[] {
  return attributesOfName(name).map((attributes) => JSON.stringify(attributes.sort()));
}

export function isSameName(a: Uint8Array, b: Uint8Array): boolean {
  return comparableName(a).join() === comparableName(b).join();
}
