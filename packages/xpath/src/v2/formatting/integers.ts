// Functions and Operators 3.1 §4.6, in English. `xsl:number` and the parts of dates use it too.

import { quote } from '@xml/core/internal/errors';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { raise } from '../values/items.js';

const SMALL = splitOnBlanks(
  'Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen',
);
const TENS = splitOnBlanks('Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety');
const SCALES: readonly [bigint, string][] = [
  [10n ** 12n, 'Trillion'],
  [10n ** 9n, 'Billion'],
  [10n ** 6n, 'Million'],
  [1000n, 'Thousand'],
  [100n, 'Hundred'],
];
const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  One: 'First',
  Two: 'Second',
  Three: 'Third',
  Five: 'Fifth',
  Eight: 'Eighth',
  Nine: 'Ninth',
  Twelve: 'Twelfth',
};
const ROMAN_DIGITS = ['', 'a', 'aa', 'aaa', 'ab', 'b', 'ba', 'baa', 'baaa', 'ac'];

const run = (first: number, count: number) =>
  Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index));

const ALPHABETS = [run(0x61, 26), run(0x41, 26), run(0x3b1, 25), run(0x391, 25).toSpliced(17, 1)];

/** Circled, bracketed and dotted numbers, each from 1. */
const SYMBOLS = [
  [...run(0x2460, 20), ...run(0x3251, 15), ...run(0x32b1, 15)],
  run(0x2474, 20),
  run(0x2488, 20),
];

function words(value: bigint): string {
  if (value < 20n) return SMALL[Number(value)];
  const [size, name] = SCALES.find(([each]) => value >= each) ?? [10n, ''];
  const rest = value % size;
  const head = name ? `${words(value / size)} ${name}` : TENS[Number(value / size) - 2];
  if (rest === 0n) return head;
  return `${head} ${name && rest < 100n ? 'and ' : ''}${words(rest)}`;
}

function ordinalWords(value: bigint): string {
  return words(value).replace(/\w+$/, (last) => IRREGULAR_ORDINALS[last] ?? `${last.replace(/y$/, 'ie')}th`);
}

function ordinalSuffix(value: bigint): string {
  const isTeen = (value / 10n) % 10n === 1n;
  return (!isTeen && ['', 'st', 'nd', 'rd'][Number(value % 10n)]) || 'th';
}

function roman(value: number): string {
  const digitIn = (place: number, letters: string) =>
    ROMAN_DIGITS[Math.floor(value / place) % 10].replace(
      /./g,
      (letter) => letters[letter.charCodeAt(0) - 97],
    );
  return 'm'.repeat(value / 1000) + digitIn(100, 'cdm') + digitIn(10, 'xlc') + digitIn(1, 'ivx');
}

function alphabetic(value: bigint, letters: readonly string[]): string {
  const size = BigInt(letters.length);
  let text = '';
  for (let rest = value; rest > 0n; rest = (rest - 1n) / size)
    text = letters[Number((rest - 1n) % size)] + text;
  return text;
}

export const isDigit = (character: string): boolean => /^\p{Nd}$/u.test(character);

/** The code of the zero that goes with a digit. Unicode's digits come in runs of ten. */
export function zeroOf(digit: string): number {
  const code = digit.codePointAt(0) as number;
  let start = code;
  while (isDigit(String.fromCodePoint(start - 1))) start--;
  return code - ((code - start) % 10);
}

export function inFamily(digits: string, zero: number): string {
  return zero === 0x30
    ? digits
    : digits.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
}

/** Separators, by how many digits stand to their right. */
export type Grouping = ReadonlyMap<number, string>;

/** Separators at a regular distance go on to the left for ever. `width` is the number of digit signs in the picture. */
export function grouped(digits: readonly string[], grouping: Grouping, width: number): string {
  const size = Math.min(...grouping.keys());
  const sign = grouping.get(size);
  const isRegular =
    [...grouping].every(([position, each]) => position % size === 0 && each === sign) &&
    grouping.size >= Math.floor((width - 1) / size);
  const separatorAt = (position: number) =>
    isRegular && position % size === 0 ? sign : grouping.get(position);
  return digits
    .map((digit, index) => (index > 0 ? (separatorAt(digits.length - index) ?? '') : '') + digit)
    .join('');
}

export interface DigitPattern {
  readonly zero: number;
  readonly mandatory: number;
  /** With the optional ones. */
  readonly width: number;
  readonly grouping: Grouping;
}

/** None if the token has no digit. */
export function readDigitPattern(token: string, errorCode: string): DigitPattern | undefined {
  const signs = [...token];
  const digits = signs.filter(isDigit);
  if (digits.length === 0) return undefined;
  const zero = zeroOf(digits[0]);
  const shape = signs.map((sign) => (isDigit(sign) ? '0' : sign.replace(/[^#\p{L}\p{N}]/u, ','))).join('');
  if (!/^(?:#,?)*0(?:,?0)*$/.test(shape) || digits.some((digit) => zeroOf(digit) !== zero))
    raise(errorCode, `${quote(token)} is no pattern of digits`);
  const grouping = new Map<number, string>();
  let width = 0;
  for (const sign of signs.reverse()) {
    if (sign === '#' || isDigit(sign)) width++;
    else grouping.set(width, sign);
  }
  return { zero, mandatory: digits.length, width, grouping };
}

export function formatDigits(
  value: bigint,
  { zero, mandatory, width, grouping }: DigitPattern,
  isOrdinal = false,
): string {
  const digits = inFamily(String(value).padStart(mandatory, '0'), zero);
  return (
    (grouping.size > 0 ? grouped([...digits], grouping, width) : digits) +
    (isOrdinal ? ordinalSuffix(value) : '')
  );
}

/** For a number that is not negative. A token that is unknown, or cannot show it, counts as `1`. */
export function formatByToken(value: bigint, token: string, isOrdinal: boolean): string {
  if (/^(?:w|W|Ww)$/.test(token) && value < 10n ** 15n) {
    const text = isOrdinal ? ordinalWords(value) : words(value);
    if (token === 'Ww') return text;
    return token === 'w' ? text.toLowerCase() : text.toUpperCase();
  }
  if (/^i$/i.test(token) && value > 0n && value < 10_000n)
    return token === 'i' ? roman(Number(value)) : roman(Number(value)).toUpperCase();
  const letters = ALPHABETS.find(([first]) => first === token);
  if (letters && value > 0n) return alphabetic(value, letters);
  if (token === '①' && value === 0n) return '⓪';
  return (
    SYMBOLS.find(([first]) => first === token)?.[Number(value) - 1] ??
    value + (isOrdinal ? ordinalSuffix(value) : '')
  );
}

export function formatInteger(value: bigint, picture: string): string {
  const [, token, modifier = ''] = /^(.*);([^;]*)$/s.exec(picture) ?? [picture, picture];
  if (token === '' || !/^(?:[co](?:\(.+\))?)?[at]?$/.test(modifier))
    raise('FODF1310', `${quote(picture)} is no picture of an integer`);
  const size = value < 0n ? -value : value;
  const pattern = readDigitPattern(token, 'FODF1310');
  const isOrdinal = modifier.startsWith('o');
  return (
    (value < 0n ? '-' : '') +
    (pattern ? formatDigits(size, pattern, isOrdinal) : formatByToken(size, token, isOrdinal))
  );
}
