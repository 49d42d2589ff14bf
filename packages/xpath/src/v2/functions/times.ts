import { Decimal, type Duration, type Moment } from '@xml/schema/internal';
import { type Atom, raise, type Typed } from '../values/items.js';
import { asMoment, clockOf, dayTime, localZone, momentAt, partsOfSpan, split } from '../values/times.js';
import type { Call, Definitions } from './definition.js';

const spanOfZone = (minutes: number) => dayTime(new Decimal(BigInt(minutes * 60)));

const DATE_PARTS = {
  year: ({ year }: Moment) => BigInt(year),
  month: ({ month }: Moment) => BigInt(month),
  day: ({ day }: Moment) => BigInt(day),
};
const TIME_PARTS = {
  hours: ({ hour }: Moment) => BigInt(hour),
  minutes: ({ minute }: Moment) => BigInt(minute),
  seconds: ({ second }: Moment) => second,
};
const PARTS: Record<string, Record<string, (moment: Moment) => Atom>> = {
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
function adjusted(moment?: Typed<Moment>, ...given: [Typed<Duration>?]): Atom | undefined {
  if (!moment) return undefined;
  const zone = given.length === 0 ? localZone() : given[0] && zoneOf(given[0]);
  const own = moment.value.zone;
  const shift = zone === undefined || own === undefined ? 0 : zone - own;
  return asMoment(moment.type, momentAt(clockOf(moment.value).plus(spanOfZone(shift).value.seconds), zone));
}

function functionsOf(type: string): [string, Definitions[string]][] {
  const timezone = ({ zone }: Moment) => (zone === undefined ? zone : spanOfZone(zone));
  function now(this: Call): Atom {
    const clock = new Decimal(BigInt(this.focus.state.startedAt + localZone() * 60_000), 3);
    return asMoment(type, momentAt(clock, localZone()));
  }
  return [
    ...Object.entries({ ...PARTS[type], timezone }).map(([name, read]): [string, Definitions[string]] => [
      `${name}-from-${type}(${type}?): any`,
      (moment?: Typed<Moment>) => moment && read(moment.value),
    ]),
    [`adjust-${type}-to-timezone(${type}?, [dayTimeDuration?]): other`, adjusted],
    [`current-${type}(): other uses run`, now],
  ];
}

export const TIME_FUNCTIONS: Definitions = {
  ...Object.fromEntries(Object.keys(PARTS).flatMap(functionsOf)),
  ...Object.fromEntries(
    ['years', 'months', 'days', 'hours', 'minutes', 'seconds'].map((name, index) => [
      `${name}-from-duration(duration?): any`,
      (span?: Typed<Duration>) => span && partsOfSpan(span.value)[index],
    ]),
  ),
  'implicit-timezone(): other uses run': () => spanOfZone(localZone()),
  'dateTime(date?, time?): other'(date?: Typed<Moment>, time?: Typed<Moment>) {
    if (!date || !time) return undefined;
    const { year, month, day, zone = time.value.zone } = date.value;
    if (zone !== (time.value.zone ?? zone)) raise('FORG0008', 'The date and the time have different zones');
    return asMoment('dateTime', { ...time.value, year, month, day, zone });
  },
};
