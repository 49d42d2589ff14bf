import type { ExpressionNode } from './expression.js';

/** A leaf, with how many more rounds each counted node around it allows. */
export interface Position<Leaf> {
  readonly node: ExpressionNode<Leaf>;
  /** The least and the most for each such node, outermost first. */
  readonly rounds: readonly number[];
}

const NO_ROUNDS: readonly number[] = [];

/** The children of each node that lead to some leaves. Following only those takes no time for the others. */
export type Routes<Leaf> = ReadonlyMap<ExpressionNode<Leaf>, readonly ExpressionNode<Leaf>[]>;

export function routesTo<Leaf>(leaves: readonly ExpressionNode<Leaf>[]): Routes<Leaf> {
  const routes = new Map<ExpressionNode<Leaf>, ExpressionNode<Leaf>[]>();
  for (const leaf of leaves) {
    routes.set(leaf, []);
    for (let node = leaf; node.parent; node = node.parent) {
      const known = routes.get(node.parent);
      if (known) {
        known.push(node);
        break;
      }
      routes.set(node.parent, [node]);
    }
  }
  return routes;
}

/** Collects the positions that can come next. */
export class Successors<Leaf> {
  readonly positions: Position<Leaf>[] = [];
  /** Whether the input may end instead. */
  mayEnd = false;
  readonly #routes: Routes<Leaf> | undefined;
  readonly #skipsRequired: boolean;
  /** Where nothing is counted, the ways on from a node are the same for all positions inside it. */
  readonly #left = new Set<ExpressionNode<Leaf>>();
  readonly #entered = new Map<ExpressionNode<Leaf>, { from: number; to: number }>();

  /** With `skipsRequired`, it also looks past what is required, to find the way back after an error. */
  constructor(routes: Routes<Leaf> | undefined, skipsRequired: boolean) {
    this.#routes = routes;
    this.#skipsRequired = skipsRequired;
  }

  addStart(root: ExpressionNode<Leaf>): void {
    this.#enter(root, NO_ROUNDS);
    if (root.min === 0) this.mayEnd = true;
  }

  addAfter(position: Position<Leaf>): void {
    let { node, rounds } = position;
    while (true) {
      if (rounds.length === 0) {
        if (this.#left.has(node)) return;
        this.#left.add(node);
      }
      if (node.isCounted) {
        const least = rounds[rounds.length - 2];
        const most = rounds[rounds.length - 1];
        rounds = rounds.slice(0, -2);
        if (most > 0) this.#startRound(node, [...rounds, Math.max(least - 1, 0), most - 1]);
        if (least > 0 && !this.#skipsRequired) return;
      } else if (node.max > 1) {
        this.#startRound(node, rounds);
      }
      const { parent } = node;
      if (!parent) break;
      if (parent.kind === 'sequence' && !this.#enterInTurn(parent, node.index + 1, rounds)) return;
      node = parent;
    }
    this.mayEnd = true;
  }

  #enter(node: ExpressionNode<Leaf>, rounds: readonly number[]): void {
    if (node.max === 0) return;
    this.#startRound(node, node.isCounted ? [...rounds, Math.max(node.min - 1, 0), node.max - 1] : rounds);
  }

  #startRound(node: ExpressionNode<Leaf>, rounds: readonly number[]): void {
    if (this.#routes?.has(node) === false) return;
    if (node.kind === 'leaf') this.positions.push({ node, rounds });
    else if (node.kind === 'sequence') this.#enterInTurn(node, 0, rounds);
    else for (const child of this.#routes?.get(node) ?? node.children) this.#enter(child, rounds);
  }

  /** Returns whether all the children from that index on can be left out. */
  #enterInTurn(sequence: ExpressionNode<Leaf>, from: number, rounds: readonly number[]): boolean {
    const { children, nextRequired } = sequence;
    const to = this.#skipsRequired ? children.length : nextRequired[from];
    const mayPass = to === children.length;
    if (rounds.length === 0) {
      const entered = this.#entered.get(sequence);
      if (entered?.to === to && entered.from <= from) return mayPass;
      this.#entered.set(sequence, { from, to });
    }
    const candidates = this.#routes ? this.#routes.get(sequence) : children.slice(from, to + 1);
    for (const child of candidates ?? []) {
      if (child.index >= from && child.index <= to) this.#enter(child, rounds);
    }
    return mayPass;
  }
}

/** The fewest positions that allow the same input. This is what keeps nested counts from multiplying. */
export function merged<Leaf>(positions: readonly Position<Leaf>[]): readonly Position<Leaf>[] {
  if (positions.length < 2) return positions;
  const byNode = new Map<ExpressionNode<Leaf>, (readonly number[])[]>();
  for (const { node, rounds } of positions) {
    const kept = byNode.get(node) ?? [];
    byNode.set(node, kept);
    absorb(kept, rounds);
  }
  return [...byNode]
    .sort(([a], [b]) => a.id - b.id)
    .flatMap(([node, kept]) => kept.map((rounds) => ({ node, rounds })));
}

function absorb(kept: (readonly number[])[], added: readonly number[]): void {
  let rounds = added;
  for (let index = kept.length - 1; index >= 0; index--) {
    const both = union(kept[index], rounds);
    if (!both) continue;
    rounds = both;
    kept.splice(index, 1);
    // The wider range may now reach one that was passed.
    index = kept.length;
  }
  kept.push(rounds);
}

/** Ranges that allow just what the two do together, if there are such. */
function union(a: readonly number[], b: readonly number[]): readonly number[] | undefined {
  if (covers(a, b)) return a;
  if (covers(b, a)) return b;
  let differing = -1;
  for (let at = 0; at < a.length; at += 2) {
    if (a[at] === b[at] && a[at + 1] === b[at + 1]) continue;
    const isApart = a[at] > b[at + 1] + 1 || b[at] > a[at + 1] + 1;
    if (isApart || differing >= 0) return undefined;
    differing = at;
  }
  const both = [...a];
  both[differing] = Math.min(a[differing], b[differing]);
  both[differing + 1] = Math.max(a[differing + 1], b[differing + 1]);
  return both;
}

function covers(outer: readonly number[], inner: readonly number[]): boolean {
  for (let at = 0; at < outer.length; at += 2) {
    if (outer[at] > inner[at] || outer[at + 1] < inner[at + 1]) return false;
  }
  return true;
}
