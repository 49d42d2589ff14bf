import { Automaton, type Step } from '../automaton/automaton.js';
import type { Expression } from '../automaton/expression.js';
import type { StepCounter } from './backtracker.js';
import type { CharacterClass } from './character-class.js';
import { parsePattern } from './parser.js';

/** The code points past this are too many for each state to remember them all. */
const DENSE_CODES = 256;
const MAX_SPARSE_TRANSITIONS = 1000;
/** Following one position costs about as much as reading this many characters. */
const STEPS_PER_POSITION = 50;

class PatternState {
  readonly step: Step<CharacterClass>;
  readonly isKept: boolean;
  readonly dense: (PatternState | undefined)[];
  sparse: Map<number, PatternState> | undefined;

  constructor(step: Step<CharacterClass>, isKept: boolean) {
    this.step = step;
    this.isKept = isKept;
    this.dense = new Array(isKept ? DENSE_CODES : 0);
  }
}

/** The `pattern` facet's regular expression. It takes time in proportion to the text, whatever the pattern. */
export class Pattern {
  readonly source: string;
  readonly #expression: Expression<CharacterClass>;
  #automaton: Automaton<CharacterClass, PatternState> | undefined;

  constructor(source: string, expression = parsePattern(source)) {
    this.source = source;
    this.#expression = expression;
  }

  /** `count` hears of the steps that new states take to make. */
  matches(text: string, count?: StepCounter): boolean {
    this.#automaton ??= new Automaton(this.#expression, (step, isKept) => new PatternState(step, isKept));
    let state = this.#automaton.start;
    for (let index = 0; index < text.length; index++) {
      let code = text.charCodeAt(index);
      if (code >= 0xd800 && code < 0xdc00) code = text.codePointAt(index++) as number;
      const known = code < DENSE_CODES ? state.dense[code] : state.sparse?.get(code);
      const next = known ?? this.#advance(state, code, count);
      if (!next) return false;
      state = next;
    }
    return state.step.mayEnd;
  }

  #advance(state: PatternState, code: number, count: StepCounter | undefined): PatternState | undefined {
    const automaton = this.#automaton as Automaton<CharacterClass, PatternState>;
    const candidates = automaton.next(state.step);
    count?.(STEPS_PER_POSITION * candidates.length);
    const positions = candidates.filter(({ node }) => node.leaf?.has(code));
    if (positions.length === 0) return undefined;
    const next = automaton.stateAt(positions);
    if (!state.isKept || !next.isKept) return next;
    if (code < DENSE_CODES) {
      state.dense[code] = next;
    } else {
      state.sparse ??= new Map();
      if (state.sparse.size < MAX_SPARSE_TRANSITIONS && automaton.reserve(1)) state.sparse.set(code, next);
    }
    return next;
  }
}
