import { formatNumber } from '@xml/core/internal/writer';
import { Decimal } from '@xml/datatypes';
import { raise } from './items.js';

/** `up` and `down` are toward the infinities. The others say where a half goes. */
export type Rounding = 'down' | 'up' | 'truncate' | 'half-up' | 'half-even' | 'half-to-zero';

/** As in Saxon, which the published rule sets are tested with. */
const DIVISION_DIGITS = 18;
const MAX_PLACES = 10_000;

const tenTo = (power: number) => 10n ** BigInt(power);

export function divideIntegers(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  if (divisor === 0n) raise('FOAR0001', 'Division by zero');
  if (divisor < 0n) return divideIntegers(-dividend, -divisor, rounding);
  const rest = ((dividend % divisor) + divisor) % divisor;
  const floor = (dividend - rest) / divisor;
  if (rest === 0n || rounding === 'down') return floor;
  if (rounding === 'up') return floor + 1n;
  if (rounding === 'truncate') return dividend / divisor;
  if (rest * 2n !== divisor) return rest * 2n < divisor ? floor : floor + 1n;
  const goesUp = rounding === 'half-up' || (rounding === 'half-even' ? floor % 2n !== 0n : floor < 0n);
  return goesUp ? floor + 1n : floor;
}

export function rounded(decimal: Decimal, wanted: number, rounding: Rounding): Decimal {
  if (wanted >= decimal.scale) return decimal;
  const places = Math.max(wanted, -MAX_PLACES);
  const units = divideIntegers(decimal.units, tenTo(decimal.scale - places), rounding);
  return places < 0 ? new Decimal(units * tenTo(-places)) : new Decimal(units, places);
}

export function times(a: Decimal, b: Decimal): Decimal {
  return new Decimal(a.units * b.units, a.scale + b.scale);
}

export function wholeQuotient(a: Decimal, b: Decimal, rounding: Rounding = 'truncate'): bigint {
  const scale = Math.max(a.scale, b.scale);
  return divideIntegers(a.unitsAt(scale), b.unitsAt(scale), rounding);
}

export function asDecimal(number: Decimal | bigint): Decimal {
  return typeof number === 'bigint' ? new Decimal(number) : number;
}

/** Without the zeros that a decimal ends in. */
function significantScale(number: Decimal | bigint): number {
  if (typeof number === 'bigint' || number.units === 0n) return 0;
  let { units, scale } = number;
  for (; units % 10n === 0n; units /= 10n) scale--;
  return scale;
}

export function quotient(a: Decimal | bigint, b: Decimal | bigint, digits?: number): Decimal {
  const scale = digits ?? DIVISION_DIGITS + Math.max(0, significantScale(a) - significantScale(b));
  return new Decimal(
    wholeQuotient(times(asDecimal(a), new Decimal(tenTo(scale))), asDecimal(b), 'half-to-zero'),
    scale,
  );
}

/** The exact value of a finite double. */
export function exactDecimal(number: number): Decimal {
  let scale = 0;
  let whole = number;
  for (; !Number.isInteger(whole); scale++) whole *= 2;
  return new Decimal(BigInt(whole) * 5n ** BigInt(scale), scale);
}

/** The shortest decimal that is read as this double. */
export function shortestDecimal(number: number): Decimal {
  return Decimal.parse(formatNumber(number));
}
