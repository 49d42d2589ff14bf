// Functions and Operators §17.

import { encodeLatin1, toBase64 } from '@xml/core/internal/charsets';
import { quote } from '@xml/core/internal/errors';
import { fromHex, toHex } from '@xml/core/internal/runtime';
import { isQualifiedName, localNameOf, prefixOf } from '@xml/core/internal/syntax';
import { formatNumber } from '@xml/core/internal/writer';
import type { DateTimeKind } from '@xml/datatypes';
import {
  BUILT_IN_TYPES,
  DATE_TIME_KINDS,
  Decimal,
  isDuration,
  normalize,
  parseDateTime,
  parseDuration,
  parseFloating,
} from '@xml/datatypes';
import { stringValue } from '@xml/tree';
import type { NameContext } from '../../syntax/type-parser.js';
import { asNumber, asString } from '../../values.js';
import { asDecimal, exactDecimal, wholeQuotient } from './decimals.js';
import {
  type Atom,
  type Item,
  isNodeItem,
  isUntyped,
  plain,
  raise,
  Typed,
  truthOf,
  typeOf,
  UNTYPED,
} from './items.js';
import {
  asDateTime,
  clockOf,
  dateTimeAt,
  dayTime,
  fitsMonths,
  formatDateTime,
  formatDuration,
  isDateTime,
  isDurationValue,
  yearMonth,
} from './times.js';
import { isSubtype } from './types.js';

export interface QName {
  readonly uri: string;
  readonly prefix: string;
  readonly local: string;
}

export type Numeric = number | bigint | Decimal | Typed<number>;

const NO_PREFIXES = { resolve: () => undefined };
const ONE = new Decimal(1n);

export const float = (number: number) => new Typed('float', Math.fround(number));

export const isExact = (number: Atom): number is bigint | Decimal =>
  typeof number === 'bigint' || number instanceof Decimal;

export function isNumeric(atom: Atom): atom is Numeric {
  return (
    typeof atom === 'number' ||
    typeof atom === 'bigint' ||
    atom instanceof Decimal ||
    (atom instanceof Typed && atom.type === 'float')
  );
}

export function doubleOf(number: Numeric): number {
  return number instanceof Typed
    ? number.value
    : Number(number instanceof Decimal ? number.toString() : number);
}

export function qualifiedName(name: string, uri: string): Typed<QName> {
  return new Typed('QName', { uri, prefix: prefixOf(name), local: localNameOf(name) });
}

/** `fn:string`. XPath 1.0 writes numbers without exponents. */
export function textOf(item: Item, isVersion1 = false): string {
  if (typeof item === 'string') return item;
  if (isNodeItem(item)) return stringValue(item);
  if (typeof item === 'number') return isVersion1 ? asString(item) : formatDouble(item);
  if (!(item instanceof Typed)) return String(item);
  const { type, value } = item;
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return formatDouble(shortestFloat(value));
  if (value instanceof Uint8Array)
    return type === 'base64Binary' ? toBase64(value) : toHex(value).toUpperCase();
  if (type === 'QName') return [(value as QName).prefix, (value as QName).local].filter(Boolean).join(':');
  return isDateTime(item)
    ? formatDateTime(item)
    : formatDuration(item as Parameters<typeof formatDuration>[0]);
}

function formatDouble(number: number): string {
  if (!Number.isFinite(number)) return String(number).replace('Infinity', 'INF');
  if (number === 0) return Object.is(number, -0) ? '-0' : '0';
  if (Math.abs(number) >= 1e-6 && Math.abs(number) < 1e6) return formatNumber(number);
  return number
    .toExponential()
    .replace(/^-?\d(?=e)/, '$&.0')
    .replace(/e\+?/, 'E');
}

function shortestFloat(number: number): number {
  for (let digits = 1; digits < 9 && number !== 0; digits++) {
    const candidate = Number(number.toPrecision(digits));
    if (Math.fround(candidate) === number) return candidate;
  }
  return number && Number(number.toPrecision(9));
}

/** `fn:number`. */
export function numberOf(item: Item | undefined, isVersion1: boolean): number {
  if (item === undefined) return Number.NaN;
  if (typeof item === 'number') return item;
  if (typeof item === 'bigint') return Number(item);
  if (isVersion1 && isNodeItem(item)) return asNumber(stringValue(item));
  const atom = plain(item);
  if (isVersion1 && (typeof atom === 'string' || isUntyped(atom))) return asNumber(textOf(atom));
  return (tryCast(atom, 'double') as number | undefined) ?? Number.NaN;
}

export function cast(atom: Atom, type: string, names?: NameContext): Atom {
  const result = tryCast(atom, type, names);
  if (result !== undefined) return result;
  return raise(castErrorCode(atom, type), `${quote(textOf(atom))} cannot be converted to xs:${type}`);
}

