import type { DateTime, Duration } from '@xml/datatypes';
import { DATE_TIME_KINDS, Decimal, dayNumber, instantOf } from '@xml/datatypes';
import { divideIntegers, wholeQuotient } from './decimals.js';
import { type Atom, raise, Typed } from './items.js';

const ZERO = new Decimal(0n);
const DAYS_IN_400_YEARS = 146_097n;

export function isDateTime(atom: Atom): atom is Typed<DateTime> {
  return atom instanceof Typed && (DATE_TIME_KINDS as string[]).includes(atom.type);
}

export function isDurationValue(atom: Atom): atom is Typed<Duration> {
  return atom instanceof Typed && /duration$/i.test(atom.type);
}

export const dayTime = (seconds: Decimal) => new Typed<Duration>('dayTimeDuration', { months: 0n, seconds });
/** As in other processors, months have 64 bits. */
export const fitsMonths = (months: bigint): boolean => BigInt.asIntN(64, months) === months;

export function yearMonth(months: bigint): Typed<Duration> {
  if (!fitsMonths(months)) raise('FODT0002', 'The duration is out of range');
  return new Typed('yearMonthDuration', { months, seconds: ZERO });
}

/** The implicit time zone, in minutes ahead of UTC. */
export const localZone = (): number => 0 - new Date().getTimezoneOffset();

export const instant = (dateTime: DateTime): Decimal => instantOf(dateTime, dateTime.zone ?? localZone());

/** Whole units of this many seconds, and the rest. */
export function split(seconds: Decimal, unit: bigint): [bigint, Decimal] {
  const count = wholeQuotient(seconds, new Decimal(unit), 'down');
  return [count, seconds.plus(new Decimal(-count * unit))];
}

/** From the seconds since 1970 that its own clock shows. */
export function dateTimeAt(clock: Decimal, zone: number | undefined): DateTime {
  const [allMinutes, second] = split(clock, 60n);
  const days = divideIntegers(allMinutes, 1440n, 'down');
  const minutes = Number(allMinutes - days * 1440n);
  const cycles = divideIntegers(days, DAYS_IN_400_YEARS, 'down');
  const date = new Date(Number(days - cycles * DAYS_IN_400_YEARS) * 86_400_000);
  const year = checkedYear(BigInt(date.getUTCFullYear()) + cycles * 400n);
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: Math.floor(minutes / 60),
    minute: minutes % 60,
    second,
    zone,
  };
}

function checkedYear(year: bigint): number {
  return Number.isSafeInteger(Number(year)) ? Number(year) : raise('FODT0001', 'The year is out of range');
}

export const clockOf = (dateTime: DateTime): Decimal => instantOf({ ...dateTime, zone: 0 });

/** With only the fields that the type has. */
export function asDateTime(
  type: string,
  { year, month, day, hour, minute, second, zone }: DateTime,
): Typed<DateTime> {
  const isDate = type.startsWith('date');
  const hasTime = /time$/i.test(type);
  return new Typed(type, {
    year: isDate || type.includes('Year') ? year : 1972,
    month: isDate || type.includes('Month') ? month : 1,
    day: isDate || type.includes('Day') ? day : 1,
    hour: hasTime ? hour : 0,
    minute: hasTime ? minute : 0,
    second: hasTime ? second : ZERO,
    zone,
  });
}

/** Datatypes, appendix E: a day that the new month lacks becomes its last. */
export function later({ type, value }: Typed<DateTime>, { months, seconds }: Duration): Typed<DateTime> {
  const allMonths = BigInt(value.year) * 12n + BigInt(value.month - 1) + months;
  const year = checkedYear(divideIntegers(allMonths, 12n, 'down'));
  const month = Number(allMonths - BigInt(year) * 12n) + 1;
  const day = Math.min(value.day, Number(dayNumber(year, month + 1, 1) - dayNumber(year, month, 1)));
  return asDateTime(type, dateTimeAt(clockOf({ ...value, year, month, day }).plus(seconds), value.zone));
}

const two = (number: number) => String(number).padStart(2, '0');

export function formatDateTime({ type, value }: Typed<DateTime>): string {
  const { year: number, second, zone } = value;
  const year = (number < 0 ? '-' : '') + String(Math.abs(number)).padStart(4, '0');
  const [month, day] = [two(value.month), two(value.day)];
  const time = `${two(value.hour)}:${two(value.minute)}:${String(second).replace(/^\d(?!\d)/, '0$&')}`;
  const forms: Record<string, string> = {
    dateTime: `${year}-${month}-${day}T${time}`,
    date: `${year}-${month}-${day}`,
    time,
    gYearMonth: `${year}-${month}`,
    gYear: year,
    gMonthDay: `--${month}-${day}`,
    gDay: `---${day}`,
    gMonth: `--${month}`,
  };
  if (!zone) return forms[type] + (zone === 0 ? 'Z' : '');
  return `${forms[type]}${zone < 0 ? '-' : '+'}${two(Math.floor(Math.abs(zone) / 60))}:${two(Math.abs(zone) % 60)}`;
}

/** Years, months, days, hours, minutes and seconds, each with the sign of the whole. */
export function partsOfDuration({
  months,
  seconds,
}: Duration): [bigint, bigint, bigint, bigint, bigint, Decimal] {
  const minutes = wholeQuotient(seconds, new Decimal(60n));
  return [
    months / 12n,
    months % 12n,
    minutes / 1440n,
    (minutes / 60n) % 24n,
    minutes % 60n,
    seconds.plus(new Decimal(-minutes * 60n)),
  ];
}

export function formatDuration({ type, value }: Typed<Duration>): string {
  const parts = partsOfDuration(value).map((part, index) =>
    String(part) === '0' ? '' : `${part}${'YMDHMS'[index]}`.replace('-', ''),
  );
  const [date, time] = [parts.slice(0, 3).join(''), parts.slice(3).join('')];
  if (date + time === '') return type === 'yearMonthDuration' ? 'P0M' : 'PT0S';
  return `${value.months < 0n || value.seconds.units < 0n ? '-' : ''}P${date}${time && `T${time}`}`;
}
