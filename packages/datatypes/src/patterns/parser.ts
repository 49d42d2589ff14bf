// Datatypes §F.

import { Cursor } from '@xml/core/internal/reader';
import type { Expression } from '../automaton/expression.js';
import { CharacterClass } from './character-class.js';
import {
  badPattern,
  MAX_NESTING,
  readCharacter,
  readClass,
  readEscape,
  sourceOf,
} from './character-classes.js';

type Part = Expression<CharacterClass>;

const ONCE = { min: 1, max: 1 };

export function parsePattern(text: string): Part {
  const cursor = new Cursor(text);
  const expression = regExp(cursor, 0);
  if (!cursor.atEnd) badPattern(cursor, '")" closes no group');
  return expression;
}

function regExp(cursor: Cursor, depth: number): Part {
  if (depth > MAX_NESTING) badPattern(cursor, 'it nests too deeply');
  const children = [branch(cursor, depth)];
  while (cursor.take('|')) children.push(branch(cursor, depth));
  return { ...ONCE, kind: 'choice', children };
}

function branch(cursor: Cursor, depth: number): Part {
  const children: Part[] = [];
  while (!cursor.atEnd && !cursor.sees('|') && !cursor.sees(')')) {
    children.push({ ...atom(cursor, depth), ...quantifier(cursor) });
  }
  return { ...ONCE, kind: 'sequence', children };
}

function atom(cursor: Cursor, depth: number): Part {
  if (!cursor.take('('))
    return { ...ONCE, kind: 'leaf', leaf: new CharacterClass(readCharacterAtom(cursor)) };
  const inner = regExp(cursor, depth + 1);
  if (!cursor.take(')')) badPattern(cursor, '")" is missing');
  return inner;
}

/** An atom that matches one character. */
export function readCharacterAtom(cursor: Cursor): string {
  if (cursor.take('[')) return readClass(cursor);
  if (cursor.take('\\')) return sourceOf(readEscape(cursor));
  if (cursor.take('.')) return String.raw`[^\n\r]`;
  if (cursor.sees(']')) badPattern(cursor, '"]" needs a backslash here');
  if ('?*+'.includes(cursor.text[cursor.at])) badPattern(cursor, 'there is nothing to repeat');
  return sourceOf(readCharacter(cursor));
}

export function quantifier(cursor: Cursor): { min: number; max: number } {
  if (cursor.take('?')) return { min: 0, max: 1 };
  if (cursor.take('*')) return { min: 0, max: Infinity };
  if (cursor.take('+')) return { min: 1, max: Infinity };
  if (!cursor.sees('{')) return ONCE;
  const [, least, comma, most] =
    cursor.match(/\{(\d+)(,(\d*))?\}/y) ?? badPattern(cursor, 'a count must be {n}, {n,} or {n,m}');
  const min = Number(least);
  const max = comma ? Number(most || Infinity) : min;
  // libxml2 loads `{3,1}`, which nothing matches.
  return { min, max: max < min ? 0 : max };
}
