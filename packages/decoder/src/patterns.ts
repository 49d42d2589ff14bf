import { invalidOption } from '@xml/core/internal/options';
import { isQualifiedName } from '@xml/core/internal/syntax';
import { type Conversion, conversionFor } from './conversions.js';
import type { DecodeOptions } from './options.js';

type Option = 'arrays' | 'objects' | 'markup' | 'types' | 'each';

export interface Pattern {
  readonly text: string;
  readonly option: Option;
  /** The names of its elements. */
  readonly steps: readonly string[];
  readonly attribute: string | undefined;
  readonly convert: Conversion | undefined;
  hasMatched: boolean;
}

/** A pattern, and how many of its steps end at an element. */
type Progress = readonly [pattern: Pattern, steps: number];

/** What the options ask for at an element. Elements with the same progress in every pattern share one. */
export class Match {
  readonly isArray: boolean;
  readonly isObject: boolean;
  readonly isMarkup: boolean;
  readonly isRecord: boolean;
  readonly convert: Conversion | undefined;
  /** The children that `arrays` names by a path. */
  readonly lists: string[] = [];
  readonly attributes = new Map<string, Pattern[]>();
  readonly #progress: readonly Progress[];
  readonly #matcher: Matcher;
  readonly #children = new Map<string, Match>();

  /** Longer patterns come first, and so win. */
  constructor(progress: readonly Progress[], matcher: Matcher) {
    this.#progress = progress;
    this.#matcher = matcher;
    const complete: Pattern[] = [];
    for (const [pattern, count] of progress) {
      const { steps, attribute, option } = pattern;
      const isParent = option === 'arrays' && count > 0 && count === steps.length - 1;
      if (isParent) this.lists.push(steps[count]);
      else if (count < steps.length) continue;
      else if (attribute)
        this.attributes.set(attribute, [...(this.attributes.get(attribute) ?? []), pattern]);
      else complete.push(pattern);
      pattern.hasMatched ||= !attribute;
    }
    const find = (wanted: Option) => complete.find(({ option }) => option === wanted);
    this.isArray = Boolean(find('arrays'));
    this.isObject = Boolean(find('objects'));
    this.isMarkup = Boolean(find('markup'));
    this.isRecord = Boolean(find('each'));
    this.convert = find('types')?.convert;
  }

  child(name: string): Match {
    let child = this.#children.get(name);
    if (child) return child;
    child = this.#matcher.after(this.#progress, name);
    if (this.#matcher.names.has(name)) this.#children.set(name, child);
    return child;
  }
}

/** The patterns as they apply under one root. */
class Matcher {
  readonly names: ReadonlySet<string>;
  readonly #all: readonly Pattern[];
  /** Those that may start at any element. */
  readonly #floating: readonly Progress[];
  readonly #matches = new Map<string, Match>();
  readonly #nowhere: Match;

  constructor(all: readonly Pattern[], root: string) {
    this.#all = all;
    this.names = new Set(all.flatMap(({ steps }) => steps));
    this.#floating = all
      .filter(({ text, steps }) => !text.startsWith('/') && (steps.length < 2 || steps[0] !== root))
      .map((pattern) => [pattern, 0]);
    this.#nowhere = new Match(this.#floating, this);
  }

  after(progress: readonly Progress[], name: string): Match {
    if (!this.names.has(name)) return this.#nowhere;
    const further = progress
      .filter(([{ steps }, count]) => steps[count] === name)
      .map(([pattern, count]): Progress => [pattern, count + 1]);
    const key = further.map(([pattern, count]) => `${this.#all.indexOf(pattern)}:${count}`).join();
    const match = this.#matches.get(key) ?? new Match([...further, ...this.#floating], this);
    this.#matches.set(key, match);
    return match;
  }
}

/** A path that starts with `/` or with the root's name holds from the root. Any other pattern holds anywhere. */
export class Patterns {
  readonly all: Pattern[] = [];
  #root: { name: string; match: Match } | undefined;

  constructor({ arrays, objects, markup, types }: DecodeOptions, each?: string | readonly string[]) {
    for (const text of arrays ?? []) this.#add(text, 'arrays');
    for (const text of objects ?? []) this.#add(text, 'objects');
    for (const text of markup ?? []) this.#add(text, 'markup');
    for (const [text, type] of typeof types === 'object' ? Object.entries(types) : [])
      this.#add(text, 'types', conversionFor(type));
    if (each !== undefined) for (const text of [each].flat()) this.#add(text, 'each');
  }

  atRoot(name: string): Match | undefined {
    if (this.all.length === 0) return undefined;
    if (this.#root?.name !== name) {
      const start = this.all.map((pattern): Progress => [pattern, 0]);
      this.#root = { name, match: new Matcher(this.all, name).after(start, name) };
    }
    return this.#root.match;
  }

  #add(text: string, option: Option, convert?: Conversion): void {
    const steps = text.replace(/^\//, '').split('/');
    const attribute = option === 'types' && steps.at(-1)?.startsWith('@') ? steps.pop()?.slice(1) : undefined;
    if (!steps.every(isQualifiedName) || (attribute !== undefined && !isQualifiedName(attribute))) {
      const forms = `a name such as 'item' or a path such as 'order/item'${option === 'types' ? ", which may end in '@id'" : ''}`;
      throw invalidOption(`"${text}" in the option "${option}" is not a pattern: give ${forms}.`);
    }
    const pattern = { text, option, steps, attribute, convert, hasMatched: false };
    // Of two that end at one element, the one from the root wins.
    if (text.startsWith('/')) this.all.unshift(pattern);
    else this.all.push(pattern);
  }
}
