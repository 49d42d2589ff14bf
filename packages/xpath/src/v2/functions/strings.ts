import { quote } from '@xml/core/internal/errors';
import { ILLEGAL_CHARACTERS } from '@xml/core/internal/syntax';
import { normalize } from '@xml/datatypes';
import { charactersOf, substring, translate } from '../../shared-functions.js';
import { textOf } from '../values/casts.js';
import { type Item, raise } from '../values/items.js';
import type { BuiltIn } from './definition.js';
import {
  ATOM,
  builtIn,
  DOUBLE,
  INTEGER,
  ITEM,
  many,
  maybe,
  one,
  optional,
  orContext,
  orContextText,
  STRING,
  TEXT,
} from './definition.js';

function characterOf(code: bigint): string {
  const character = code >= 0n && code <= 0x10ffffn ? String.fromCodePoint(Number(code)) : '\0';
  return character.search(ILLEGAL_CHARACTERS) < 0
    ? character
    : raise('FOCH0001', `${code} is no character of XML`);
}

export const STRING_FUNCTIONS: readonly BuiltIn[] = [
  builtIn({
    name: 'string',
    takes: [orContext(maybe(ITEM))],
    gives: 'other',
    call(item?: Item) {
      return textOf(item ?? '', this.scope.isVersion1);
    },
  }),
  builtIn({
    name: 'codepoints-to-string',
    takes: [many(INTEGER)],
    gives: 'other',
    call: (codes) => codes.map(characterOf).join(''),
  }),
  builtIn({
    name: 'string-to-codepoints',
    takes: [TEXT],
    gives: 'any',
    call: (text: string) => Array.from(text, (character) => BigInt(character.codePointAt(0) as number)),
  }),

  builtIn({
    name: 'codepoint-equal',
    takes: [maybe(STRING), maybe(STRING)],
    gives: 'boolean',
    call: (a?: string, b?: string) => (a === undefined || b === undefined ? undefined : a === b),
  }),
  builtIn({
    name: 'string-join',
    takes: [many(ATOM), optional(one(STRING))],
    gives: 'other',
    call: (atoms, separator = '') => atoms.map((atom) => textOf(atom)).join(separator),
  }),
  builtIn({
    name: 'substring',
    takes: [TEXT, one(DOUBLE), optional(one(DOUBLE))],
    gives: 'other',
    call: substring,
  }),
  builtIn({
    name: 'string-length',
    takes: [orContextText(TEXT)],
    gives: 'any',
    call: (text: string) => BigInt(charactersOf(text).length),
  }),
  builtIn({
    name: 'normalize-space',
    takes: [orContextText(TEXT)],
    gives: 'other',
    call: (text: string) => normalize(text, 'collapse'),
  }),
  builtIn({
    name: 'normalize-unicode',
    takes: [TEXT, optional(one(STRING))],
    gives: 'other',
    call(text: string, given = 'NFC') {
      const form = given.trim().toUpperCase();
      if (/^NFK?[CD]$/.test(form)) return text.normalize(form);
      return form === '' ? text : raise('FOCH0003', `There is no normal form ${quote(given)}`);
    },
  }),
  builtIn({ name: 'upper-case', takes: [TEXT], gives: 'other', call: (text: string) => text.toUpperCase() }),
  builtIn({ name: 'lower-case', takes: [TEXT], gives: 'other', call: (text: string) => text.toLowerCase() }),
  builtIn({ name: 'translate', takes: [TEXT, one(STRING), one(STRING)], gives: 'other', call: translate }),
];
