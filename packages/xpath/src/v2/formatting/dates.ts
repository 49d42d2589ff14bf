// Functions and Operators 3.1 §9.8, in English and the Gregorian calendar.

import { quote } from '@xml/core/internal/errors';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import type { DateTime } from '@xml/datatypes';
import { dayNumber } from '@xml/datatypes';
import type { Typed } from '../values/items.js';
import { raise } from '../values/items.js';
import type { DigitPattern } from './integers.js';
import { formatByToken, formatDigits, inFamily, readDigitPattern, zeroOf } from './integers.js';

const MONTHS = splitOnBlanks(
  'January February March April May June July August September October November December',
);
const DAYS = splitOnBlanks('Monday Tuesday Wednesday Thursday Friday Saturday Sunday');
const DEFAULT_FORMS: Readonly<Record<string, string>> = {
  F: 'Nn',
  P: 'n',
  C: 'N',
  E: 'N',
  m: '01',
  s: '01',
  Z: '01:01',
  z: '01:01',
};
const COMPONENTS: Readonly<Record<string, string>> = {
  date: 'YMDdFWwZzCE',
  time: 'HhPmsfZzC',
  dateTime: 'YMDdFWwHhPmsfZzCE',
};

interface Marker {
  readonly component: string;
  readonly token: string;
  readonly modifier: string;
  readonly minWidth: number | undefined;
  readonly maxWidth: number | undefined;
}

const MAX_WIDTH = 1000;

function readMarker(text: string): Marker {
  const [, component, form, width] = /^(.?)(.*?)(?:,([^,]*))?$/su.exec(text.replace(/\s/g, '')) as string[];
  const widths = /^(?:(\d+)|\*)(?:-(?:(\d+)|\*))?$/.exec(width ?? '*');
  const [minWidth, maxWidth] = [1, 2].map((index) => (widths?.[index] ? Number(widths[index]) : undefined));
  const isInOrder = (minWidth ?? 1) > 0 && (minWidth ?? 1) <= Math.min(maxWidth ?? MAX_WIDTH, MAX_WIDTH);
  if (!component || !COMPONENTS.dateTime.includes(component) || !widths || !isInOrder)
    raise('FOFD1340', `[${text}] is no part of a date`);
  const modifier = /.([atco])$/u.exec(form)?.[1] ?? '';
  const token = form.slice(0, form.length - modifier.length) || (DEFAULT_FORMS[component] ?? '1');
  return { component, token, modifier, minWidth, maxWidth };
}

export function formatByDatePicture({ type, value }: Typed<DateTime>, picture: string): string {
  return picture.replace(/\[\[|\]\]|\[([^\]]*)\]|[[\]]/g, (whole, inside: string | undefined) => {
    if (inside === undefined)
      return whole[1] ?? raise('FOFD1340', `A bracket in ${quote(picture)} has no partner`);
    const marker = readMarker(inside);
    if (!COMPONENTS[type].includes(marker.component))
      raise('FOFD1350', `An xs:${type} has no part [${marker.component}]`);
    return formatComponent(value, marker);
  });
}

function formatComponent(value: DateTime, marker: Marker): string {
  const { component, token } = marker;
  const isName = /^(?:n|N|Nn)$/.test(token);
  switch (component) {
    case 'Z':
    case 'z':
      return formatZone(value.zone, marker);
    case 'f':
      return formatFraction(String(value.second).split('.')[1] ?? '', marker);
    case 'P':
      return formatName(value.hour < 12 ? 'Am' : 'Pm', marker);
    case 'E':
      return formatName(value.year > 0 ? 'AD' : 'BC', marker);
    case 'C':
      return formatName('AD', marker);
  }
  const number = numberOfComponent(value, component);
  if (isName && component === 'M') return formatName(MONTHS[number - 1], marker);
  if (isName && component === 'F') return formatName(DAYS[number - 1], marker);
  return formatCount(number, isName ? { ...marker, token: DEFAULT_FORMS[component] ?? '1' } : marker);
}

