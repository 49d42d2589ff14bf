import type { Expression } from '../automaton/expression.js';
import type { StepCounter } from './backtracker.js';
import { Backtracker } from './backtracker.js';
import { CharacterClass } from './character-class.js';
import { Pattern } from './pattern.js';
import type { Branches, Term } from './regex-parser.js';
import { RegexParser } from './regex-parser.js';

type Part = Expression<CharacterClass>;

const ANY_TEXT: Part = { min: 0, max: Infinity, kind: 'leaf', leaf: new CharacterClass('[^]') };

export interface RegexMatch {
  readonly start: number;
  readonly end: number;
  /** The whole match, and then each group. */
  readonly groups: string[];
}

/** A regular expression of XPath. It throws an `XmlException` if the source is none. */
export class Regex {
  readonly #groupCount: number;
  readonly #backtracker: Backtracker;
  readonly #pattern: Pattern | undefined;

  constructor(source: string, flags: string) {
    const parser = new RegexParser(source, flags);
    const branches = parser.parse();
    const search = searchFor(branches, flags.includes('m'));
    this.#groupCount = parser.groupCount;
    this.#backtracker = new Backtracker(branches, parser.groupCount, flags);
    this.#pattern = search && new Pattern(source, search);
  }

  /** It takes linear time, unless the expression has back-references or anchors that are not at its ends. */
  test(text: string, count: StepCounter): boolean {
    if (!this.#pattern) return this.#backtracker.find(text, 0, count) !== undefined;
    count(text.length);
    return this.#pattern.matches(text, count);
  }

  /** For an expression that does not match the empty string. */
  *matchAll(text: string, count: StepCounter): Generator<RegexMatch> {
    let bounds = this.#backtracker.find(text, 0, count);
    while (bounds) {
      const groups: string[] = [];
      for (let at = 0; at <= 2 * this.#groupCount; at += 2)
        groups.push(bounds[at + 1] < 0 ? '' : text.slice(bounds[at], bounds[at + 1]));
      const [start, end] = bounds;
      yield { start, end, groups };
      bounds = this.#backtracker.find(text, Math.max(end, start + 1), count);
    }
  }
}

/** The automaton matches whole texts, so any text may stand where there is no anchor. */
function searchFor(branches: Branches, isMultiline: boolean): Part | undefined {
  const isAnchor = (term: Term | undefined, kind: string) =>
    !isMultiline && term?.kind === kind && term.min > 0;
  const children = branches.map((terms) => {
    const isAtStart = isAnchor(terms[0], 'start');
    const isAtEnd = isAnchor(terms.at(-1), 'end');
    const inner = terms.slice(isAtStart ? 1 : 0, isAtEnd ? -1 : undefined).map(partFor);
    return joined('sequence', [...(isAtStart ? [] : [ANY_TEXT]), ...inner, ...(isAtEnd ? [] : [ANY_TEXT])]);
  });
  return joined('choice', children);
}

function partFor(term: Term): Part | undefined {
  const { min, max } = term;
  if (term.kind === 'characters') return { min, max, kind: 'leaf', leaf: term.characters };
  if (term.kind !== 'group') return undefined;
  const choice = joined(
    'choice',
    term.branches.map((terms) => joined('sequence', terms.map(partFor))),
  );
  return choice && { ...choice, min, max };
}

function joined(kind: 'sequence' | 'choice', children: (Part | undefined)[]): Part | undefined {
  return children.every((child) => child !== undefined) ? { min: 1, max: 1, kind, children } : undefined;
}
