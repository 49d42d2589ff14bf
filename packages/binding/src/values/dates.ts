import type { SimpleType } from '@xml/schema/internal';

/** How many minutes a zone is ahead of UTC at a moment. */
export type TimeZone = (date: Date) => number;

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const WIDEST_OFFSET = 14 * 60;
const OFFSET = /^(?:GMT)?([+-])(\d\d):(\d\d)/;

const UTC: TimeZone = () => 0;

/** Which part of `-YYYY-MM-DDThh:mm:ss` each type takes. */
const DATE_FORMS: Readonly<Record<string, (year: string, monthDay: string, time: string) => string>> = {
  dateTime: (year, monthDay, time) => `${year}-${monthDay}T${time}`,
  date: (year, monthDay) => `${year}-${monthDay}`,
  time: (_year, _monthDay, time) => time,
  gYearMonth: (year, monthDay) => `${year}-${monthDay.slice(0, 2)}`,
  gYear: (year) => year,
  gMonthDay: (_year, monthDay) => `--${monthDay}`,
  gMonth: (_year, monthDay) => `--${monthDay.slice(0, 2)}`,
  gDay: (_year, monthDay) => `---${monthDay.slice(3)}`,
};

export const takesDate = (type: SimpleType): boolean => type.primitive.name in DATE_FORMS;

function minutesOf(offset: string): number {
  const [, sign = '+', hours = '0', minutes = '0'] = OFFSET.exec(offset) ?? [];
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
}

/** For `'local'`, an offset or an IANA name. None if the name is unknown. */
export function timeZoneNamed(name: string | undefined): TimeZone | undefined {
  if (name === undefined) return UTC;
  if (name === 'local') return (date) => -Math.round(date.getTimezoneOffset());
  if (/^[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00)$/.test(name)) return () => minutesOf(name);
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
    return (date) =>
      minutesOf(format.formatToParts(date).find(({ type }) => type === 'timeZoneName')?.value ?? '');
  } catch {
    return undefined;
  }
}

/** The usual form of a valid Date, or the first other form that the type's pattern accepts. */
export function writeDate(type: SimpleType, date: Date, zone: TimeZone): string {
  const { name } = type.primitive;
  const [usual, ...others] =
    name === 'dateTime' || name === 'time' ? formsWithTime(name, date, zone) : formsOfDay(name, date, zone);
  const { patterns } = type.facets;
  if (!patterns) return usual;
  return (
    [usual, ...others].find((text) => patterns.every((step) => step.some((each) => each.matches(text)))) ??
    usual
  );
}

function formsWithTime(kind: string, date: Date, zone: TimeZone): string[] {
  const milliseconds = `.${String(date.getUTCMilliseconds()).padStart(3, '0')}`;
  const longer = [6, 7, 9].map((digits) => milliseconds.padEnd(digits + 1, '0'));
  const fractions = milliseconds === '.000' ? ['', milliseconds, ...longer] : [milliseconds, ...longer, ''];
  const formsAt = (offset: number) =>
    [...suffixesFor(offset), ''].flatMap((suffix) =>
      fractions.map((fraction) => fieldsAt(kind, date, offset) + fraction + suffix),
    );
  const offset = offsetIn(zone, date);
  // A clock time without its zone is that of the zone asked for, so UTC is tried only with its own.
  return offset === 0
    ? formsAt(0)
    : [...formsAt(offset), ...formsAt(0).filter((text) => /(?:Z|\+00:00)$/.test(text))];
}

/** `new Date('2026-03-05')` and `new Date(2026, 2, 5)` both mean that day, wherever they are made. */
function formsOfDay(kind: string, date: Date, zone: TimeZone): string[] {
  const time = date.getTime();
  let offset = offsetIn(zone, date);
  let noon = date;
  if (time % DAY === 0) {
    offset = 0;
  } else if (new Date(time).setHours(0, 0, 0, 0) === time) {
    offset = -Math.round(date.getTimezoneOffset());
    // Before standard time, offsets had seconds, and midnight would be rounded into the day before.
    noon = new Date(time + DAY / 2);
  }
  const day = fieldsAt(kind, noon, offset);
  return ['', ...suffixesFor(offset), ...suffixesFor(0)].map((suffix) => day + suffix);
}

function offsetIn(zone: TimeZone, date: Date): number {
  const offset = zone(date);
  return Math.abs(offset) > WIDEST_OFFSET ? 0 : offset;
}

function fieldsAt(kind: string, date: Date, offset: number): string {
  const [day, time] = new Date(date.getTime() + offset * MINUTE).toISOString().split('T');
  const year = day.slice(0, -6).replace(/^\+?(-?)0*(?=\d{4})/, '$1');
  return DATE_FORMS[kind](year, day.slice(-5), time.slice(0, 8));
}

function suffixesFor(offset: number): string[] {
  if (offset === 0) return ['Z', '+00:00'];
  return [(offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)];
}
