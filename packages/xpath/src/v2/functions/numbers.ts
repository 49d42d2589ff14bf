import { quote } from '@xml/core/internal';
import { Decimal } from '@xml/schema/internal';
import { calculate, mapNumber, operandOf, round } from '../values/arithmetic.js';
import { cast, doubleOf, isExact, isNumeric, type Numeric, numberOf } from '../values/casts.js';
import { compare } from '../values/comparisons.js';
import { asDecimal, type Rounding, rounded, shortestDecimal, times } from '../values/decimals.js';
import { type Atom, type Item, raise, typeOf } from '../values/items.js';
import { isSpan } from '../values/times.js';
import type { Definitions } from './definition.js';
import { checkCollation } from './strings.js';

const rounder =
  (rounding: Rounding) =>
  (number?: Numeric, places = 0n) =>
    number === undefined ? number : round(number, Number(places), rounding);

function sum(atoms: readonly Atom[]): Atom | undefined {
  const odd = atoms.find((atom) => !isNumeric(atom) && !(isSpan(atom) && atom.type !== 'duration'));
  if (odd !== undefined) raise('FORG0006', `An xs:${typeOf(odd)} cannot be added up`);
  return atoms.length === 0 ? undefined : atoms.reduce((total, atom) => calculate('+', total, atom));
}

const extreme = (sign: number) => (items: Item[], collation?: string) => {
  checkCollation(collation);
  const atoms = items.map(operandOf);
  if (atoms.length === 0) return undefined;
  const isUnordered = (atom: Atom) => isNumeric(atom) && !isExact(atom) && Number.isNaN(doubleOf(atom));
  const best = atoms.reduce(
    (kept, atom) => (compare(atom, kept, true) * sign > 0 || isUnordered(atom) ? atom : kept),
    atoms[0],
  );
  const widest = ['double', 'float'].find((type) => atoms.some((atom) => typeOf(atom) === type));
  return widest ? cast(best, widest) : best;
};

/** XSLT 2.0 §16.4, with the default symbols. */
function formatNumber(number: Numeric = Number.NaN, pictures = ''): string {
  const double = doubleOf(number);
  if (Number.isNaN(double)) return 'NaN';
  const isNegative = double < 0 || Object.is(double, -0);
  const [positive, negative = `-${positive}`] = pictures.replace(/\d/g, '0').split(';');
  const [, prefix, whole, fraction = '', suffix] =
    /^([^#0.,]*)(?=[,.]*[#0])([#,]*[0,]*)(?:\.(0*#*))?([^#0.,]*)$/.exec(isNegative ? negative : positive) ??
    raise('XTDE1310', `${quote(pictures)} is no picture of a number`);
  if (!isExact(number) && !Number.isFinite(double)) return `${prefix}Infinity${suffix}`;
  const factor = (prefix + suffix).includes('%') ? 100n : (prefix + suffix).includes('‰') ? 1000n : 1n;
  const value = times(
    isExact(number) ? asDecimal(number) : shortestDecimal(double),
    new Decimal(isNegative ? -factor : factor),
  );
  const [before, after = ''] = String(rounded(value, fraction.length, 'half-even')).split('.');
  const decimals = after.padEnd(fraction.replaceAll('#', '').length, '0');
  const digits = before
    .replace(/^0/, '')
    .padStart(Math.max(whole.split('0').length - 1, decimals ? 0 : 1), '0');
  const group = whole.includes(',') ? whole.length - 1 - whole.lastIndexOf(',') : 0;
  const grouped = group > 0 ? digits.replace(new RegExp(`\\B(?=(?:\\d{${group}})+$)`, 'g'), ',') : digits;
  return `${prefix}${grouped}${decimals && `.${decimals}`}${suffix}`;
}

export const NUMBER_FUNCTIONS: Definitions = {
  'number(anyAtomicType?=.): any'(atom?: Atom) {
    return numberOf(atom, this.scope.isVersion1);
  },
  'abs(numeric?): any': (number?: Numeric) =>
    number === undefined
      ? number
      : mapNumber(number, (value) => (value.units < 0n ? value.negated() : value), Math.abs),
  'ceiling(numeric?): any': rounder('up'),
  'floor(numeric?): any': rounder('down'),
  'round(numeric?): any': rounder('half-up'),
  'round-half-to-even(numeric?, [integer]): any': rounder('half-even'),
  'sum(item*, [anyAtomicType?]): any'(items: Item[], ...zero: [Atom?]) {
    const atoms = this.scope.isVersion1 ? items.map((item) => numberOf(item, true)) : items.map(operandOf);
    return sum(atoms) ?? (zero.length > 0 ? zero[0] : 0n);
  },
  'avg(item*): any': (items: Item[]) =>
    items.length === 0
      ? undefined
      : calculate('div', sum(items.map(operandOf)) as Atom, BigInt(items.length)),
  'max(item*, [string]): any': extreme(1),
  'min(item*, [string]): any': extreme(-1),
  'format-number(numeric?, string): other': formatNumber,
};
