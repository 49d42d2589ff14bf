import { XmlException } from '@xml/core';
import { toBase64 } from '@xml/core/internal/charsets';
import { describeValue, withPlace } from '@xml/core/internal/errors';
import type { Attributes } from '@xml/core/internal/events';
import { isBytes, isPlainObject, setOwn } from '@xml/core/internal/runtime';
import { isXmlDocument, unwrapNode } from '@xml/core/internal/source';
import { formatNumber } from '@xml/core/internal/writer';

export function invalidValue(message: string): XmlException {
  return new XmlException('INVALID_VALUE', message);
}

export function isList(value: object): value is Iterable<unknown> | AsyncIterable<unknown> {
  return (Symbol.iterator in value && !(value instanceof Map)) || Symbol.asyncIterator in value;
}

export function isMarkup(value: unknown): boolean {
  return isXmlDocument(value) || unwrapNode(value) !== undefined;
}

/** Brings a value down to text, `null` for nothing, or an object: fields, a list or markup. */
export function simplify(value: unknown): string | object | null {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      if (!Number.isFinite(value)) throw invalidValue(`${value} cannot be written as XML.`);
      return formatNumber(value);
    case 'boolean':
    case 'bigint':
      return String(value);
    case 'undefined':
      return null;
    case 'object':
      return value === null || isPlainObject(value) || Array.isArray(value) ? value : simplifyInstance(value);
    default:
      throw invalidValue(`Cannot write ${describeValue(value)} as XML.`);
  }
}

function simplifyInstance(value: object): string | object | null {
  if (isBytes(value)) return toBase64(value);
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Date' && Number.isNaN(Number(value)))
    throw invalidValue('An invalid Date cannot be written as XML.');
  if (kind === 'String' || kind === 'Number' || kind === 'Boolean') return simplify(value.valueOf());
  if (isMarkup(value)) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') {
    const json: unknown = value.toJSON();
    if (json !== value) return simplify(json);
  }
  if (kind === 'Object' || value instanceof Map || isList(value)) return value;
  throw invalidValue(`Cannot write ${describeValue(value)} as XML.`);
}

/** The text of a value that must be one piece of text, or `null` for nothing. */
export function scalarText(value: unknown, what: string): string | null {
  const simple = simplify(value);
  if (simple === null || typeof simple === 'string') return simple;
  throw invalidValue(`${what} must be text, a number, a boolean or a date, not ${describeValue(value)}.`);
}

export function keysOf(fields: object): string[] {
  return fields instanceof Map ? Array.from(fields.keys(), String) : Object.keys(fields);
}

export function valuesOf(fields: object): unknown[] {
  return fields instanceof Map ? [...fields.values()] : Object.values(fields);
}

export function entriesOf(fields: object): [key: string, value: unknown][] {
  const values = valuesOf(fields);
  return keysOf(fields).map((key, index) => [key, values[index]]);
}

/** Adds the value of an `'@attributes'` key to the attributes so far. */
export function addAttributes(attributes: Attributes | undefined, given: unknown): Attributes | undefined {
  if (attributes === undefined && holdsOnlyStrings(given)) return given;
  const fields = simplify(given);
  if (fields === null) return attributes;
  if (typeof fields === 'string' || isList(fields) || isMarkup(fields)) {
    throw invalidValue(`"@attributes" must be an object, not ${describeValue(given)}.`);
  }
  const all = { ...attributes };
  for (const [name, value] of entriesOf(fields)) {
    try {
      const text = scalarText(value, 'An attribute');
      if (text === null) continue;
      if (Object.hasOwn(all, name)) throw new XmlException('DUPLICATE_ATTRIBUTE', 'It is given twice.');
      setOwn(all, name, text);
    } catch (error) {
      throw withPlace(error, {}, `In the attribute "${name}": `);
    }
  }
  return all;
}

function holdsOnlyStrings(value: unknown): value is Attributes {
  if (!isPlainObject(value)) return false;
  for (const name in value) {
    if (typeof value[name] !== 'string') return false;
  }
  return true;
}

/** A `'@pi'` is `{ target, data }`, or both in one string. */
export function instructionOf(value: string | object): [target: string, data: string] {
  if (typeof value === 'string') {
    const blank = value.search(/[ \t\r\n]/);
    return blank < 0 ? [value, ''] : [value.slice(0, blank), value.slice(blank + 1)];
  }
  const { target, data, ...others } = value as Record<string, unknown>;
  if (typeof target !== 'string' || Object.keys(others).length > 0) {
    throw invalidValue('"@pi" must be { target, data }, or a string that starts with the target.');
  }
  return [target, scalarText(data, 'The data of "@pi"') ?? ''];
}
