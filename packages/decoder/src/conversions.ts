import { XmlException } from '@xml/core';
import { messageOf, quote } from '@xml/core/internal/errors';
import { trimBlanks } from '@xml/core/internal/syntax';
import { formatNumber } from '@xml/core/internal/writer';
import type { XmlType } from './options.js';

export type Conversion = (text: string) => unknown;

const PLAIN_NUMERAL = /^-?\d{1,16}(?:\.\d+)?$/;
const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

/** Converts only what would be written back the same, apart from the case of a boolean. */
export function guessType(text: string): unknown {
  if (!PLAIN_NUMERAL.test(text)) return text.length > 5 ? text : (BOOLEANS.get(text.toLowerCase()) ?? text);
  const number = Number(text);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER && formatNumber(number) === text ? number : text;
}

function toNumber(text: string): number {
  if (!NUMERAL.test(text)) throw new Error('it is not a number');
  const number = Number(text);
  if (Number.isFinite(number) && significantDigits(String(number)) === significantDigits(text)) return number;
  throw new Error("a JavaScript number would change it; use 'bigint', 'string' or a function");
}

function significantDigits(numeral: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(numeral.replace(/[eE].*|\./g, ''))?.[0] ?? '';
}

function toBigInt(text: string): bigint {
  if (!/^[+-]?\d+$/.test(text)) throw new Error('it is not a whole number');
  return BigInt(text);
}

function toBoolean(text: string): boolean {
  const value = text === '1' || (text !== '0' && BOOLEANS.get(text.toLowerCase()));
  if (value === undefined) throw new Error('it is not true, false, 1 or 0');
  return value;
}

const BUILT_IN = { number: toNumber, bigint: toBigInt, boolean: toBoolean };

export function conversionFor(type: XmlType): Conversion {
  if (type === 'string') return (text) => text;
  return (text) => {
    try {
      return typeof type === 'function' ? type(text) : BUILT_IN[type](trimBlanks(text));
    } catch (cause) {
      throw new XmlException('CONVERSION_FAILED', `Cannot convert ${quote(text)}: ${messageOf(cause)}.`, {
        cause,
      });
    }
  };
}
