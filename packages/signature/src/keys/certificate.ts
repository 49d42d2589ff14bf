import { decodeLatin1 } from '@xml/core/internal/charsets';
import { toBigInt } from '../bytes.js';
import { isCalendarDate } from '../dates.js';
import {
  BOOLEAN,
  contentOf,
  type DerValue,
  FIRST_OPTIONAL,
  INTEGER,
  oddStructure,
  readObjectId,
  readSequence,
  readValues,
  SEQUENCE,
} from './der.js';
import { type KeyData, keyData } from './key-data.js';
import { comparableName } from './names.js';

/** The bits of the key usage extension's first byte. */
export const USAGE = {
  digitalSignature: 0x80,
  nonRepudiation: 0x40,
  keyCertSign: 0x04,
  cRLSign: 0x02,
} as const;

const EXTENSIONS = 0xa3;
const UTC_TIME = 0x17;

/** By their ids. */
export type Extensions = ReadonlyMap<string, { readonly isCritical: boolean; readonly value: Uint8Array }>;

/** RFC 5280 §4.1. Names are their DER. */
export interface Certificate {
  readonly der: Uint8Array;
  readonly serial: bigint;
  /** The INTEGER as the issuer wrote it. */
  readonly serialDer: Uint8Array;
  readonly issuer: Uint8Array;
  readonly subject: Uint8Array;
  readonly notBefore: Date;
  readonly notAfter: Date;
  /** A key that cannot be used is the reason why. */
  readonly key: KeyData | Error;
  /** The SubjectPublicKeyInfo, also of such a key. */
  readonly publicKeyInfo: Uint8Array;
  readonly extensions: Extensions;
  readonly usage: number | undefined;
  readonly isAuthority: boolean;
  readonly pathLength: number;
}

export function parseCertificate(der: Uint8Array): Certificate {
  const all = readSequence(readSequence(der, 3)[0].whole, 6);
  const fields = all.filter(({ tag }) => tag !== FIRST_OPTIONAL);
  if (fields.length < 6 || fields[0].tag !== INTEGER) throw oddStructure();
  const [serial, , issuer, validity, subject, key] = fields;
  // A name that cannot be read is to fail here, not where it is shown.
  for (const { whole } of [issuer, subject]) comparableName(whole);
  const [notBefore, notAfter] = readSequence(validity.whole, 2).map(readTime);
  const extensions = extensionsAmong(fields, EXTENSIONS);
  const usage = extensions.get('2.5.29.15');
  const basic = extensions.get('2.5.29.19');
  const constraints = basic ? readSequence(basic.value) : [];
  const pathLength = constraints.find(({ tag }) => tag === INTEGER);
  return {
    der,
    serial: readSigned(serial),
    serialDer: serial.whole,
    issuer: issuer.whole,
    subject: subject.whole,
    notBefore,
    notAfter,
    key: keyOrReason(key.whole),
    publicKeyInfo: key.whole,
    extensions,
    usage: usage && (readValues(usage.value)[0]?.content[1] ?? 0),
    isAuthority: constraints[0]?.tag === BOOLEAN && constraints[0].content[0] !== 0,
    pathLength: pathLength ? Number(toBigInt(pathLength.content)) : Infinity,
  };
}

export function readSigned(integer: DerValue): bigint {
  const content = contentOf(integer, INTEGER);
  return BigInt.asIntN(content.length * 8, toBigInt(content));
}

/** From the content of their sequence. */
export function readExtensions(content: Uint8Array | undefined): Extensions {
  return new Map(
    (content ? readValues(content) : []).map(({ whole }) => {
      const [id, second, value = second] = readSequence(whole, 2);
      return [
        readObjectId(id),
        { isCritical: second.tag === BOOLEAN && second.content[0] !== 0, value: value.content },
      ];
    }),
  );
}

/** The extensions inside an explicit tag among the fields. */
export function extensionsAmong(fields: readonly DerValue[], tag: number): Extensions {
  const field = fields.find((each) => each.tag === tag);
  return readExtensions(field && contentOf(readValues(field.content)[0], SEQUENCE));
}

/** The id of the first extension that is critical and not known. */
export function unknownCriticalIn(extensions: Extensions, known: readonly string[]): string | undefined {
  for (const [id, { isCritical }] of extensions) if (isCritical && !known.includes(id)) return id;
  return undefined;
}

export function rejectUnknownCritical(extensions: Extensions, known: readonly string[]): void {
  const id = unknownCriticalIn(extensions, known);
  if (id) throw new Error(`it has the unknown critical extension ${id}`);
}

export function keyOf({ key }: Certificate): KeyData {
  if (key instanceof Error) throw key;
  return key;
}

export function maySign({ usage }: Certificate): boolean {
  return usage === undefined || (usage & (USAGE.digitalSignature | USAGE.nonRepudiation)) !== 0;
}

function keyOrReason(spki: Uint8Array): KeyData | Error {
  try {
    return keyData('spki', spki);
  } catch (error) {
    return error as Error;
  }
}

export function readTime({ tag, content }: DerValue): Date {
  const text = decodeLatin1(content);
  const impliedCentury = text < '50' ? '20' : '19';
  const century = tag === UTC_TIME ? impliedCentury : '';
  const parts = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?(\.\d+)?(Z|[+-]\d{4})$/.exec(century + text);
  const [, year, month, day, hour, minute, second = '00', fraction = '', zone = ''] = parts ?? [];
  const clock = `${hour}:${minute}:${second}${fraction.slice(0, 4)}`;
  const time = new Date(`${year}-${month}-${day}T${clock}${zone.replace(/\d\d$/, ':$&')}`);
  if (Number.isNaN(time.getTime()) || !isCalendarDate(`${year}-${month}-${day}`)) throw oddStructure();
  return time;
}
