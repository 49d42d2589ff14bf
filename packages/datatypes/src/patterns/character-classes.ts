// Datatypes §F.1. Each reader gives JavaScript source, for the `u` flag, that matches one character.

import { quote } from '@xml/core/internal/errors';
import type { Cursor } from '@xml/core/internal/reader';
import { NAME_PART, NAME_START } from '@xml/core/internal/syntax';
import { blockRanges } from './blocks.js';

/** One character, which can end a range, or the source of a set. */
type Member = number | string;

export const MAX_NESTING = 100;
const CONTROLS: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9 };
/** Those after the caret are not in the specification, but libxml2 takes them. */
const ESCAPABLE = /[\\|.?*+(){}\-[\]^!"#$%,/:;=>@`~]/y;
const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;
const SETS: Readonly<Record<string, string>> = {
  s: String.raw`[ \t\n\r]`,
  i: `[:${NAME_START}]`,
  c: `[${NAME_PART}:]`,
  d: String.raw`\p{Nd}`,
  w: String.raw`[^\p{P}\p{Z}\p{C}]`,
};

export const sourceOf = (member: Member): string =>
  typeof member === 'string' ? member : `\\u{${member.toString(16)}}`;

const complement = (source: string) => `(?:(?!${source})[^])`;

export function badPattern(cursor: Cursor, cause: string): never {
  const message = `${quote(cursor.text)} is not a valid regular expression: ${cause}, at character ${cursor.at + 1}.`;
  return cursor.fail('SCHEMA_INVALID', message);
}

export function readCharacter(cursor: Cursor): number {
  const code = cursor.text.codePointAt(cursor.at) as number;
  cursor.at += code > 0xffff ? 2 : 1;
  return code;
}

/** charClassEsc, after its backslash. */
export function readEscape(cursor: Cursor): Member {
  const sign = cursor.match(ESCAPABLE);
  if (sign) return sign[0].charCodeAt(0);
  // libxml2 takes Java's escapes too.
  const units = cursor.match(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})|u([\da-fA-F]{4})/y);
  if (units) {
    const codes = units.slice(1).filter(Boolean);
    return String.fromCharCode(...codes.map((hex) => Number.parseInt(hex, 16))).codePointAt(0) as number;
  }
  const letter =
    cursor.match(/[nrtsicdwpSICDWP]/y)?.[0] ?? badPattern(cursor, 'this cannot follow a backslash');
  if (letter in CONTROLS) return CONTROLS[letter];
  const lower = letter.toLowerCase();
  const set = lower === 'p' ? readProperty(cursor) : SETS[lower];
  return letter === lower ? set : complement(set);
}

function readProperty(cursor: Cursor): string {
  const name = cursor.match(/\{([a-zA-Z0-9-]+)\}/y)?.[1] ?? '';
  if (CATEGORY.test(name)) return `\\p{${name}}`;
  if (!name.startsWith('Is')) badPattern(cursor, 'a Unicode category or block must follow \\p, in braces');
  // libxml2 loads a pattern with an unknown block, in which no character is.
  return `[${blockRanges(name.slice(2)) ?? ''}]`;
}

/** charClassExpr, after its `[`. */
export function readClass(cursor: Cursor, depth = 0): string {
  if (depth > MAX_NESTING) badPattern(cursor, 'it nests too deeply');
  const isNegated = cursor.take('^');
  if (isNegated && cursor.sees(']')) badPattern(cursor, 'a character must follow "^"');
  let ranges = '';
  const sets: string[] = [];
  while (!cursor.sees(']') && !cursor.sees('-[')) {
    const isEscaped = cursor.sees('\\');
    const first = readMember(cursor);
    if (typeof first === 'string') sets.push(first);
    else ranges += readRange(cursor, first, isEscaped);
  }
  // The members may overlap. In a lookahead, they give a backtracking engine no second way to match.
  const any = sets.length > 0 ? `(?:(?=${[`[${ranges}]`, ...sets].join('|')})[^])` : `[${ranges}]`;
  const group = isNegated ? complement(any) : any;
  const source = cursor.take('-[') ? `(?:(?!${readClass(cursor, depth + 1)})${group})` : group;
  if (!cursor.take(']')) badPattern(cursor, '"]" must follow a subtraction');
  return source;
}

/** A hyphen that makes no range stands for itself, as in `[\w-.]` and `[a-z-_]`. */
function readRange(cursor: Cursor, first: number, isEscaped: boolean): string {
  const start = cursor.at;
  const isLoneHyphen = first === 45 && !isEscaped && !'[^'.includes(cursor.text[start - 2]);
  if (isLoneHyphen || !cursor.match(/-(?![[\]])/y)) return sourceOf(first);
  const last = readMember(cursor);
  if (typeof last === 'number' && last >= first) return `${sourceOf(first)}-${sourceOf(last)}`;
  if (!isEscaped) badPattern(cursor, 'a range must go from one character up to another');
  // libxml2 loads `[\.-+]`, as three characters.
  cursor.at = start;
  return sourceOf(first);
}

function readMember(cursor: Cursor): Member {
  if (cursor.atEnd) badPattern(cursor, '"]" is missing');
  if (cursor.sees('[')) badPattern(cursor, '"[" needs a backslash here');
  return cursor.take('\\') ? readEscape(cursor) : readCharacter(cursor);
}
