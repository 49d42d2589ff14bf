import { SUSPECT_CHARACTERS } from '../syntax/characters.js';
import { TextBuffer } from './text-buffer.js';

/** Makes a function that replaces each character in the table, and is quick when there is none. */
export function createEscaper(table: Readonly<Record<string, string>>): (text: string) => string {
  const next = new RegExp(`[${Object.keys(table).join('')}]`, 'g');
  const escaped = new TextBuffer();
  const byCode: string[] = [];
  for (const [character, reference] of Object.entries(table)) byCode[character.charCodeAt(0)] = reference;
  return (text) => {
    if (!next.test(text)) return text;
    let from = 0;
    do {
      const index = next.lastIndex - 1;
      escaped.add(text.slice(from, index) + byCode[text.charCodeAt(index)]);
      from = index + 1;
    } while (next.test(text));
    return escaped.take() + text.slice(from);
  };
}

// A literal carriage return would be read back as a line feed; in a value, any of the three as a space.
const TEXT = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
const VALUE = { ...TEXT, '"': '&quot;', '\t': '&#9;', '\n': '&#10;' };

export const escapeText = createEscaper(TEXT);

/** For an attribute value in double quotes. It is also right for text, and keeps that on one line. */
export const escapeQuotedValue = createEscaper(VALUE);

const NEEDS_CARE = new RegExp(`[${Object.keys(VALUE).join('')}${SUSPECT_CHARACTERS}]`);
/** Up to this length, a loop costs less than starting a search. */
const SHORT = 16;

/** The index of the first character that an escaper may replace or that may be illegal. Most strings have none. */
export function firstSpecial(text: string): number {
  if (text.length > SHORT) return text.search(NEEDS_CARE);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 32 || code === 34 || code === 38 || code === 60 || code === 62 || code >= 0xd800) return index;
  }
  return -1;
}

/** For the inside of a CDATA section, which is closed and opened again around what it cannot hold. */
export function escapeCdata(text: string): string {
  return text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[');
}
