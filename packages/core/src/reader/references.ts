import { quote, XmlException } from '../errors/exception.js';
import { ILLEGAL_CHARACTERS, NAME } from '../syntax/characters.js';
import type { Cursor } from './cursor.js';

const REFERENCE = new RegExp(`&(?:#([0-9]+)|#x([0-9a-fA-F]+)|(${NAME}));`, 'uy');

export const PREDEFINED_ENTITIES: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

export type Reference = { readonly character: string } | { readonly entity: string };

/** Takes what has the form of a reference, whatever it names. */
export function matchReference(cursor: Cursor): Reference | { readonly illegal: string } | undefined {
  const found = cursor.match(REFERENCE);
  if (!found) return undefined;
  if (found[3] !== undefined) return { entity: found[3] };
  const code = found[1] === undefined ? Number.parseInt(found[2], 16) : Number(found[1]);
  const character = code > 0x10ffff ? '\0' : String.fromCodePoint(code);
  return character.search(ILLEGAL_CHARACTERS) < 0 ? { character } : { illegal: character };
}

/** Reference, §4.1. */
export function readReference(cursor: Cursor): Reference {
  const start = cursor.at;
  const found = matchReference(cursor);
  if (!found) throw strayAmpersand();
  if (!('illegal' in found)) return found;
  const written = cursor.text.slice(start, cursor.at);
  cursor.at = start;
  throw illegalReference(written);
}

export function strayAmpersand(): XmlException {
  return new XmlException(
    'INVALID_REFERENCE',
    '"&" must start a reference such as &amp; or &#233;. For the sign itself, write &amp;.',
  );
}

export function illegalReference(reference: string): XmlException {
  return new XmlException(
    'INVALID_CHARACTER',
    `${quote(reference)} names a character that is not allowed in XML.`,
  );
}
