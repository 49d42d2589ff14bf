import { type Expression, Node } from './expression.js';
import { merged, type Position, Successors } from './positions.js';

const MAX_KEPT_STATES = 5000;
/** A count to 50,000 passes through as many states, each of which is used once. */
const MAX_KEPT_COUNTING_STATES = 1000;

/** Makes the user's own kind of state, which can remember its transitions if `isKept`. */
type StateFactory<Leaf, State> = (step: Step<Leaf>, isKept: boolean) => State;

/** All the ways in which the input so far fits the expression. */
export interface Step<Leaf> {
  /** The positions that the last input may have had. */
  readonly last: readonly Position<Leaf>[];
  /** Whether it may also be that nothing is read yet. */
  readonly isAtStart: boolean;
  readonly next: readonly Position<Leaf>[];
  readonly mayEnd: boolean;
}

/**
 * A deterministic automaton whose states are made as input reaches them. It never backtracks, takes ambiguous
 * expressions, and counts rounds in place of copying what repeats.
 */
export class Automaton<Leaf, State> {
  readonly start: State;
  readonly leaves: readonly Node<Leaf>[];
  readonly #root: Node<Leaf>;
  readonly #create: StateFactory<Leaf, State>;
  readonly #kept = new Map<string, State>();
  #countingStates = 0;

  constructor(expression: Expression<Leaf>, create: StateFactory<Leaf, State>) {
    const nodes: Node<Leaf>[] = [];
    this.#root = new Node(expression, nodes);
    this.leaves = nodes.filter(({ kind }) => kind === 'leaf');
    this.#create = create;
    this.start = this.stateAt([], true);
  }

  stateAt(positions: readonly Position<Leaf>[], isAtStart = false): State {
    const last = merged(positions);
    const isCounting = last.some(({ rounds }) => rounds.length > 0);
    if (isCounting && this.#countingStates >= MAX_KEPT_COUNTING_STATES)
      return this.#state(last, isAtStart, false);
    const key = `${isAtStart} ${last.map(({ node, rounds }) => `${node.id}:${rounds}`).join(' ')}`;
    const known = this.#kept.get(key);
    if (known) return known;
    const isKept = this.#kept.size < MAX_KEPT_STATES;
    const state = this.#state(last, isAtStart, isKept);
    if (isKept) this.#kept.set(key, state);
    if (isCounting) this.#countingStates++;
    return state;
  }

  /** The positions that could come next if nothing were required before them. */
  reachableFrom({ last, isAtStart }: Pick<Step<Leaf>, 'last' | 'isAtStart'>): readonly Position<Leaf>[] {
    return this.#successors(last, isAtStart, true).positions;
  }

  #state(last: readonly Position<Leaf>[], isAtStart: boolean, isKept: boolean): State {
    const { positions, mayEnd } = this.#successors(last, isAtStart, false);
    return this.#create({ last, isAtStart, next: positions, mayEnd }, isKept);
  }

  #successors(last: readonly Position<Leaf>[], isAtStart: boolean, skipsRequired: boolean): Successors<Leaf> {
    const successors = new Successors<Leaf>(skipsRequired);
    if (isAtStart) successors.addStart(this.#root);
    for (const position of last) successors.addAfter(position);
    return successors;
  }
}
