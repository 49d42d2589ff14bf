import { ILLEGAL_CHARACTERS, quote } from '@xml/core/internal';
import { normalize } from '@xml/schema/internal';
import { charactersOf, substring, translate } from '@xml/xpath/internal';
import { textOf } from '../values/casts.js';
import { compareStrings } from '../values/comparisons.js';
import { type Item, raise, Typed } from '../values/items.js';
import type { Definitions } from './definition.js';

const CODE_POINTS = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';

export function checkCollation(uri = CODE_POINTS): true {
  return uri === CODE_POINTS || raise('FOCH0002', `The collation ${quote(uri)} is not supported`);
}

function characterOf(code: bigint): string {
  const character = code >= 0n && code <= 0x10ffffn ? String.fromCodePoint(Number(code)) : '\0';
  return character.search(ILLEGAL_CHARACTERS) < 0
    ? character
    : raise('FOCH0001', `${code} is no character of XML`);
}

function percentEncoded(text: string, pattern: RegExp): string {
  const encode = (byte: number) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(pattern, (character) =>
    Array.from(new TextEncoder().encode(character), encode).join(''),
  );
}

export const STRING_FUNCTIONS: Definitions = {
  'string(item?=.): other'(item?: Item) {
    return textOf(item ?? '', this.scope.isVersion1);
  },
  'codepoints-to-string(integer*): other': (codes: bigint[]) => codes.map(characterOf).join(''),
  'string-to-codepoints(string?): any': (text: string) =>
    Array.from(text, (character) => BigInt(character.codePointAt(0) as number)),
  'compare(string??, string??, [string]): any': (a?: string, b?: string, collation?: string) =>
    checkCollation(collation) && a !== undefined && b !== undefined
      ? BigInt(compareStrings(a, b))
      : undefined,
  'codepoint-equal(string??, string??): boolean': (a?: string, b?: string) =>
    a === undefined || b === undefined ? undefined : a === b,
  'string-join(string*, string): other': (texts: string[], separator: string) => texts.join(separator),
  'substring(string?, double, [double]): other': (...args: [string, number, number]) => substring(args),
  'string-length(string?=text): any': (text: string) => BigInt(charactersOf(text).length),
  'normalize-space(string?=text): other': (text: string) => normalize(text, 'collapse'),
  'normalize-unicode(string?, [string]): other'(text: string, given = 'NFC') {
    const form = given.trim().toUpperCase();
    return /^NFK?[CD]$/.test(form)
      ? text.normalize(form)
      : form === ''
        ? text
        : raise('FOCH0003', `There is no normal form ${quote(given)}`);
  },
  'upper-case(string?): other': (text: string) => text.toUpperCase(),
  'lower-case(string?): other': (text: string) => text.toLowerCase(),
  'translate(string?, string, string): other': translate,
  'encode-for-uri(string?): other': (text: string) => percentEncoded(text, /[^\w.~-]/gu),
  'iri-to-uri(string?): other': (text: string) => percentEncoded(text, /[^!-~]|[<>"{}|\\^`]/gu),
  'escape-html-uri(string?): other': (text: string) => percentEncoded(text, /[^ -~]/gu),
  'contains(string?, string?, [string]): boolean': (text: string, part: string, collation?: string) =>
    checkCollation(collation) && text.includes(part),
  'starts-with(string?, string?, [string]): boolean': (text: string, part: string, collation?: string) =>
    checkCollation(collation) && text.startsWith(part),
  'ends-with(string?, string?, [string]): boolean': (text: string, part: string, collation?: string) =>
    checkCollation(collation) && text.endsWith(part),
  'substring-before(string?, string?, [string]): other': (text: string, part: string, collation?: string) =>
    checkCollation(collation) && text.slice(0, Math.max(0, text.indexOf(part))),
  'substring-after(string?, string?, [string]): other': (text: string, part: string, collation?: string) =>
    checkCollation(collation) && text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '',
  'resolve-uri(string??, string): other'(relative: string | undefined, base: string) {
    if (relative === undefined) return undefined;
    return URL.canParse(relative, base)
      ? new Typed('anyURI', new URL(relative, base).href)
      : raise('FORG0002', `${quote(base)} is no absolute URI`);
  },
  'default-collation(): other': () => CODE_POINTS,
};
