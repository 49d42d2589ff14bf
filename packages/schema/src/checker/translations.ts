import { isNcName } from '@xml/core/internal/syntax';
import type { Explanation } from './messages.js';

export type Translations = Readonly<Record<string, string>>;

/** Makes the function that words an explanation. Names match whole, and a translation is not translated again. */
export function createTranslator(
  translations: Translations,
  isDeclaredName: (word: string) => boolean,
): (explanation: Explanation) => string {
  const patterns = Object.keys(translations)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((key) => {
      const literal = key.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
      // An element called "value" is translated where it is quoted, and the word in a sentence is not.
      if (isDeclaredName(key)) return `(?<=')${literal}(?=')`;
      return isNcName(key) ? `(?<![\\p{L}\\p{N}_-])${literal}(?![\\p{L}\\p{N}_-])` : literal;
    });
  if (patterns.length === 0) return ({ before, value, after }) => before + value + after;
  const pattern = new RegExp(patterns.join('|'), 'gu');
  const translate = (text: string) => text.replace(pattern, (key) => translations[key]);
  return ({ before, value, after }) =>
    value ? translate(before) + value + translate(after) : translate(before + after);
}
