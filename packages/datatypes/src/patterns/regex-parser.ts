// XPath Functions and Operators §7.6.1: the expressions of XSD, with anchors, back-references and lazy quantifiers.

import { Cursor } from '@xml/core/internal/reader';
import { isBlank } from '@xml/core/internal/syntax';
import { CharacterClass } from './character-class.js';
import { badPattern, MAX_NESTING } from './character-classes.js';
import { quantifier, readCharacterAtom } from './parser.js';

/** A part of a regular expression, with how often it repeats. */
export type Term = { readonly min: number; readonly max: number; readonly isLazy?: boolean } & (
  | { readonly kind: 'characters'; readonly characters: CharacterClass }
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'reference'; readonly group: number }
  | { readonly kind: 'group'; readonly branches: Branches; readonly group: number | undefined }
);

export type Branches = readonly (readonly Term[])[];

const ONCE = { min: 1, max: 1 };

export class RegexParser {
  groupCount = 0;
  readonly #cursor: Cursor;
  readonly #flags: string;
  readonly #closedGroups = new Set<number>();

  constructor(source: string, flags: string) {
    let text = source;
    if (flags.includes('q')) text = source.replace(/[\\|.?*+(){}[\]^$]/g, '\\$&');
    else if (flags.includes('x')) text = withoutWhitespace(source);
    this.#cursor = new Cursor(text);
    this.#flags = flags;
  }

  parse(): Branches {
    const branches = this.#branches(0);
    if (!this.#cursor.atEnd) badPattern(this.#cursor, '")" closes no group');
    return branches;
  }

  #branches(depth: number): Branches {
    const cursor = this.#cursor;
    if (depth > MAX_NESTING) badPattern(cursor, 'it nests too deeply');
    const branches: Term[][] = [[]];
    while (!cursor.atEnd && !cursor.sees(')')) {
      if (cursor.take('|')) branches.push([]);
      else branches[branches.length - 1].push(this.#piece(depth));
    }
    return branches;
  }

  #piece(depth: number): Term {
    const cursor = this.#cursor;
    const atom = this.#atom(depth);
    const start = cursor.at;
    const { min, max } = quantifier(cursor);
    if (max < min) badPattern(cursor, 'a count must go from the lower number to the higher');
    return { ...atom, min, max, isLazy: cursor.at > start && cursor.take('?') };
  }

  #atom(depth: number): Term {
    const cursor = this.#cursor;
    if (cursor.take('^')) return { ...ONCE, kind: 'start' };
    if (cursor.take('$')) return { ...ONCE, kind: 'end' };
    if (cursor.take('(')) return this.#group(depth);
    if (cursor.match(/\\(?=[1-9])/y)) return this.#backReference();
    if (cursor.sees('{') || cursor.sees('}')) badPattern(cursor, 'a brace needs a backslash here');
    // The "i" flag does not widen a category such as \p{Lu}.
    const ignoresCase = this.#flags.includes('i') && !cursor.sees('\\p') && !cursor.sees('\\P');
    const source = this.#flags.includes('s') && cursor.take('.') ? '[^]' : readCharacterAtom(cursor);
    return { ...ONCE, kind: 'characters', characters: new CharacterClass(source, ignoresCase) };
  }

  #group(depth: number): Term {
    const group = this.#cursor.take('?:') ? undefined : ++this.groupCount;
    const branches = this.#branches(depth + 1);
    if (!this.#cursor.take(')')) badPattern(this.#cursor, '")" is missing');
    if (group) this.#closedGroups.add(group);
    return { ...ONCE, kind: 'group', branches, group };
  }

  /** `\12` is group 1 and a digit, unless twelve groups came before. */
  #backReference(): Term {
    const cursor = this.#cursor;
    let digits = cursor.text[cursor.at++];
    while (
      /\d/.test(cursor.text[cursor.at] ?? '') &&
      Number(digits + cursor.text[cursor.at]) <= this.groupCount
    )
      digits += cursor.text[cursor.at++];
    if (!this.#closedGroups.has(Number(digits))) badPattern(cursor, `no group ${digits} ends before here`);
    return { ...ONCE, kind: 'reference', group: Number(digits) };
  }
}

/** The "x" flag leaves whitespace only inside square brackets. */
function withoutWhitespace(source: string): string {
  let text = '';
  let depth = 0;
  let isEscaped = false;
  for (const character of source) {
    if (depth === 0 && isBlank(character)) continue;
    if (!isEscaped && character === '[') depth++;
    if (!isEscaped && character === ']') depth--;
    isEscaped = !isEscaped && character === '\\';
    text += character;
  }
  return text;
}
