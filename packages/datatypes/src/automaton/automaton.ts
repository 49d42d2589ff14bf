import type { Expression } from './expression.js';
import { ExpressionNode } from './expression.js';
import type { Routes } from './positions.js';
import { merged, type Position, routesTo, Successors } from './positions.js';

const MAX_KEPT_STATES = 5000;
/** In positions and transitions, since one state of a wide expression can have thousands of either. */
const MAX_CACHE_SIZE = 100_000;
const NO_ROUTES = new Map<never, never>();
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

  readonly mayEnd: boolean;
}

/**
 * A deterministic automaton whose states are made as input reaches them. It never backtracks, takes ambiguous
 * expressions, and counts rounds in place of copying what repeats.
 */
export class Automaton<Leaf, State> {
  readonly start: State;
  readonly leaves: readonly ExpressionNode<Leaf>[];
  readonly #root: ExpressionNode<Leaf>;
  readonly #create: StateFactory<Leaf, State>;
  readonly #kept = new Map<string, State>();
  #countingStates = 0;
  #cacheSize = 0;

  constructor(expression: Expression<Leaf>, create: StateFactory<Leaf, State>) {
    const nodes: ExpressionNode<Leaf>[] = [];
    this.#root = new ExpressionNode(expression, nodes);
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
    const isKept = this.#kept.size < MAX_KEPT_STATES && this.reserve(last.length);
    const state = this.#state(last, isAtStart, isKept);
    if (isKept) this.#kept.set(key, state);
    if (isCounting) this.#countingStates++;
    return state;
  }

  /** Whether the cache has room for this many more positions or transitions. If so, they are counted. */
  reserve(size: number): boolean {
    if (this.#cacheSize + size > MAX_CACHE_SIZE) return false;
    this.#cacheSize += size;
    return true;
  }

  /** The positions that can come next: all, or those of the leaves given. */
  next(
    { last, isAtStart }: Omit<Step<Leaf>, 'mayEnd'>,
    leaves?: readonly ExpressionNode<Leaf>[],
  ): Position<Leaf>[] {
    return this.#successors(last, isAtStart, leaves && routesTo(leaves), false).positions;
  }

  /** The positions of these leaves that could come next if nothing were required before them. */
  reachable(
    { last, isAtStart }: Omit<Step<Leaf>, 'mayEnd'>,
    leaves: readonly ExpressionNode<Leaf>[],
  ): Position<Leaf>[] {
    return this.#successors(last, isAtStart, routesTo(leaves), true).positions;
  }

  #state(last: readonly Position<Leaf>[], isAtStart: boolean, isKept: boolean): State {
    const { mayEnd } = this.#successors(last, isAtStart, NO_ROUTES, false);
    return this.#create({ last, isAtStart, mayEnd }, isKept);
  }

  #successors(
    last: readonly Position<Leaf>[],
    isAtStart: boolean,
    routes: Routes<Leaf> | undefined,
    skipsRequired: boolean,
  ): Successors<Leaf> {
    const successors = new Successors(routes, skipsRequired);
    if (isAtStart) successors.addStart(this.#root);
    for (const position of last) successors.addAfter(position);
    return successors;
  }
}
