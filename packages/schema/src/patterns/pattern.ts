import { Automaton, type Step } from '../automaton/automaton.js';
import type { Expression } from '../automaton/expression.js';
import { parsePattern } from './parser.js';

/** The code points past this are too many for each state to remember them all. */
const DENSE_CODES = 256;
const MAX_SPARSE_TRANSITIONS = 1000;

class PatternState {
  readonly step: Step<string>;
  readonly isKept: boolean;
  readonly dense: (PatternState | undefined)[];
  sparse: Map<number, PatternState> | undefined;

  constructor(step: Step<string>, isKept: boolean) {
    this.step = step;
    this.isKept = isKept;
    this.dense = new Array(isKept ? DENSE_CODES : 0);
  }
}

/** The `pattern` facet's regular expression. It takes time in proportion to the text, whatever the pattern. */
export class Pattern {
  readonly source: string;
  readonly #expression: Expression<string>;
  readonly #classes = new Map<string, RegExp>();
  #automaton: Automaton<string, PatternState> | undefined;

  constructor(source: string) {
    this.source = source;
    this.#expression = parsePattern(source);
  }

  matches(text: string): boolean {
    this.#automaton ??= new Automaton(this.#expression, (step, isKept) => new PatternState(step, isKept));
    let state = this.#automaton.start;
    for (let index = 0; index < text.length; index++) {
      let code = text.charCodeAt(index);
      if (code >= 0xd800 && code < 0xdc00) code = text.codePointAt(index++) as number;
      const known = code < DENSE_CODES ? state.dense[code] : state.sparse?.get(code);
      const next = known ?? this.#advance(state, code);
      if (!next) return false;
      state = next;
    }
    return state.step.mayEnd;
  }

  #advance(state: PatternState, code: number): PatternState | undefined {
    const character = String.fromCodePoint(code);
    const positions = state.step.next.filter(({ node }) =>
      this.#classOf(node.leaf as string).test(character),
    );
    if (positions.length === 0) return undefined;
    const next = (this.#automaton as Automaton<string, PatternState>).stateAt(positions);
    if (!state.isKept || !next.isKept) return next;
    if (code < DENSE_CODES) {
      state.dense[code] = next;
    } else {
      state.sparse ??= new Map();
      if (state.sparse.size < MAX_SPARSE_TRANSITIONS) state.sparse.set(code, next);
    }
    return next;
  }

  #classOf(source: string): RegExp {
    const known = this.#classes.get(source) ?? new RegExp(source, 'u');
    this.#classes.set(source, known);
    return known;
  }
}
