import { SUSPECT_CHARACTERS } from './characters.js';

/** Makes a function that replaces each character in the table, and is quick when there is none. */
export function createEscaper(table: Readonly<Record<string, string>>): (text: string) => string {
  const next = new RegExp(`[${Object.keys(table).join('')}]`, 'g');
  const byCode: string[] = [];
  for (const [character, reference] of Object.entries(table)) byCode[character.charCodeAt(0)] = reference;
  return (text) => {
    let escaped = '';
    let from = 0;
    for (; next.test(text); from = next.lastIndex) {
      const index = next.lastIndex - 1;
      escaped += text.slice(from, index) + byCode[text.charCodeAt(index)];
    }
    return from === 0 ? text : escaped + text.slice(from);
  };
}

// A literal carriage return would be read back as a line feed; in a value, any of the three as a space.
const TEXT = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
const VALUE = { ...TEXT, '"': '&quot;', '\t': '&#9;', '\n': '&#10;' };

export const escapeText = createEscaper(TEXT);

/** For an attribute value in double quotes. It is also right for text, and keeps that on one line. */
export const escapeQuotedValue = createEscaper(VALUE);

/** Finds anything that either escaper replaces or that may be illegal, so most strings take one search. */
export const NEEDS_CARE = new RegExp(`[${Object.keys(VALUE).join('')}${SUSPECT_CHARACTERS}]`);

/** For the inside of a CDATA section, which is closed and opened again around what it cannot hold. */
export function escapeCdata(text: string): string {
  return text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[');
}
