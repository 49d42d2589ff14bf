import { calculate, mapNumber, operandOf, round } from '../values/arithmetic.js';
import { cast, doubleOf, isExact, isNumeric, type Numeric, numberOf } from '../values/casts.js';
import { compare, tryCompare } from '../values/comparisons.js';
import type { Rounding } from '../values/decimals.js';
import type { Sequence } from '../values/items.js';
import { type Atom, isNodeItem, raise, Typed, typeOf } from '../values/items.js';
import { isDurationValue } from '../values/times.js';
import { folded, foldOf } from './collations.js';
import type { BuiltIn, Call } from './definition.js';
import {
  ATOM,
  builtIn,
  DOUBLE,
  INTEGER,
  ITEM,
  many,
  maybe,
  NUMERIC,
  one,
  optional,
  orContext,
  STRING,
} from './definition.js';

const rounder =
  (rounding: Rounding) =>
  (number?: Numeric, places = 0n) =>
    number === undefined ? number : round(number, Number(places), rounding);

function sum(atoms: readonly Atom[]): Atom | undefined {
  const fits = (atom: Atom) =>
    isNumeric(atoms[0])
      ? isNumeric(atom)
      : isDurationValue(atom) && atom.type !== 'duration' && atom.type === typeOf(atoms[0]);
  const odd = atoms.find((atom) => !fits(atom));
  if (odd !== undefined) raise('FORG0006', `An xs:${typeOf(odd)} cannot be added up`);
  return atoms.length === 0 ? undefined : atoms.reduce((total, atom) => calculate('+', total, atom));
}

const extreme = (sign: number) =>
  function (this: Call, items: Sequence, collation?: string) {
    const fold = foldOf(collation, this.scope);
    const atoms = items.map(operandOf);
    if (atoms.length === 0) return undefined;
    if (atoms.some((atom) => tryCompare(atom, atoms[0], true) === undefined))
      raise('FORG0006', 'The values have no order among them');
    const isUnordered = (atom: Atom) => isNumeric(atom) && !isExact(atom) && Number.isNaN(doubleOf(atom));
    const best = atoms.reduce(
      (kept, atom) =>
        compare(folded(atom, fold), folded(kept, fold), true) * sign > 0 || isUnordered(atom) ? atom : kept,
      atoms[0],
    );
    const widest = ['double', 'float'].find((type) => atoms.some((atom) => typeOf(atom) === type));
    if (widest) return cast(best, widest);
    // A value keeps its own type, such as xs:short or xs:anyURI, unless it had to be promoted.
    const original = items[atoms.indexOf(best)];
    const isPromoted =
      isNodeItem(original) ||
      (typeOf(original) === 'anyURI' && items.some((item) => typeOf(item as Atom) !== 'anyURI'));
    return isPromoted ? best : original;
  };

const ofDouble = (name: string, compute: (value: number) => number) =>
  builtIn({
    name: MATH + name,
    takes: [maybe(DOUBLE)],
    gives: 'any',
    call: (value) => (value === undefined ? value : compute(value)),
  });

/** IEEE 754 differs from JavaScript where the base is 1 or -1. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

export const MATH_NAMESPACE = 'http://www.w3.org/2005/xpath-functions/math';
const MATH = `{${MATH_NAMESPACE}}`;

export const MATH_FUNCTIONS: readonly BuiltIn[] = [
  ...(['exp', 'log', 'log10', 'sqrt', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((name) =>
    ofDouble(name, Math[name]),
  ),
  ofDouble('exp10', (value) => (Number.isInteger(value) ? Number(`1e${value}`) : 10 ** value)),
  builtIn({ name: `${MATH}pi`, takes: [], gives: 'any', call: () => Math.PI }),
  builtIn({ name: `${MATH}atan2`, takes: [one(DOUBLE), one(DOUBLE)], gives: 'any', call: Math.atan2 }),
  builtIn({
    name: `${MATH}pow`,
    takes: [maybe(DOUBLE), one(NUMERIC)],
    gives: 'any',
    call: (base, exponent) => (base === undefined ? base : power(base, doubleOf(exponent))),
  }),
];

export const NUMBER_FUNCTIONS: readonly BuiltIn[] = [
  builtIn({
    name: 'number',
    takes: [orContext(maybe(ATOM))],
    gives: 'any',
    call(atom?: Atom) {
      return atom !== undefined && typeOf(atom) === 'anyURI'
        ? Number.NaN
        : numberOf(atom, this.scope.isVersion1);
    },
  }),
  builtIn({
    name: 'abs',
    takes: [maybe(NUMERIC)],
    gives: 'any',
    call: (number?: Numeric) =>
      number === undefined
        ? number
        : mapNumber(number, (value) => (value.units < 0n ? value.negated() : value), Math.abs),
  }),
  builtIn({ name: 'ceiling', takes: [maybe(NUMERIC)], gives: 'any', call: rounder('up') }),
  builtIn({ name: 'floor', takes: [maybe(NUMERIC)], gives: 'any', call: rounder('down') }),
  builtIn({
    name: 'round',
    takes: [maybe(NUMERIC), optional(one(INTEGER))],
    gives: 'any',
    call: rounder('half-up'),
  }),
  builtIn({
    name: 'round-half-to-even',
    takes: [maybe(NUMERIC), optional(one(INTEGER))],
    gives: 'any',
    call: rounder('half-even'),
  }),
  builtIn({
    name: 'sum',
    takes: [many(ITEM), optional(maybe(ATOM))],
    gives: 'any',
    call(items, ...zero) {
      const atoms = this.scope.isVersion1 ? items.map((item) => numberOf(item, true)) : items.map(operandOf);
      // One integer is not added to anything, so it keeps its subtype.
      if (items[0] instanceof Typed && items.length === 1 && typeof atoms[0] === 'bigint') return items[0];
      return sum(atoms) ?? (zero.length > 0 ? zero[0] : 0n);
    },
  }),
  builtIn({
    name: 'avg',
    takes: [many(ITEM)],
    gives: 'any',
    call: (items) =>
      items.length === 0
        ? undefined
        : calculate('div', sum(items.map(operandOf)) as Atom, BigInt(items.length)),
  }),
  builtIn({ name: 'max', takes: [many(ITEM), optional(one(STRING))], gives: 'any', call: extreme(1) }),
  builtIn({ name: 'min', takes: [many(ITEM), optional(one(STRING))], gives: 'any', call: extreme(-1) }),
];
