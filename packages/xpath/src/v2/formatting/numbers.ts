// Functions and Operators 3.1 §4.7.

import { quote } from '@xml/core/internal/errors';
import { Decimal } from '@xml/datatypes';
import type { Numeric } from '../values/casts.js';
import { doubleOf, isExact, textOf } from '../values/casts.js';
import { asDecimal, rounded, shortestDecimal, times } from '../values/decimals.js';
import { raise, Typed } from '../values/items.js';
import type { Grouping } from './integers.js';
import { grouped, inFamily } from './integers.js';

/** The symbols of `xsl:decimal-format`, by the names of its attributes. */
export const DEFAULT_DECIMAL_FORMAT = {
  'decimal-separator': '.',
  'grouping-separator': ',',
  'exponent-separator': 'e',
  infinity: 'Infinity',
  'minus-sign': '-',
  NaN: 'NaN',
  percent: '%',
  'per-mille': '‰',
  'zero-digit': '0',
  digit: '#',
  'pattern-separator': ';',
};

export type DecimalFormat = Readonly<typeof DEFAULT_DECIMAL_FORMAT>;

interface Picture {
  readonly prefix: string;
  readonly suffix: string;
  readonly factor: bigint;
  /** The parts before and after the point, as `0`, `#` and `,`. */
  readonly whole: string;
  readonly fraction: string;
  readonly exponentDigits: number;
  readonly minWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly grouping: Grouping;
}

const countOf = (text: string, signs: RegExp) => text.match(signs)?.length ?? 0;

/** The picture with ASCII for each active character, and a space for each other. */
function shapeOf(signs: readonly string[], format: DecimalFormat): string {
  const zero = format['zero-digit'].codePointAt(0) as number;
  const active = new Map([
    [format['exponent-separator'], 'e'],
    [format['decimal-separator'], '.'],
    [format['grouping-separator'], ','],
    [format.digit, '#'],
  ]);
  const shapes = signs.map((sign) => {
    const digit = (sign.codePointAt(0) as number) - zero;
    return digit >= 0 && digit < 10 ? '0' : (active.get(sign) ?? ' ');
  });
  return shapes.join('').replace(/(?<![0#.,].*)e|e(?!.*[0#.,])/g, ' ');
}

function readPicture(text: string, format: DecimalFormat): Picture {
  const signs = [...text];
  const shape = shapeOf(signs, format);
  const parts = /^( *)(?=[.,]*[0#])([#,]*[0,]*)(?:\.([0,]*[#,]*))?(?:e(0+))?( *)$/.exec(shape);
  const factors = signs.filter((sign) => sign === format.percent || sign === format['per-mille']);
  if (
    !parts ||
    /,[,.]|\.,/.test(shape) ||
    parts[2].endsWith(',') ||
    factors.length + Number(Boolean(parts[4])) > 1
  )
    raise('FODF1310', `${quote(text)} is no picture of a number`);
  const [, before, whole, fraction = '', exponent = '', after] = parts;

  let [minWhole, minFraction, maxFraction] = [
    countOf(whole, /0/g),
    countOf(fraction, /0/g),
    countOf(fraction, /[0#]/g),
  ];
  if (minWhole === 0 && maxFraction === 0) {
    if (exponent) [minFraction, maxFraction] = [1, 1];
    else minWhole = 1;
  }
  if (exponent && minWhole === 0 && whole.includes('#')) minWhole = 1;
  if (minWhole === 0 && minFraction === 0) minFraction = 1;

  const positions = Array.from(whole.matchAll(/,/g), ({ index }) => countOf(whole.slice(index), /[0#]/g));
  const factor = factors[0] === format.percent ? 100n : 1000n;
  return {
    prefix: signs.slice(0, before.length).join(''),
    suffix: signs.slice(signs.length - after.length).join(''),
    factor: factors.length > 0 ? factor : 1n,
    whole,
    fraction,
    exponentDigits: exponent.length,
    minWhole,
    minFraction,
    maxFraction,
    grouping: new Map(positions.map((position) => [position, format['grouping-separator']])),
  };
}

const MAX_CACHED = 1000;
const cache = new WeakMap<DecimalFormat, Map<string, readonly Picture[]>>();

/** The one for positive numbers, and the one for negative. */
function picturesOf(text: string, format: DecimalFormat): readonly Picture[] {
  const known = cache.get(format) ?? new Map<string, readonly Picture[]>();
  let pictures = known.get(text);
  if (pictures) return pictures;
  const [positive, negative, third] = text
    .split(format['pattern-separator'])
    .map((part) => readPicture(part, format));
  if (third) raise('FODF1310', `${quote(text)} has more than two pictures`);
  pictures = [positive, negative ?? { ...positive, prefix: format['minus-sign'] + positive.prefix }];
  if (known.size >= MAX_CACHED) known.clear();
  cache.set(format, known.set(text, pictures));
  return pictures;
}

export function formatByPicture(number: Numeric, text: string, format: DecimalFormat): string {
  const pictures = picturesOf(text, format);
  const double = doubleOf(number);
  if (Number.isNaN(double)) return format.NaN;
  const isNegative = isExact(number) ? asDecimal(number).units < 0n : double < 0 || Object.is(double, -0);
  const picture = pictures[Number(isNegative)];
  const { prefix, suffix, factor } = picture;
  if (!isExact(number) && !Number.isFinite(double * Number(factor))) return prefix + format.infinity + suffix;
  const exact = isExact(number)
    ? asDecimal(number)
    : shortestDecimal(number instanceof Typed ? Number(textOf(number)) : double);
  return (
    prefix + digitsOf(times(exact, new Decimal(isNegative ? -factor : factor)), picture, format) + suffix
  );
}

function digitsOf(size: Decimal, picture: Picture, format: DecimalFormat): string {
  const { whole, fraction, exponentDigits, minWhole, minFraction, maxFraction, grouping } = picture;
  const zero = format['zero-digit'].codePointAt(0) as number;
  let mantissa = size;
  let exponent = 0;
  if (exponentDigits > 0 && size.units !== 0n) {
    exponent = String(size.units).length - size.scale - countOf(whole, /0/g);
    mantissa =
      exponent > 0
        ? new Decimal(size.units, size.scale + exponent)
        : times(size, new Decimal(10n ** BigInt(-exponent)));
  }
  const [before, after = ''] = String(rounded(mantissa, maxFraction, 'half-even')).split('.');
  const integer = inFamily((before === '0' ? '' : before).padStart(minWhole, '0'), zero);
  let text = grouping.size > 0 ? grouped([...integer], grouping, whole.length - grouping.size) : integer;

  const decimals = inFamily(after.padEnd(minFraction, '0'), zero);
  if (decimals) text += format['decimal-separator'];
  let at = 0;
  for (const digit of decimals) {
    if (fraction[at++] === ',') {
      text += format['grouping-separator'];
      at++;
    }
    text += digit;
  }
  if (exponentDigits === 0) return text;
  const power = inFamily(String(Math.abs(exponent)).padStart(exponentDigits, '0'), zero);
  return text + format['exponent-separator'] + (exponent < 0 ? format['minus-sign'] : '') + power;
}
