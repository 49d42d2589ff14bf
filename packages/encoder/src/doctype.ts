import { describeValue, withPlace } from '@xml/core/internal/errors';
import type { Doctype } from '@xml/core/internal/events';
import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { XmlReader } from '@xml/core/internal/reader';
import { isPlainObject } from '@xml/core/internal/runtime';
import { XmlWriter } from '@xml/core/internal/writer';
import { invalidValue } from './values.js';

const FIELDS = ['name', 'publicId', 'systemId', 'internalSubset'] as const;

/** A `'@doctype'` is an object as the decoder gives it, or the declaration's text. Both are checked by reading them. */
export function doctypeOf(value: unknown): Doctype {
  if (typeof value === 'string') return read(/^\s*<!/.test(value) ? value : `<!DOCTYPE ${value}>`);
  const isField = ([key, text]: [string, unknown]) =>
    FIELDS.some((field) => field === key) && typeof (text ?? '') === 'string';
  if (!isPlainObject(value) || !value.name || !Object.entries(value).every(isField))
    throw invalidValue(`"@doctype" must be text or { ${FIELDS.join(', ')} }, not ${describeValue(value)}.`);
  const writer = new XmlWriter();
  writer.doctype(value as unknown as Doctype);
  const doctype = read(writer.take());
  const words = (text: unknown) =>
    String(text ?? '')
      .replace(/\s+/g, ' ')
      .trim();
  const changed = FIELDS.find((field) => words(doctype[field]) !== words(value[field]));
  if (changed) throw invalidValue(`The ${changed} of "@doctype" holds what cannot stand there.`);
  return doctype;
}

function read(text: string): Doctype {
  let found: Doctype | undefined;
  const refuse = (): never => {
    throw invalidValue('It must be one DOCTYPE and nothing else.');
  };
  const doctype = (each: Doctype) => {
    found = each;
  };
  try {
    const handler = { ...IGNORE_EVENTS, doctype, comment: refuse, processingInstruction: refuse };
    new XmlReader(handler).end(`${text}<_/>`);
    return found ?? refuse();
  } catch (error) {
    throw withPlace(error, {}, 'In "@doctype": ');
  }
}
