import { XmlException } from '@xml/core';
import type { Expression, ExpressionNode, Name, Position, Step } from '@xml/datatypes';
import { Automaton } from '@xml/datatypes';
import { isGroup, type Particle } from '../components/model.js';
import type { ContentModel, ContentState, Leaf } from './content-model.js';
import { LeafIndex } from './leaf-index.js';

/** Groups that each use the next one twice would otherwise double at every step. */
const MAX_PARTICLES = 200_000;

/** How many earlier readings of an element's errors are followed further. */
const MAX_READINGS = 64;

const leafAt = ({ node }: Position<Leaf>) => node.leaf as Leaf;

class OrderedState implements ContentState {
  readonly step: Step<Leaf>;
  readonly leaf: Leaf | undefined;
  readonly mayEnd: boolean;
  readonly isKept: boolean;
  readonly #model: OrderedModel;
  readonly #transitions: Map<Name, OrderedState> | undefined;
  /** Most states are left by one name, most of the time. */
  #lastName: Name | undefined;
  #lastState: OrderedState | undefined;

  constructor(model: OrderedModel, step: Step<Leaf>, isKept: boolean) {
    this.step = step;
    // Where a schema is ambiguous, a declaration goes before a wildcard.
    const position = step.last.find((each) => leafAt(each).term.kind === 'element') ?? step.last[0];
    this.leaf = position && leafAt(position);
    this.mayEnd = step.mayEnd;
    this.isKept = isKept;
    this.#model = model;
    this.#transitions = isKept ? new Map() : undefined;
  }

  after(name: Name): OrderedState | undefined {
    if (name === this.#lastName) return this.#lastState;
    const next = this.#transitions?.get(name) ?? this.#advance(name);
    if (next?.isKept) {
      this.#lastName = name;
      this.#lastState = next;
    }
    return next;
  }

  expected(): Leaf[] {
    return this.#model.automaton
      .next(this.step)
      .sort((a, b) => a.node.id - b.node.id)
      .map(leafAt);
  }

  #advance(name: Name): OrderedState | undefined {
    const { automaton } = this.#model;
    const nodes = this.#model.nodesMatching(name);
    const positions = nodes.length > 0 ? automaton.next(this.step, nodes) : [];
    if (positions.length === 0) return undefined;
    const next = automaton.stateAt(positions);
    if (this.isKept && next.isKept && automaton.reserve(1)) this.#transitions?.set(name, next);
    return next;
  }
}

/** cvc-particle and cvc-model-group, for sequences and choices. */
export class OrderedModel implements ContentModel {
  readonly automaton: Automaton<Leaf, OrderedState>;
  readonly start: ContentState;
  readonly leaves: readonly Leaf[];
  readonly index: LeafIndex;

  constructor(particle: Particle) {
    const expression = expressionOf(particle, { count: 0 });
    this.automaton = new Automaton(expression, (step, isKept) => new OrderedState(this, step, isKept));
    this.start = this.automaton.start;
    this.leaves = this.automaton.leaves.map(({ leaf }) => leaf as Leaf);
    this.index = new LeafIndex(this.leaves);
  }

  nodesMatching(name: Name): ExpressionNode<Leaf>[] {
    return this.index.matching(name).map((index) => this.automaton.leaves[index]);
  }

  afterAny({ step }: OrderedState): ContentState {
    return this.#widened(step, this.automaton.next(step));
  }

  afterGap({ step }: OrderedState, name: Name): ContentState | undefined {
    const positions = this.automaton.reachable(step, this.nodesMatching(name));
    return positions.length > 0 ? this.#widened(step, positions) : undefined;
  }

  afterReturn({ step }: OrderedState, name: Name): ContentState {
    return this.#widened(
      step,
      this.automaton.reachable({ last: [], isAtStart: true }, this.nodesMatching(name)),
    );
  }

  comesBefore(first: Name, second: Name): boolean {
    const last = this.#nodesFor(first).at(-1);
    const [later] = this.#nodesFor(second);
    if (!last || !later || last.id >= later.id) return false;
    // The nodes around the later one that also start before the other hold them both.
    let common = later;
    while (common.id > last.id) common = common.parent as ExpressionNode<Leaf>;
    return common.kind === 'sequence';
  }

  mayRepeat(name: Name): boolean {
    const nodes = this.#nodesFor(name);
    for (let node: ExpressionNode<Leaf> | undefined = nodes[0]; node; node = node.parent)
      if (node.max > 1) return true;
    return nodes.length > 1;
  }

  #nodesFor(name: Name): ExpressionNode<Leaf>[] {
    return this.index.declaring(name).map((index) => this.automaton.leaves[index]);
  }

  #widened(step: Step<Leaf>, positions: readonly Position<Leaf>[]): ContentState {
    const { last } = step;
    const readings = last.length > MAX_READINGS ? [last[0], ...last.slice(1 - MAX_READINGS)] : last;
    return this.automaton.stateAt([...readings, ...positions], step.isAtStart);
  }
}

function expressionOf(particle: Particle, size: { count: number }): Expression<Leaf> {
  if (++size.count > MAX_PARTICLES) {
    const message = `A content model has more than ${MAX_PARTICLES} particles once its groups are written out.`;
    throw new XmlException('SCHEMA_INVALID', message);
  }
  const { min, max, term } = particle;
  if (!isGroup(term)) return { min, max, kind: 'leaf', leaf: particle as Leaf };
  const children = term.particles.map((child) => expressionOf(child, size));
  return { min, max, kind: term.kind === 'choice' ? 'choice' : 'sequence', children };
}
