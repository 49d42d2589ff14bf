// Functions and Operators §7.6.

import { messageOf, quote } from '@xml/core/internal/errors';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { Regex } from '@xml/datatypes';
import { raise } from '../values/items.js';
import type { BuiltIn } from './definition.js';
import { builtIn, one, optional, STRING, TEXT } from './definition.js';

const MAX_CACHED = 1000;
const cache = new Map<string, Regex>();

export function regexFor(pattern: string, flags = ''): Regex {
  const key = `${flags}/${pattern}`;
  let regex = cache.get(key);
  if (regex) return regex;
  if (!/^[smixq]*$/.test(flags)) raise('FORX0001', `${quote(flags)} are no flags of a regular expression`);
  try {
    regex = new Regex(pattern, flags);
  } catch (error) {
    raise('FORX0002', messageOf(error).replace(/\.$/, ''));
  }
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(key, regex);
  return regex;
}

export function separatorFor(pattern: string, flags?: string): Regex {
  const regex = regexFor(pattern, flags);
  return regex.test('', () => {}) ? raise('FORX0003', `${quote(pattern)} matches an empty string`) : regex;
}

/** `$12` is group 1 and a digit, unless there are twelve groups. */
function substituted(replacement: string, groups: readonly string[]): string {
  return replacement.replace(/\\([\\$])|\$(\d+)/g, (_, sign: string | undefined, digits: string) => {
    if (sign) return sign;
    let { length } = digits;
    while (length > 1 && Number(digits.slice(0, length)) >= groups.length) length--;
    return (groups[Number(digits.slice(0, length))] ?? '') + digits.slice(length);
  });
}

export const REGEX_FUNCTIONS: readonly BuiltIn[] = [
  builtIn({
    name: 'matches',
    takes: [TEXT, one(STRING), optional(one(STRING))],
    gives: 'boolean',
    call(text, pattern, flags) {
      return regexFor(pattern, flags).test(text, this.focus.state.spend);
    },
  }),
  builtIn({
    name: 'replace',
    takes: [TEXT, one(STRING), one(STRING), optional(one(STRING))],
    gives: 'other',
    call(text: string, pattern: string, replacement: string, flags?: string) {
      const isLiteral = flags?.includes('q') || !/[\\$]/.test(replacement);
      if (!isLiteral && /[\\$]/.test(replacement.replace(/\\[\\$]|\$\d/g, '')))
        raise('FORX0004', `${quote(replacement)} has a stray \\ or $`);
      let result = '';
      let from = 0;
      for (const { start, end, groups } of separatorFor(pattern, flags).matchAll(
        text,
        this.focus.state.spend,
      )) {
        result += text.slice(from, start) + (isLiteral ? replacement : substituted(replacement, groups));
        from = end;
      }
      return result + text.slice(from);
    },
  }),
  builtIn({
    name: 'tokenize',
    takes: [TEXT, optional(one(STRING)), optional(one(STRING))],
    gives: 'other',
    call(text, pattern, flags) {
      if (pattern === undefined) return splitOnBlanks(text);
      const tokens: string[] = [];
      let from = 0;
      for (const { start, end } of separatorFor(pattern, flags).matchAll(text, this.focus.state.spend)) {
        tokens.push(text.slice(from, start));
        from = end;
      }
      return text === '' ? [] : [...tokens, text.slice(from)];
    },
  }),
];
