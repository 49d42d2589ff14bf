import { quote } from '@xml/core/internal/errors';
import { splitOnBlanks, trimBlanks } from '@xml/core/internal/syntax';
import type { Compiled, Scope } from '../context.js';
import { comparable, compareStrings } from '../values/comparisons.js';
import type { Atom, Item } from '../values/items.js';
import { raise } from '../values/items.js';
import type { BuiltIn } from './definition.js';
import { builtIn, many, maybe, one, optional, STRING, TEXT } from './definition.js';
import { resolveUri } from './uris.js';

const COLLATIONS = 'http://www.w3.org/2005/xpath-functions/collation/';
export const CODE_POINTS = `${COLLATIONS}codepoint`;

/** Makes strings the same that a collation takes for equal. Each character keeps its place. */
export type Fold = (text: string) => string;

const unchanged: Fold = (text) => text;

const FOLDS = new Map<string, Fold>([
  [CODE_POINTS, unchanged],
  [`${COLLATIONS}html-ascii-case-insensitive`, (text) => text.replace(/[A-Z]+/g, (run) => run.toLowerCase())],
]);

export const COLLATION = optional(one(STRING));

export function foldOf(uri: string | undefined, { baseUri = '' }: Pick<Scope, 'baseUri'>): Fold {
  if (uri === undefined) return unchanged;
  return (
    FOLDS.get(resolveUri(uri, baseUri)) ?? raise('FOCH0002', `The collation ${quote(uri)} is not supported`)
  );
}

/** An item as it is compared. */
export function folded(item: Item, fold: Fold): Atom {
  const atom = comparable(item);
  return typeof atom === 'string' ? fold(atom) : atom;
}

/** A function that looks for a part in a text. It gets both folded, and then the text as it was. */
function searching(
  name: string,
  gives: Compiled['type'],
  search: (text: string, part: string, original: string) => string | boolean,
) {
  return builtIn({
    name,
    takes: [TEXT, TEXT, COLLATION],
    gives,
    call(text, part, collation) {
      const fold = foldOf(collation, this.scope);
      return search(fold(text), fold(part), text);
    },
  });
}

export const COLLATING_FUNCTIONS: readonly BuiltIn[] = [
  searching('contains', 'boolean', (text, part) => text.includes(part)),
  searching('starts-with', 'boolean', (text, part) => text.startsWith(part)),
  searching('ends-with', 'boolean', (text, part) => text.endsWith(part)),
  searching('substring-before', 'other', (text, part, original) =>
    original.slice(0, Math.max(0, text.indexOf(part))),
  ),
  searching('substring-after', 'other', (text, part, original) =>
    text.includes(part) ? original.slice(text.indexOf(part) + part.length) : '',
  ),
  builtIn({
    name: 'compare',
    takes: [maybe(STRING), maybe(STRING), COLLATION],
    gives: 'any',
    call(a, b, collation) {
      const fold = foldOf(collation, this.scope);
      return a === undefined || b === undefined ? undefined : BigInt(compareStrings(fold(a), fold(b)));
    },
  }),
  builtIn({
    name: 'contains-token',
    takes: [many(STRING), one(STRING), COLLATION],
    gives: 'boolean',
    call(texts, token, collation) {
      const fold = foldOf(collation, this.scope);
      return texts.some((text) => splitOnBlanks(fold(text)).includes(trimBlanks(fold(token))));
    },
  }),
  builtIn({ name: 'default-collation', takes: [], gives: 'other', call: () => CODE_POINTS }),
];
