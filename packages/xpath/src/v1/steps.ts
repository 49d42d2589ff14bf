import type { TreeNode } from '@xml/core/internal/dom';
import { isInside } from '@xml/tree';
import { AXES, CHAINS } from '../axes.js';
import type { Evaluation } from '../evaluation.js';
import type { Matcher } from '../matching-axis.js';
import { matchingAxis } from '../matching-axis.js';
import type { AxisName, Step } from '../syntax/tree.js';
import { REVERSE_AXES } from '../syntax/tree.js';
import type { NodeSet } from '../values.js';
import { asBoolean } from '../values.js';
import { booleanOf, type Compiled } from './compiled.js';
import { matcherFor, requiredName } from './node-tests.js';

/** With `needsOne`, the caller only asks whether there is any node. */
export type RunStep = (origins: NodeSet, evaluation: Evaluation, needsOne: boolean) => NodeSet;

/** From origins in document order, these give nodes in document order and no node twice. */
const ORDERED_AXES: readonly AxisName[] = ['self', 'attribute', 'namespace'];

export function isPositional({ type, usesPosition }: Compiled): boolean {
  return usesPosition || type === 'number' || type === 'unknown';
}

/** XPath 1.0 §2.4. */
export function applyPredicates(
  nodes: NodeSet,
  predicates: readonly Compiled[],
  evaluation: Evaluation,
): NodeSet {
  let kept = nodes;
  for (const { run } of predicates) {
    const size = kept.length;
    kept = kept.filter((node, index) => {
      const value = run(node, evaluation, index + 1, size);
      return typeof value === 'number' ? value === index + 1 : asBoolean(value);
    });
  }
  return kept;
}

export function compileStep(step: Step, predicates: readonly Compiled[]): RunStep {
  // Predicates that ignore position are tested during the walk, so that it can stop early.
  const firstPositional = predicates.findIndex(isPositional);
  const matches = withConditions(
    matcherFor(step),
    firstPositional < 0 ? predicates : predicates.slice(0, firstPositional),
  );
  if (firstPositional < 0) return compilePlainStep(step.axis, matches, requiredName(step));

  const positional = predicates.slice(firstPositional);
  const axis = matchingAxis(step.axis, matches, requiredName(step));
  const isReverse = REVERSE_AXES.includes(step.axis);
  const [{ usesNode, usesPosition, run }] = positional;
  return (origins, evaluation) => {
    if (origins.length === 0) return origins;
    const fixed = usesNode || usesPosition ? undefined : run(origins[0], evaluation, 1, 1);
    const limit = typeof fixed === 'number' ? fixed : Infinity;
    const found: TreeNode[] = [];
    let candidates: TreeNode[] = [];
    const visit = (node: TreeNode) => candidates.push(node) >= limit;
    for (const origin of origins) {
      axis(origin, visit, evaluation);
      if (candidates.length === 0) continue;
      for (const node of applyPredicates(candidates, positional, evaluation)) found.push(node);
      candidates = [];
    }
    if (origins.length > 1) return evaluation.order.arrange(found);
    return isReverse ? found.reverse() : found;
  };
}

function withConditions(matches: Matcher, predicates: readonly Compiled[]): Matcher {
  const conditions = predicates.map(booleanOf);
  if (conditions.length === 0) return matches;
  return (node, evaluation) => {
    if (!matches(node, evaluation)) return false;
    for (const holds of conditions) if (!holds(node, evaluation, 1, 1)) return false;
    return true;
  };
}

function compilePlainStep(name: AxisName, matches: Matcher, local: string | undefined): RunStep {
  const axis = AXES[name];
  const chain = CHAINS[name] && matchingAxis(name, matches, local);
  const isReverse = REVERSE_AXES.includes(name);
  const isOrdered = ORDERED_AXES.includes(name);
  const overlaps = !isOrdered && name !== 'child';
  return (origins, evaluation, needsOne) => {
    const found: TreeNode[] = [];
    const collect = (node: TreeNode) => matches(node, evaluation) && found.push(node) > 0 && needsOne;
    if (origins.length === 1) {
      if (chain) chain(origins[0], (node) => found.push(node) > 0 && needsOne, evaluation);
      else axis(origins[0], collect, evaluation, local);
      return isReverse ? found.reverse() : found;
    }
    const visit = overlaps ? untilSeen(collect) : collect;
    // The children of origins that lie side by side come in order.
    let isInOrder = !overlaps;
    let previous: TreeNode | undefined;
    // All that precedes any origin precedes the last.
    for (const origin of name === 'preceding' ? origins.slice(-1) : origins) {
      if (isInOrder && !isOrdered && previous) isInOrder = !isInside(origin, previous);
      previous = origin;
      // A walk must see all nodes to notice that it has met an earlier one.
      axis(origin, visit, evaluation, overlaps ? undefined : local);
      if (needsOne && found.length > 0) return found;
    }
    return isInOrder ? found : evaluation.order.arrange(found);
  };
}

/** Once a walk meets an earlier one, all the rest has been seen. That keeps long lists linear. */
function untilSeen(visit: (node: TreeNode) => boolean): (node: TreeNode) => boolean {
  const seen = new Set<TreeNode>();
  return (node) => {
    if (seen.has(node)) return true;
    seen.add(node);
    return visit(node);
  };
}

const UPWARD_AXES: readonly AxisName[] = ['parent', 'ancestor', 'ancestor-or-self'];

export const goesUp = ({ axis }: Step): boolean => UPWARD_AXES.includes(axis);

export function inTurn(steps: readonly RunStep[]): RunStep {
  if (steps.length === 1) return steps[0];
  return (origins, evaluation, needsOne) => {
    let nodes = origins;
    for (let index = 0; index < steps.length; index++)
      nodes = steps[index](nodes, evaluation, needsOne && index === steps.length - 1);
    return nodes;
  };
}

/** In `a[@id = ../b/@ref]`, all siblings come to one parent, so the way down from there is gone once. */
export function oncePerOrigin(step: RunStep): RunStep {
  const all = (origin: TreeNode, evaluation: Evaluation) => step([origin], evaluation, false);
  const one = (origin: TreeNode, evaluation: Evaluation) => step([origin], evaluation, true);
  return (origins, evaluation, needsOne) =>
    origins.length === 1
      ? evaluation.once(needsOne ? one : all, origins[0])
      : step(origins, evaluation, needsOne);
}
