// Datatypes §3.2.7 to §3.2.14: dateTime, and the types that are a part of it.
import { Decimal } from './decimal.js';

const YEAR = String.raw`(?<year>-?(?:[1-9]\d{3,15}|0(?!000)\d{3}))`;
const MONTH = '(?<month>0[1-9]|1[0-2])';
const DAY = String.raw`(?<day>0[1-9]|[12]\d|3[01])`;
const MONTH_AND_DAY = `(?!02-3|(?:0[469]|11)-31)${MONTH}-${DAY}`;
const TIME = String.raw`(?<time>(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`;
const ZONE = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;

const form = (fields: string) => new RegExp(`^${fields}${ZONE}$`);

const FORMS = {
  dateTime: form(`${YEAR}-${MONTH_AND_DAY}T${TIME}`),
  date: form(`${YEAR}-${MONTH_AND_DAY}`),
  time: form(TIME),
  gYearMonth: form(`${YEAR}-${MONTH}`),
  gYear: form(YEAR),
  gMonthDay: form(`--${MONTH_AND_DAY}`),
  gDay: form(`---${DAY}`),
  gMonth: form(`--${MONTH}`),
};

export type DateTimeKind = keyof typeof FORMS;
export const DATE_TIME_KINDS = Object.keys(FORMS) as DateTimeKind[];

/** The fields that a type lacks are those of 1972-01-01T00:00:00: a leap year, and a long month. */
export interface DateTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: Decimal;
  /** Minutes ahead of UTC. */
  readonly zone: number | undefined;
}

const WIDEST_ZONE = 14 * 60;

export function dateTimeTest(kind: DateTimeKind): (text: string) => boolean {
  const pattern = FORMS[kind];
  if (kind !== 'date' && kind !== 'dateTime') return (text) => pattern.test(text);
  return (text) => pattern.test(text) && (!isLeapDay(text) || isLeapYear(Number.parseInt(text, 10)));
}

function isLeapDay(text: string): boolean {
  // With a year of four digits, the month's second digit rules out most dates.
  return (text[4] !== '-' || text[6] === '2') && text.includes('-02-29');
}

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Takes a valid value of that kind. */
export function parseDateTime(kind: DateTimeKind, text: string): DateTime {
  const {
    year = '1972',
    month = '1',
    day = '1',
    time = '00:00:00',
    zone,
  } = FORMS[kind].exec(text)?.groups ?? {};
  const hour = Number(time.slice(0, 2));
  return {
    year: Number(year),
    month: Number(month),
    day: Number(day),
    hour: kind === 'time' ? hour % 24 : hour,
    minute: Number(time.slice(3, 5)),
    second: Decimal.parse(time.slice(6)),
    zone: zone === undefined ? undefined : zoneMinutes(zone),
  };
}

function zoneMinutes(zone: string): number {
  if (zone === 'Z') return 0;
  const minutes = Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4));
  return zone[0] === '-' ? 0 - minutes : minutes;
}

/** Days since 1970-01-01. The calendar repeats every 400 years, which brings any year within reach of `Date`. */
export function dayNumber(year: number, month: number, day: number): bigint {
  const cycles = Math.floor(year / 400) - 5;
  return BigInt(cycles) * 146_097n + BigInt(Date.UTC(year - cycles * 400, month - 1, day) / 86_400_000);
}

/** Seconds since 1970, taking `assumedZone` where the value has none. */
export function instantOf(dateTime: DateTime, assumedZone = 0): Decimal {
  const { year, month, day, hour, minute, second, zone = assumedZone } = dateTime;
  const minutes = dayNumber(year, month, day) * 1440n + BigInt(hour * 60 + minute - zone);
  return new Decimal(minutes * 60n).plus(second);
}

/** §3.2.7.4. It is NaN where the order depends on a zone that one of them lacks. */
export function compareDateTimes(a: DateTime, b: DateTime): number {
  const east = instantOf(a, WIDEST_ZONE).compare(instantOf(b, WIDEST_ZONE));
  const west = instantOf(a, -WIDEST_ZONE).compare(instantOf(b, -WIDEST_ZONE));
  return east === west ? east : Number.NaN;
}
