import { quote } from '@xml/core/internal/errors';
import { formatByDatePicture } from '../formatting/dates.js';
import { formatInteger } from '../formatting/integers.js';
import { DEFAULT_DECIMAL_FORMAT, formatByPicture } from '../formatting/numbers.js';
import { raise } from '../values/items.js';
import type { BuiltIn } from './definition.js';
import { builtIn, dateTimeOf, INTEGER, maybe, NUMERIC, one, optional, STRING } from './definition.js';

const CALENDARS = /^(?:A[DHMPS]|AME|BE|C[BELS]|EE|FE|ISO|JE|K[EY]|M[ES]|[NORTV]S|SE|SH|TE|VE)$/;

/** Other languages and calendars fall back to ours, and the result says so, as the specification demands. */
function fallbackNotice(picture: string, language: string | undefined, given: string | undefined): string {
  const calendar = given?.replace(/^Q\{\}/, '') || 'AD';
  if (!CALENDARS.test(calendar) && !/^(?:Q\{.+\}|\w+:)\w+$/.test(calendar))
    raise('FOFD1340', `There is no calendar ${quote(calendar)}`);
  const hasWords = /\[\s*(?:[FPE]|\w[^\]]*[nNwWo])/.test(picture);
  const isOtherLanguage = language && !/^en\b/i.test(language) && hasWords;
  return (
    (calendar === 'AD' || calendar === 'ISO' ? '' : '[Calendar: AD]') +
    (isOtherLanguage ? '[Language: en]' : '')
  );
}

const setting = optional(maybe(STRING));

export const FORMAT_FUNCTIONS: readonly BuiltIn[] = [
  builtIn({
    name: 'format-integer',
    takes: [maybe(INTEGER), one(STRING), setting],
    gives: 'other',
    call: (value, picture) => (value === undefined ? '' : formatInteger(value, picture)),
  }),
  builtIn({
    name: 'format-number',
    takes: [maybe(NUMERIC), one(STRING), setting],
    gives: 'other',
    call(number, picture, name) {
      if (name !== undefined) raise('FODF1280', `There is no decimal format ${quote(name)}`);
      return formatByPicture(number ?? Number.NaN, picture, DEFAULT_DECIMAL_FORMAT);
    },
  }),
  ...['date', 'time', 'dateTime'].map((kind) =>
    builtIn({
      name: `format-${kind}`,
      takes: [maybe(dateTimeOf(kind)), one(STRING), setting, setting, setting],
      arities: [2, 5],
      gives: 'other',
      call: (value, picture, language, calendar) =>
        value && fallbackNotice(picture, language, calendar) + formatByDatePicture(value, picture),
    }),
  ),
];
