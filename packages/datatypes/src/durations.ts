// Datatypes §3.2.6.

import { dayNumber } from './date-time.js';
import { Decimal } from './decimal.js';

const FORM =
  /^(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;

export interface Duration {
  readonly months: bigint;
  readonly seconds: Decimal;
}

export const isDuration = (text: string): boolean => FORM.test(text);

/** Takes a valid duration. */
export function parseDuration(text: string): Duration {
  const [, minus, ...fields] = FORM.exec(text) as RegExpExecArray;
  const [years, months, days, hours, minutes] = fields.slice(0, 5).map((field) => BigInt(field ?? 0));
  const seconds = new Decimal(((days * 24n + hours) * 60n + minutes) * 60n).plus(
    Decimal.parse(fields[5] ?? '0'),
  );
  const allMonths = years * 12n + months;
  return minus ? { months: -allMonths, seconds: seconds.negated() } : { months: allMonths, seconds };
}

/** The starts from which months differ most in length (§3.2.6.2). */
const STARTS = [
  [1696, 9],
  [1697, 2],
  [1903, 3],
  [1903, 7],
];

/** It is NaN where the order depends on the length of the months. */
export function compareDurations(a: Duration, b: Duration): number {
  const orders = STARTS.map(([year, month]) => endOf(a, year, month).compare(endOf(b, year, month)));
  return orders.every((order) => order === orders[0]) ? orders[0] : Number.NaN;
}

function endOf({ months, seconds }: Duration, year: number, month: number): Decimal {
  const days = (months / 4800n) * 146_097n + dayNumber(year, month + Number(months % 4800n), 1);
  return new Decimal(days * 86_400n).plus(seconds);
}
