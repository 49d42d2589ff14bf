// Functions and Operators §7.6.

import { messageOf, quote } from '@xml/core/internal';
import { Regex } from '@xml/schema/internal';
import { raise } from '../values/items.js';
import type { Definitions } from './definition.js';

const MAX_CACHED = 1000;
const cache = new Map<string, Regex>();

const uncounted = () => {};

function regexFor(pattern: string, flags = ''): Regex {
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

function separatorFor(pattern: string, flags?: string): Regex {
  const regex = regexFor(pattern, flags);
  return regex.test('', uncounted) ? raise('FORX0003', `${quote(pattern)} matches an empty string`) : regex;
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

export const REGEX_FUNCTIONS: Definitions = {
  'matches(string?, string, [string]): boolean': (text: string, pattern: string, flags?: string) =>
    regexFor(pattern, flags).test(text, uncounted),
  'replace(string?, string, string, [string]): other'(
    text: string,
    pattern: string,
    replacement: string,
    flags?: string,
  ) {
    const isLiteral = flags?.includes('q') || !/[\\$]/.test(replacement);
    if (!isLiteral && /[\\$]/.test(replacement.replace(/\\[\\$]|\$\d/g, '')))
      raise('FORX0004', `${quote(replacement)} has a stray \\ or $`);
    let result = '';
    let from = 0;
    for (const { start, end, groups } of separatorFor(pattern, flags).matchAll(text, uncounted)) {
      result += text.slice(from, start) + (isLiteral ? replacement : substituted(replacement, groups));
      from = end;
    }
    return result + text.slice(from);
  },
  'tokenize(string?, string, [string]): other'(text: string, pattern: string, flags?: string) {
    const tokens: string[] = [];
    let from = 0;
    for (const { start, end } of separatorFor(pattern, flags).matchAll(text, uncounted)) {
      tokens.push(text.slice(from, start));
      from = end;
    }
    return text === '' ? [] : [...tokens, text.slice(from)];
  },
};
