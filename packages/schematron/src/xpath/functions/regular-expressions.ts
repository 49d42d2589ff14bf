// Functions and Operators §7.6: the expressions of XSD, with anchors, back-references and lazy quantifiers.
import { Cursor, messageOf, quote } from '@xml/core/internal';
import { readCharacterAtom } from '@xml/schema/internal';
import { raise } from '../values/items.js';
import type { Definitions } from './definition.js';

const MAX_CACHED = 1000;
const cache = new Map<string, RegExp>();
/** What JavaScript spells in the same way. */
const STRUCTURE = /\((?:\?:|(?!\?))|[|)]|(?:[?*+]|\{\d+(?:,\d*)?\})\??/y;

function translated(pattern: string, flags: string): string {
  const cursor = new Cursor(pattern);
  const [start, end] = flags.includes('m')
    ? [String.raw`(?:^|(?<=\n)(?!$))`, String.raw`(?:(?![^\n]))`]
    : ['(?:^)', '(?:$)'];
  let source = '';
  let groups = 0;
  while (!cursor.atEnd) {
    if (flags.includes('x') && cursor.skipBlanks()) continue;
    const structure = cursor.match(STRUCTURE)?.[0];
    const reference = structure ? undefined : cursor.match(groups > 9 ? /\\[1-9]\d?/y : /\\[1-9]/y)?.[0];
    if (structure === '(') groups++;
    if (structure || reference) source += structure ?? `(?:${reference})`;
    else if (cursor.take('^')) source += start;
    else if (cursor.take('$')) source += end;
    else if (flags.includes('s') && cursor.take('.')) source += '[^]';
    else
      source += cursor.match(/(?=[{}(])/y)
        ? cursor.fail('SCHEMA_INVALID', 'a bracket needs a backslash here')
        : readCharacterAtom(cursor);
  }
  return source;
}

function regexFor(pattern: string, flags = ''): RegExp {
  const key = `${flags}/${pattern}`;
  let regex = cache.get(key);
  if (regex) return regex;
  if (!/^[smix]*$/.test(flags)) raise('FORX0001', `${quote(flags)} are no flags of a regular expression`);
  try {
    regex = new RegExp(translated(pattern, flags), flags.includes('i') ? 'giu' : 'gu');
  } catch (error) {
    raise(
      'FORX0002',
      `${quote(pattern)} is not a valid regular expression: ${messageOf(error).split(': ').at(-1)?.replace(/\.$/, '')}`,
    );
  }
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(key, regex);
  return regex;
}

function separatorFor(pattern: string, flags?: string): RegExp {
  const regex = regexFor(pattern, flags);
  return ''.search(regex) < 0 ? regex : raise('FORX0003', `${quote(pattern)} matches an empty string`);
}

/** `$12` is group 1 and a digit, unless there are twelve groups. */
function substituted(replacement: string, groups: readonly (string | undefined)[]): string {
  return replacement.replace(/\\([\\$])|\$(\d+)/g, (_, sign: string | undefined, digits: string) => {
    if (sign) return sign;
    let { length } = digits;
    while (length > 1 && Number(digits.slice(0, length)) >= groups.length) length--;
    return (groups[Number(digits.slice(0, length))] ?? '') + digits.slice(length);
  });
}

export const REGEX_FUNCTIONS: Definitions = {
  'matches(string?, string, [string]): boolean': (text: string, pattern: string, flags?: string) =>
    text.search(regexFor(pattern, flags)) >= 0,

  'replace(string?, string, string, [string]): other'(
    text: string,
    pattern: string,
    replacement: string,
    flags?: string,
  ) {
    if (/[\\$]/.test(replacement.replace(/\\[\\$]|\$\d/g, '')))
      raise('FORX0004', `${quote(replacement)} has a stray \\ or $`);
    return text.replace(separatorFor(pattern, flags), (...found) =>
      substituted(replacement, found.slice(0, -2)),
    );
  },

  'tokenize(string?, string, [string]): other'(text: string, pattern: string, flags?: string) {
    const tokens: string[] = [];
    let start = 0;
    for (const { 0: separator, index } of text.matchAll(separatorFor(pattern, flags))) {
      tokens.push(text.slice(start, index));
      start = index + separator.length;
    }
    return text === '' ? [] : [...tokens, text.slice(start)];
  },
};