function numberOfComponent({ year, month, day, hour, minute, second }: DateTime, component: string): number {
  const days = Number(dayNumber(year, month, day));
  const weekday = ((((days + 3) % 7) + 7) % 7) + 1;
  // ISO 8601: a week belongs to the year and month of its Thursday.
  const thursday = days - weekday + 4;
  const weekSince = (starts: bigint[]) =>
    Math.floor((thursday - (starts.map(Number).find((start) => start <= thursday) as number)) / 7) + 1;
  const numbers: Record<string, () => number> = {
    Y: () => Math.abs(year),
    M: () => month,
    D: () => day,
    d: () => days - Number(dayNumber(year, 1, 1)) + 1,
    F: () => weekday,
    W: () => weekSince([1, 0, -1].map((shift) => dayNumber(year + shift, 1, 1))),
    w: () => weekSince([0, -1].map((shift) => dayNumber(year, month + shift, 1))),
    H: () => hour,
    h: () => hour % 12 || 12,
    m: () => minute,
    s: () => Number.parseInt(String(second), 10),
  };
  return numbers[component]();
}

function formatName(name: string, { token, minWidth = 0, maxWidth }: Marker): string {
  // Where the width leaves the choice, a name is cut to its usual three letters.
  const isCut = maxWidth !== undefined && name.length > maxWidth;
  const short = name.slice(0, isCut ? Math.min(maxWidth, Math.max(minWidth, 3)) : undefined).padEnd(minWidth);
  if (token === 'Nn') return short;
  return token === 'N' ? short.toUpperCase() : short.toLowerCase();
}

function formatCount(number: number, { component, token, modifier, minWidth = 0, maxWidth }: Marker): string {
  const pattern = readDigitPattern(token, 'FOFD1340');
  const ownWidth = pattern && pattern.width > 1 && minWidth === 0 ? pattern.width : undefined;
  const kept =
    component === 'Y' ? Math.max(maxWidth ?? ownWidth ?? Infinity, pattern?.mandatory ?? 0) : Infinity;
  const value = BigInt(String(number).slice(-kept));
  if (!pattern) return formatByToken(value, token, modifier === 'o').padEnd(minWidth);
  return formatDigits(
    value,
    { ...pattern, mandatory: Math.max(pattern.mandatory, minWidth) },
    modifier === 'o',
  );
}

/** The picture of a fraction is that of an integer, read from the other end. */
function formatFraction(digits: string, { token, minWidth, maxWidth }: Marker): string {
  const reversed = (text: string) => [...text].reverse().join('');
  const pattern =
    readDigitPattern(reversed(token), 'FOFD1340') ?? (readDigitPattern('1', '') as DigitPattern);
  const mandatory = Math.max(pattern.mandatory, minWidth ?? 0);
  const ownWidth = pattern.width > 1 && minWidth === undefined ? pattern.width : Infinity;
  const kept = digits.slice(0, Math.max(maxWidth ?? ownWidth, mandatory));
  return reversed(formatDigits(BigInt(reversed(kept)), { ...pattern, mandatory, width: Infinity }));
}

function formatZone(zone: number | undefined, { component, token, modifier }: Marker): string {
  if (zone === undefined) return token === 'Z' ? 'J' : '';
  const [hours, minutes] = [Math.floor(Math.abs(zone) / 60), Math.abs(zone) % 60];
  if (token === 'Z' && minutes === 0 && hours <= 12)
    return (zone < 0 ? 'ZNOPQRSTUVWXY' : 'ZABCDEFGHIKLM')[hours];
  if (zone === 0 && modifier === 't') return 'Z';
  const [, first, separator, second] = /^(\p{Nd}+)(?:([^\p{L}\p{N}])(\p{Nd}+))?$/u.exec(token) ?? [
    '',
    '01',
    ':',
    '01',
  ];
  const [zero, width] = [zeroOf([...first][0]), [...first].length];
  const isJoined = !second && width > 2;
  let text = inFamily(String(hours).padStart(isJoined ? width - 2 : width, '0'), zero);
  if (second || isJoined || minutes > 0)
    text += (isJoined ? '' : (separator ?? ':')) + inFamily(String(minutes).padStart(2, '0'), zero);
  return `${component === 'z' ? 'GMT' : ''}${zone < 0 ? '-' : '+'}${text}`;
}
