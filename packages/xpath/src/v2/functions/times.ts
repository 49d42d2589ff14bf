import type { DateTime, Duration } from '@xml/datatypes';
import { Decimal } from '@xml/datatypes';
import { USES } from '../context.js';
import { type Atom, raise, type Typed } from '../values/items.js';
import {
  asDateTime,
  clockOf,
  dateTimeAt,
  dayTime,
  localZone,
  partsOfDuration,
  split,
} from '../values/times.js';
import type { BuiltIn, Call } from './definition.js';
import { builtIn, DAY_TIME_DURATION, DURATION, dateTimeOf, maybe, optional } from './definition.js';

const durationOfZone = (minutes: number) => dayTime(new Decimal(BigInt(minutes * 60)));

const DATE_PARTS = {
  year: ({ year }: DateTime) => BigInt(year),
  month: ({ month }: DateTime) => BigInt(month),
  day: ({ day }: DateTime) => BigInt(day),
};
const TIME_PARTS = {
  hours: ({ hour }: DateTime) => BigInt(hour),
  minutes: ({ minute }: DateTime) => BigInt(minute),
  seconds: ({ second }: DateTime) => second,
};
const PARTS: Record<string, Record<string, (dateTime: DateTime) => Atom>> = {
  date: DATE_PARTS,
  time: TIME_PARTS,
  dateTime: { ...DATE_PARTS, ...TIME_PARTS },
};

function zoneOf({ value }: Typed<Duration>): number {
  const [minutes, rest] = split(value.seconds, 60n);
  return rest.units === 0n && Math.abs(Number(minutes)) <= 14 * 60
    ? Number(minutes)
    : raise('FODT0003', 'That is no time zone');
}

/** §10.7. */
function adjusted(dateTime?: Typed<DateTime>, ...given: [Typed<Duration>?]): Atom | undefined {
  if (!dateTime) return undefined;
  const zone = given.length === 0 ? localZone() : given[0] && zoneOf(given[0]);
  const own = dateTime.value.zone;
  const shift = zone === undefined || own === undefined ? 0 : zone - own;
  return asDateTime(
    dateTime.type,
    dateTimeAt(clockOf(dateTime.value).plus(durationOfZone(shift).value.seconds), zone),
  );
}

function functionsOf(type: string): BuiltIn[] {
  const timezone = ({ zone }: DateTime) => (zone === undefined ? zone : durationOfZone(zone));
  function now(this: Call): Atom {
    const clock = new Decimal(BigInt(this.focus.state.startedAt + localZone() * 60_000), 3);
    return asDateTime(type, dateTimeAt(clock, localZone()));
  }
  const value = maybe(dateTimeOf(type));
  return [
    ...Object.entries({ ...PARTS[type], timezone }).map(([name, read]) =>
      builtIn({
        name: `${name}-from-${type}`,
        takes: [value],
        gives: 'any',
        call: (given) => given && read(given.value),
      }),
    ),
    builtIn({
      name: `adjust-${type}-to-timezone`,
      takes: [value, optional(maybe(DAY_TIME_DURATION))],
      gives: 'other',
      call: adjusted,
    }),
    builtIn({ name: `current-${type}`, takes: [], gives: 'other', uses: USES.run, call: now }),
  ];
}

export const TIME_FUNCTIONS: readonly BuiltIn[] = [
  ...Object.keys(PARTS).flatMap(functionsOf),
  ...['years', 'months', 'days', 'hours', 'minutes', 'seconds'].map((name, index) =>
    builtIn({
      name: `${name}-from-duration`,
      takes: [maybe(DURATION)],
      gives: 'any',
      call: (duration) => duration && partsOfDuration(duration.value)[index],
    }),
  ),
  builtIn({
    name: 'implicit-timezone',
    takes: [],
    gives: 'other',
    uses: USES.run,
    call: () => durationOfZone(localZone()),
  }),
  builtIn({
    name: 'dateTime',
    takes: [maybe(dateTimeOf('date')), maybe(dateTimeOf('time'))],
    gives: 'other',
    call(date?: Typed<DateTime>, time?: Typed<DateTime>) {
      if (!date || !time) return undefined;
      const { year, month, day, zone = time.value.zone } = date.value;
      if (zone !== (time.value.zone ?? zone)) raise('FORG0008', 'The date and the time have different zones');
      return asDateTime('dateTime', { ...time.value, year, month, day, zone });
    },
  }),
];
