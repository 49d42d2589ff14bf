// XPath 2.0 §3.4, and the operators of its appendix B.2.

import type { Duration } from '@xml/datatypes';
import { Decimal } from '@xml/datatypes';
import { cast, doubleOf, float, isExact, isNumeric, type Numeric } from './casts.js';
import {
  asDecimal,
  exactDecimal,
  quotient,
  type Rounding,
  rounded,
  shortestDecimal,
  times,
  wholeQuotient,
} from './decimals.js';
import { type Atom, type Item, isUntyped, plain, raise, Typed, typeOf } from './items.js';
import { dayTime, instant, isDateTime, isDurationValue, later, yearMonth } from './times.js';

/** Untyped text counts as a double. */
export function operandOf(item: Item): Atom {
  const atom = plain(item);
  return isUntyped(atom) ? cast(atom, 'double') : atom;
}

export function calculate(operator: string, a: Atom, b: Atom): Atom {
  if (isExact(a) && isExact(b)) return exactly(operator, a, b);
  if (!isNumeric(a) || !isNumeric(b))
    return (
      onTimes(operator, a, b) ??
      raise('XPTY0004', `"${operator}" does not apply to xs:${typeOf(a)} and xs:${typeOf(b)}`)
    );
  if (typeof a === 'number' || typeof b === 'number') return roughly(operator, doubleOf(a), doubleOf(b));
  const result = roughly(operator, Math.fround(doubleOf(a)), Math.fround(doubleOf(b)));
  return typeof result === 'number' ? float(result) : result;
}

function exactly(operator: string, a: bigint | Decimal, b: bigint | Decimal): bigint | Decimal {
  if (operator === 'div') return quotient(a, b);
  const [x, y] = [asDecimal(a), asDecimal(b)];
  if (operator === 'idiv') return wholeQuotient(x, y);
  let result: Decimal;
  if (operator === '*') result = times(x, y);
  else if (operator === 'mod') result = x.plus(times(y, new Decimal(-wholeQuotient(x, y))));
  else result = x.plus(operator === '+' ? y : y.negated());
  return typeof a === 'bigint' && typeof b === 'bigint' ? result.units : result;
}

function roughly(operator: string, a: number, b: number): number | bigint {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case 'div':
      return a / b;
    case 'mod':
      return a % b;
  }
  return Number.isFinite(a / b)
    ? BigInt(Math.trunc(a / b))
    : raise(b === 0 ? 'FOAR0001' : 'FOAR0002', 'The quotient is not a whole number');
}

const negatedDuration = ({ months, seconds }: Duration): Duration => ({
  months: -months,
  seconds: seconds.negated(),
});

function onTimes(operator: string, a: Atom, b: Atom): Atom | undefined {
  const isPoint = (atom: Atom) => ['dateTime', 'date', 'time'].includes(typeOf(atom));
  if ((operator === '+' && isPoint(b) && isDurationValue(a)) || (operator === '*' && isNumeric(a)))
    return isDurationValue(a) || isDurationValue(b) ? onTimes(operator, b, a) : undefined;
  if (isDateTime(a) && isPoint(a)) {
    if (operator === '-' && isDateTime(b) && a.type === b.type)
      return dayTime(instant(a.value).plus(instant(b.value).negated()));
    const fits =
      isDurationValue(b) &&
      (b.type === 'dayTimeDuration' || (b.type === 'yearMonthDuration' && a.type !== 'time'));
    return fits && (operator === '+' || operator === '-')
      ? later(a, operator === '+' ? b.value : negatedDuration(b.value))
      : undefined;
  }
  if (!isDurationValue(a) || a.type === 'duration') return undefined;
  const inMonths = a.type === 'yearMonthDuration';
  const lengthOf = ({ value }: Typed<Duration>) => (inMonths ? new Decimal(value.months) : value.seconds);
  const durationOf = (length: Atom) =>
    inMonths
      ? yearMonth(rounded(length as Decimal, 0, 'half-up').unitsAt(0))
      : dayTime(rounded(length as Decimal, 9, 'half-up'));
  if (isDurationValue(b) && b.type === a.type) {
    if (operator === 'div') return quotient(lengthOf(a), lengthOf(b), 20);
    return operator === '+' || operator === '-'
      ? durationOf(exactly(operator, lengthOf(a), lengthOf(b)))
      : undefined;
  }
  if (!isNumeric(b) || (operator !== '*' && operator !== 'div')) return undefined;
  const factor = doubleOf(b);
  if (operator === 'div' && factor === 0) raise('FODT0002', 'A duration cannot be divided by zero');
  if (Number.isFinite(factor)) return durationOf(exactly(operator, lengthOf(a), shortestDecimal(factor)));
  return operator === 'div' && !Number.isNaN(factor)
    ? durationOf(new Decimal(0n))
    : raise(Number.isNaN(factor) ? 'FOCA0005' : 'FODT0002', `A duration cannot be scaled by ${factor}`);
}

/** Keeps the number's type. */
export function mapNumber(
  number: Numeric,
  onExact: (value: Decimal) => Decimal,
  onDouble: (value: number) => number,
): Numeric {
  if (typeof number === 'bigint') return onExact(new Decimal(number)).units;
  if (number instanceof Typed) return float(onDouble(number.value));
  return typeof number === 'number' ? onDouble(number) : onExact(number);
}

export function negated(number: Numeric): Numeric {
  return mapNumber(
    number,
    (value) => value.negated(),
    (value) => -value,
  );
}

export function round(number: Numeric, places: number, rounding: Rounding): Numeric {
  const onDouble = (value: number) => {
    if (!Number.isFinite(value) || value === 0) return value;
    if (places === 0 && rounding === 'half-up') return Math.round(value);
    return doubleOf(rounded(exactDecimal(value), places, rounding)) || (value < 0 ? -0 : 0);
  };
  return mapNumber(number, (value) => rounded(value, places, rounding), onDouble);
}
