import { describeValue, isBytes, isNcName, quote, XmlException } from '@xml/core/internal';
import { isList, scalarText } from '@xml/encoder/internal';
import type { Prefixes, SimpleType } from '@xml/schema/internal';
import { parseUniversalName } from '../shapes/vocabulary.js';

/** Gives a qualified name for a value of the type `QName`, and sees that its prefix is declared. */
export interface NameWriter {
  valueName(uri: string, local: string): string;
}

/** Which part of `-YYYY-MM-DDThh:mm:ssZ` each type takes. */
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
export const takesBytes = (type: SimpleType): boolean => type.primitive.name.endsWith('Binary');

const ANY_PREFIX: Prefixes = { resolve: () => '' };
const TRIAL_NAMES: NameWriter = { valueName: (_uri, local) => local };

const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

/** The text for a value. Whether the type accepts that text is for the checker to say. */
export function writeValue(type: SimpleType, value: unknown, names: NameWriter): string {
  if (typeof value === 'string' && !type.dependsOnPrefixes) return value;
  if (type.members) return writeValue(memberFor(type.members, value), value, names);
  if (type.item) return writeList(type.item, value, names);
  if (typeof value === 'string') return writeName(value, names);
  const { name } = type.primitive;
  if (typeof value === 'number' && (name === 'float' || name === 'double'))
    return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'INF');
  if (typeof value === 'boolean' && type.facets.patterns && type.faultIn(String(value), ANY_PREFIX))
    return name === 'boolean' ? String(Number(value)) : String(value);
  if (typeof value === 'object' && value !== null) return writeObject(type, value);
  return scalarText(value, 'The value') ?? refuse(type, value);
}

function writeObject(type: SimpleType, value: object): string {
  if (isDate(value))
    return takesDate(type) && !Number.isNaN(Number(value)) ? writeDate(type, value) : refuse(type, value);
  if (!isBytes(value)) return scalarText(value, 'The value') ?? refuse(type, value);
  if (!takesBytes(type)) refuse(type, value);
  if (type.primitive.name === 'base64Binary') return scalarText(value, 'The value') as string;
  return Array.from(value, (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join('');
}

function writeDate(type: SimpleType, date: Date): string {
  const [day, time] = date.toISOString().split('T');
  const year = day.slice(0, -6).replace(/^\+?(-?)0*(?=\d{4})/, '$1');
  return DATE_FORMS[type.primitive.name](year, day.slice(-5), time.replace('.000', ''));
}

function writeName(value: string, names: NameWriter): string {
  if (value === '') return value;
  const { uri, local } = parseUniversalName(value);
  if (isNcName(local)) return names.valueName(uri, local);
  throw new XmlException('INVALID_VALUE', `${quote(value)} is not a QName. Write it as '{namespace}name'.`);
}

function writeList(item: SimpleType, value: unknown, names: NameWriter): string {
  const isMany = typeof value === 'object' && value !== null && !isBytes(value) && Symbol.iterator in value;
  if (!isMany) return writeValue(item, value, names);
  const words = Array.from(value as Iterable<unknown>, (each) => writeValue(item, each, names));
  const odd = words.find((word) => !/^[^ \t\r\n]+$/.test(word));
  if (odd === undefined) return words.join(' ');
  throw new XmlException(
    'INVALID_VALUE',
    `An item of a list cannot be empty or hold a space: ${quote(odd)}.`,
  );
}

function memberFor(members: readonly SimpleType[], value: unknown): SimpleType {
  const isMany = typeof value === 'object' && value !== null && !isBytes(value) && isList(value);
  const fits = (member: SimpleType) => {
    try {
      const text = writeValue(member, value, TRIAL_NAMES);
      return member.dependsOnPrefixes || !member.faultIn(text, ANY_PREFIX);
    } catch (error) {
      if (error instanceof XmlException) return false;
      throw error;
    }
  };
  return members.find(fits) ?? members.find((member) => Boolean(member.item) === isMany) ?? members[0];
}

function refuse(type: SimpleType, value: unknown): never {
  const given = isDate(value) && Number.isNaN(Number(value)) ? 'an invalid Date' : describeValue(value);
  throw new XmlException('INVALID_VALUE', `Cannot write ${given} as xs:${type.builtIn}.`);
}
