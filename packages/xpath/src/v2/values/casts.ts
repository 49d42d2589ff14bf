// Functions and Operators §17.
import {
  decodeLatin1,
  encodeLatin1,
  formatNumber,
  fromHex,
  isQualifiedName,
  localNameOf,
  prefixOf,
  quote,
  toHex,
} from '@xml/core/internal';
import {
  BUILT_IN_TYPES,
  Decimal,
  isDuration,
  MOMENT_KINDS,
  type MomentKind,
  normalize,
  parseDuration,
  parseFloating,
  parseMoment,
} from '@xml/schema/internal';
import { asNumber, asString, stringValue } from '@xml/xpath/internal';
import type { Namespaces } from '../syntax/type-parser.js';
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
  asMoment,
  clockOf,
  dayTime,
  isMoment,
  isSpan,
  momentAt,
  spellMoment,
  spellSpan,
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

/** `fn:string`. XPath 1.0 spells numbers without exponents. */
export function textOf(item: Item, isVersion1 = false): string {
  if (typeof item === 'string') return item;
  if (isNodeItem(item)) return stringValue(item);
  if (typeof item === 'number') return isVersion1 ? asString(item) : spellDouble(item);
  if (!(item instanceof Typed)) return String(item);
  const { type, value } = item;
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return spellDouble(shortestFloat(value));
  if (value instanceof Uint8Array)
    return type === 'base64Binary' ? btoa(decodeLatin1(value)) : toHex(value).toUpperCase();
  if (type === 'QName') return [(value as QName).prefix, (value as QName).local].filter(Boolean).join(':');
  return isMoment(item) ? spellMoment(item) : spellSpan(item as Parameters<typeof spellSpan>[0]);
}

function spellDouble(number: number): string {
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
  const atom = plain(item);
  if (isVersion1 && (typeof atom === 'string' || isUntyped(atom))) return asNumber(textOf(atom));
  return (tryCast(atom, 'double') as number | undefined) ?? Number.NaN;
}

export function cast(atom: Atom, type: string, namespaces?: Namespaces): Atom {
  return (
    tryCast(atom, type, namespaces) ??
    raise('FORG0001', `${quote(textOf(atom))} cannot be converted to xs:${type}`)
  );
}

/** `undefined` if it cannot be. */
export function tryCast(given: Atom, type: string, namespaces?: Namespaces): Atom | undefined {
  const from = typeOf(given);
  if (from === type) return given;
  if (from === UNTYPED) return fromText((given as Typed<string>).value, type, namespaces);
  if (type === UNTYPED || isSubtype(type, 'string') || isSubtype(from, 'string'))
    return fromText(textOf(given), type, namespaces);
  const atom = plain(given);
  if (typeof atom === 'boolean') return fromNumber(BigInt(atom), type);
  if (isNumeric(atom)) return fromNumber(atom, type);
  if (isSpan(atom) && isSubtype(type, 'duration'))
    return type === 'duration'
      ? new Typed(type, atom.value)
      : type === 'dayTimeDuration'
        ? dayTime(atom.value.seconds)
        : yearMonth(atom.value.months);
  const isMomentType = (MOMENT_KINDS as string[]).includes(type);
  if (isMoment(atom) && isMomentType && (from === 'dateTime' || (from === 'date' && type !== 'time')))
    return asMoment(type, atom.value);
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

function fromText(given: string, type: string, namespaces?: Namespaces): Atom | undefined {
  if (type === 'string') return given;
  if (type === UNTYPED) return new Typed(type, given);
  const schemaType = BUILT_IN_TYPES.get(type);
  const text = normalize(given, schemaType?.whiteSpace ?? 'collapse');
  if (type === 'QName') {
    const uri = isQualifiedName(text)
      ? text.includes(':')
        ? namespaces?.get(prefixOf(text))
        : ''
      : undefined;
    return uri === undefined ? uri : qualifiedName(text, uri);
  }
  if (!schemaType) {
    const isOfItsKind =
      type === 'dayTimeDuration'
        ? !/^[^T]*[YM]/.test(text)
        : type === 'yearMonthDuration' && !/[DT]/.test(text);
    return isOfItsKind && isDuration(text) ? new Typed(type, parseDuration(text)) : undefined;
  }
  if (!schemaType.accepts(text, NO_PREFIXES)) return undefined;
  switch (schemaType.primitive.name) {
    case 'decimal':
      return type === 'decimal'
        ? Decimal.parse(text)
        : type === 'integer'
          ? BigInt(text)
          : new Typed(type, BigInt(text));
    case 'double':
      return parseFloating(text);
    case 'float':
      return float(parseFloating(text));
    case 'boolean':
      return text === 'true' || text === '1';
    case 'duration':
      return new Typed(type, parseDuration(text));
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
  const moment = parseMoment(type as MomentKind, text);
  return new Typed(type, moment.hour === 24 ? momentAt(clockOf(moment), moment.zone) : moment);
}