function castErrorCode(atom: Atom, type: string): string {
  const from = plain(atom);
  const isText = isUntyped(from) || isSubtype(typeOf(atom), 'string');
  if (isText && type === 'QName' && isQualifiedName(textOf(atom).trim())) return 'FONS0004';
  if (isText && type.startsWith('date') && /^\s*-?[1-9]\d{16,}-/.test(textOf(atom))) return 'FODT0001';
  if (isText && /duration$/i.test(type) && isOverlong(textOf(atom).trim())) return 'FODT0002';
  if (isText || isSubtype(type, 'string')) return 'FORG0001';
  if (!isSubtype(type, 'decimal') || !(isNumeric(from) || typeof from === 'boolean')) return 'XPTY0004';
  return typeof from === 'boolean' || isExact(from) || Number.isFinite(doubleOf(from))
    ? 'FORG0001'
    : 'FOCA0002';
}

/** `undefined` if it cannot be. */
export function tryCast(given: Atom, type: string, names?: NameContext): Atom | undefined {
  const from = typeOf(given);
  if (from === type) return given;
  if (from === UNTYPED) return fromText((given as Typed<string>).value, type, names);
  if (type === UNTYPED || isSubtype(type, 'string') || isSubtype(from, 'string'))
    return fromText(textOf(given), type, names);
  const atom = plain(given);
  if (typeof atom === 'boolean') return fromNumber(BigInt(atom), type);
  if (isNumeric(atom)) return fromNumber(atom, type);
  if (isDurationValue(atom) && isSubtype(type, 'duration')) {
    if (type === 'duration') return new Typed(type, atom.value);
    return type === 'dayTimeDuration' ? dayTime(atom.value.seconds) : yearMonth(atom.value.months);
  }
  const isDateTimeType = (DATE_TIME_KINDS as string[]).includes(type);
  if (isDateTime(atom) && isDateTimeType && (from === 'dateTime' || (from === 'date' && type !== 'time')))
    return asDateTime(type, atom.value);
  return from.endsWith('Binary') && type.endsWith('Binary')
    ? new Typed(type, (atom as Typed).value)
    : undefined;
}

function fromNumber(number: Numeric, type: string): Atom | undefined {
  if (type === 'boolean') return truthOf([number]);
  if (type === 'double' || type === 'float')
    return type === 'float' ? float(doubleOf(number)) : doubleOf(number);
  if (!isSubtype(type, 'decimal') || !(isExact(number) || Number.isFinite(doubleOf(number))))
    return undefined;
  const decimal = isExact(number) ? asDecimal(number) : exactDecimal(doubleOf(number));
  return type === 'decimal' ? decimal : fromText(String(wholeQuotient(decimal, ONE)), type);
}

const isOverlong = (text: string) => isDuration(text) && !fitsMonths(parseDuration(text).months);

/** What each type may not have. Schema validators take `PT.5S`, but XPath wants a digit on both sides of the point. */
const NOT_IN_DURATION: Readonly<Record<string, RegExp>> = {
  duration: /\D\.|\.S/,
  dayTimeDuration: /\D\.|\.S|^[^T]*[YM]/,
  yearMonthDuration: /[DT]/,
};

function durationOf(text: string, type: string): Atom | undefined {
  const isValid = isDuration(text) && !NOT_IN_DURATION[type].test(text) && !isOverlong(text);
  return isValid ? new Typed(type, parseDuration(text)) : undefined;
}

function fromText(given: string, type: string, names?: NameContext): Atom | undefined {
  if (type === 'string') return given;
  if (type === UNTYPED) return new Typed(type, given);
  const schemaType = BUILT_IN_TYPES.get(type);
  const text = normalize(given, schemaType?.whiteSpace ?? 'collapse');
  if (type === 'QName') {
    if (!isQualifiedName(text)) return undefined;
    const uri = text.includes(':') ? names?.namespaces.get(prefixOf(text)) : (names?.defaultUri ?? '');
    return uri === undefined ? uri : qualifiedName(text, uri);
  }
  if (isSubtype(type, 'duration')) return durationOf(text, type);
  if (!schemaType?.accepts(text, NO_PREFIXES)) return undefined;
  switch (schemaType.primitive.name) {
    case 'decimal':
      if (type === 'decimal') return Decimal.parse(text);
      return type === 'integer' ? BigInt(text) : new Typed(type, BigInt(text));
    case 'double':
      return parseFloating(text);
    case 'float':
      return float(parseFloating(text));
    case 'boolean':
      return text === 'true' || text === '1';

    case 'hexBinary':
      return new Typed(type, fromHex(text));
    case 'base64Binary':
      return new Typed(type, encodeLatin1(atob(text)));
    case 'string':
    case 'anyURI':
      return new Typed(type, text);
    case 'NOTATION':
      return undefined;
  }
  const dateTime = parseDateTime(type as DateTimeKind, text);
  return new Typed(type, dateTime.hour === 24 ? dateTimeAt(clockOf(dateTime), dateTime.zone) : dateTime);
}
