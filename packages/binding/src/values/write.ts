import { XmlException } from '@xml/core';
import { describeValue, quote } from '@xml/core/internal/errors';
import { isBytes } from '@xml/core/internal/runtime';
import { isNcName } from '@xml/core/internal/syntax';
import type { Prefixes } from '@xml/datatypes';
import { isList, scalarText } from '@xml/encoder/internal';
import type { SimpleType } from '@xml/schema/internal';
import { parseUniversalName } from '../shapes/vocabulary.js';
import type { TimeZone } from './dates.js';
import { takesDate, writeDate } from './dates.js';

/** What a value needs from the place where it is written. */
export interface ValueContext {
  readonly timeZone: TimeZone;
  /** Gives a qualified name for a value of the type `QName`, and sees that its prefix is declared. */
  valueName(uri: string, local: string): string;
}
export const takesBytes = (type: SimpleType): boolean => type.primitive.name.endsWith('Binary');

const ANY_PREFIX: Prefixes = { resolve: () => '' };

const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

/** The text for a value. Whether the type accepts that text is for the checker to say. */
export function writeValue(type: SimpleType, value: unknown, context: ValueContext): string {
  if (typeof value === 'string' && !type.dependsOnPrefixes) return value;
  if (type.members) return writeValue(memberFor(type.members, value, context.timeZone), value, context);
  if (type.item) return writeList(type.item, value, context);
  if (typeof value === 'string') return writeName(value, context);
  const { name } = type.primitive;
  if (typeof value === 'number' && (name === 'float' || name === 'double'))
    return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'INF');
  if (typeof value === 'boolean' && type.facets.patterns && type.errorIn(String(value), ANY_PREFIX))
    return name === 'boolean' ? String(Number(value)) : String(value);
  if (typeof value === 'object' && value !== null) return writeObject(type, value, context.timeZone);
  return scalarText(value, 'The value') ?? refuse(type, value);
}

function writeObject(type: SimpleType, value: object, timeZone: TimeZone): string {
  if (isDate(value))
    return takesDate(type) && !Number.isNaN(Number(value))
      ? writeDate(type, value, timeZone)
      : refuse(type, value);
  if (!isBytes(value)) return scalarText(value, 'The value') ?? refuse(type, value);
  if (!takesBytes(type)) refuse(type, value);
  if (type.primitive.name === 'base64Binary') return scalarText(value, 'The value') as string;
  return Array.from(value, (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join('');
}

function writeName(value: string, context: ValueContext): string {
  if (value === '') return value;
  const { uri, local } = parseUniversalName(value);
  if (isNcName(local)) return context.valueName(uri, local);
  throw new XmlException('INVALID_VALUE', `${quote(value)} is not a QName. Write it as '{namespace}name'.`);
}

function writeList(item: SimpleType, value: unknown, context: ValueContext): string {
  const isMany = typeof value === 'object' && value !== null && !isBytes(value) && Symbol.iterator in value;
  if (!isMany) return writeValue(item, value, context);
  const words = Array.from(value as Iterable<unknown>, (each) => writeValue(item, each, context));
  const odd = words.find((word) => !/^[^ \t\r\n]+$/.test(word));
  if (odd === undefined) return words.join(' ');
  throw new XmlException(
    'INVALID_VALUE',
    `An item of a list cannot be empty or hold a space: ${quote(odd)}.`,
  );
}

function memberFor(members: readonly SimpleType[], value: unknown, timeZone: TimeZone): SimpleType {
  const isMany = typeof value === 'object' && value !== null && !isBytes(value) && isList(value);
  const fits = (member: SimpleType) => {
    try {
      const text = writeValue(member, value, { timeZone, valueName: (_uri, local) => local });
      return member.dependsOnPrefixes || !member.errorIn(text, ANY_PREFIX);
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
