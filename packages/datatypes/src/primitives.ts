// Datatypes §3.2.

import { isQualifiedName, localNameOf, prefixOf } from '@xml/core/internal/syntax';
import type { DateTimeKind } from './date-time.js';
import { compareDateTimes, DATE_TIME_KINDS, dateTimeTest, instantOf, parseDateTime } from './date-time.js';
import { canonicalDecimal, compareNumerals, isNumeral } from './decimal.js';
import { compareDurations, isDuration, parseDuration } from './durations.js';
import { isUri } from './uri.js';

/** The prefixes in force where a value stands. */
export interface Prefixes {
  resolve(prefix: string): string | undefined;
}

/** All methods take text whose blank space is normalized; those after `accepts`, only text that it accepts. */
export interface Primitive {
  readonly name: string;
  accepts(text: string, prefixes: Prefixes): boolean;
  /** The same string for all lexical forms of one value. */
  canonical(text: string, prefixes: Prefixes): string;
  /** Only ordered types have it. It is NaN for two values that have no order. */
  compare?(a: string, b: string): number;
  /** Only types with the length facets have it. It is NaN where every length fits. */
  length?(text: string): number;
}

const FLOATING = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/;
const BASE_64 = /^[A-Za-z0-9+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?$/;

const asItIs = (text: string) => text;
const withoutSpaces = (text: string) => text.replaceAll(' ', '');

function countCharacters(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++) {
    if ((text.charCodeAt(index) & 0xfc00) === 0xdc00) count--;
  }
  return count;
}

/** Takes a valid `float` or `double`. */
export function parseFloating(text: string): number {
  return Number(text.endsWith('INF') ? text.replace('INF', 'Infinity') : text);
}

function floating(name: string, round: (value: number) => number): Primitive {
  const numberOf = (text: string) => round(parseFloating(text));
  return {
    name,
    accepts: (text) => FLOATING.test(text),
    canonical: (text) => String(numberOf(text)),
    compare: (a, b) => (Object.is(numberOf(a), numberOf(b)) ? 0 : numberOf(a) - numberOf(b)),
  };
}

function dateTime(name: DateTimeKind): Primitive {
  return {
    name,
    accepts: dateTimeTest(name),
    canonical(text) {
      const value = parseDateTime(name, text);
      return `${instantOf(value)}${value.zone === undefined ? '' : 'Z'}`;
    },
    compare: (a, b) => compareDateTimes(parseDateTime(name, a), parseDateTime(name, b)),
  };
}

function qualifiedName(name: string): Primitive {
  return {
    name,
    accepts: (text, prefixes) => isQualifiedName(text) && prefixes.resolve(prefixOf(text)) !== undefined,
    canonical: (text, prefixes) => `{${prefixes.resolve(prefixOf(text))}}${localNameOf(text)}`,
    length: () => Number.NaN,
  };
}

export const STRING: Primitive = {
  name: 'string',
  accepts: () => true,
  canonical: asItIs,
  length: countCharacters,
};

export const PRIMITIVES: readonly Primitive[] = [
  STRING,
  {
    name: 'boolean',
    accepts: (text) => text === 'true' || text === 'false' || text === '1' || text === '0',
    canonical: (text) => String(text === 'true' || text === '1'),
  },
  {
    name: 'decimal',
    accepts: (text) => isNumeral(text, true),
    canonical: canonicalDecimal,
    compare: compareNumerals,
  },
  floating('float', Math.fround),
  floating('double', Number),
  {
    name: 'duration',
    accepts: isDuration,
    canonical: (text) => Object.values(parseDuration(text)).join(),
    compare: (a, b) => compareDurations(parseDuration(a), parseDuration(b)),
  },
  ...DATE_TIME_KINDS.map(dateTime),
  {
    name: 'hexBinary',
    accepts: (text) => text.length % 2 === 0 && !/[^0-9a-fA-F]/.test(text),
    canonical: (text) => text.toUpperCase(),
    length: (text) => text.length / 2,
  },
  {
    name: 'base64Binary',
    accepts(text) {
      const digits = withoutSpaces(text);
      return (
        digits.length % 4 === 0 &&
        !/[^A-Za-z0-9+/]/.test(digits.slice(0, -4)) &&
        BASE_64.test(digits.slice(-4))
      );
    },
    canonical: withoutSpaces,
    length: (text) => Math.floor((text.replace(/[ =]/g, '').length * 3) / 4),
  },
  { name: 'anyURI', accepts: isUri, canonical: asItIs, length: countCharacters },
  qualifiedName('QName'),
  qualifiedName('NOTATION'),
];
