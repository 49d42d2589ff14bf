import { isNcName } from '@xml/core/internal';
import type { Explanation } from './messages.js';
import type { Translations } from './options.js';

/** Makes the function that words an explanation. Names match whole, and a translation is not translated again. */
export function createTranslator(
  translations: Translations,
  declaredNames: ReadonlySet<string>,
): (explanation: Explanation) => string {
  const patterns = Object.keys(translations)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((key) => {
      const literal = key.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
      // An element called "value" is translated where it is quoted, and the word in a sentence is not.
      if (declaredNames.has(key)) return `(?<=')${literal}(?=')`;
      return isNcName(key) ? `(?<![\\p{L}\\p{N}_-])${literal}(?![\\p{L}\\p{N}_-])` : literal;
    });
  const pattern = new RegExp(patterns.join('|') || '(?!)', 'gu');
  const translate = (text: string) => text.replace(pattern, (key) => translations[key]);
  return ({ before, value, after }) =>
    value ? translate(before) + value + translate(after) : translate(before + after);
}
