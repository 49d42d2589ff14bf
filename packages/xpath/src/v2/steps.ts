import type { TreeNode } from '@xml/core/internal/dom';
import { ELEMENT_NODE, PROCESSING_INSTRUCTION_NODE } from '@xml/core/internal/dom';
import { LightNode } from '@xml/tree';
import { matchingAxis } from '../matching-axis.js';
import type { AxisName, NodeTest } from '../syntax/tree.js';
import { REVERSE_AXES } from '../syntax/tree.js';
import { type Compiled, DocumentIndex, type Focus, testOf, USES, usesOf } from './context.js';
import { append, appendCounted } from './operators.js';
import { isNumeric } from './values/casts.js';
import { compare } from './values/comparisons.js';
import { EMPTY, type Item, isNodeItem, plain, raise, type Sequence, truthOf } from './values/items.js';
import { nodeTestFor } from './values/sequence-types.js';

/** What follows a slash. */
export interface Step {
  /** With `needsOne`, the caller only asks whether there is any node. */
  from(origins: readonly TreeNode[], focus: Focus, needsOne: boolean): Sequence;
  readonly type: Compiled['type'];
  /** What it needs from outside its path. */
  readonly uses: number;
}

/** The item and its position are the step's own. Its root is that of the path, unless the path leaves that. */
export const outerUses = (uses: number): number => uses & (USES.local | USES.run);

export const isPositional = ({ type, uses }: Compiled): boolean =>
  type === 'any' || (uses & USES.position) !== 0;

/** §3.2.2. */
export function filtered<T extends Item>(
  items: readonly T[],
  predicates: readonly Compiled[],
  outer: Focus,
): readonly T[] {
  let kept = items;
  for (const predicate of predicates) {
    if (kept.length === 0) break;
    const { run, test, type, uses } = predicate;
    const focus = outer.inner(kept.length);
    if (type === 'any' && (uses & (USES.item | USES.position | USES.root)) === 0) {
      const value = run(focus);
      const place = positionIn(value);
      const item = typeof place === 'bigint' ? kept[Number(place) - 1] : undefined;
      if (typeof place === 'bigint') kept = item === undefined ? [] : [item];
      else kept = kept.filter((_, index) => holdsAt(value, index + 1));
      continue;
    }
    outer.state.spend(kept.length);
    kept = kept.filter((item, index) => {
      focus.item = item;
      focus.position = index + 1;
      return test && type !== 'any' ? test(focus) : holdsAt(run(focus), index + 1);
    });
  }
  return kept;
}

function positionIn(value: Sequence): Item | undefined {
  const atom = value.length === 1 && !isNodeItem(value[0]) ? plain(value[0]) : undefined;
  return atom !== undefined && isNumeric(atom) ? atom : undefined;
}

function holdsAt(value: Sequence, position: number): boolean {
  const place = positionIn(value);
  return place === undefined ? truthOf(value) : compare(plain(place), BigInt(position), false) === 0;
}

type Walk = (origin: TreeNode, visit: (node: TreeNode) => boolean, focus: Focus) => void;

/** The axis of XPath 1.0, with a short cut through the document's index where a name allows it. */
function walkFor(name: AxisName, test: NodeTest): Walk {
  const matches = nodeTestFor(test);
  const local = test.nodeType === ELEMENT_NODE ? test.local : undefined;
  const axis = matchingAxis(
    name,
    matches,
    test.nodeType === PROCESSING_INSTRUCTION_NODE ? undefined : test.local,
  );
  if (local === undefined || (name !== 'child' && name !== 'descendant'))
    return (origin, visit, { state }) => axis(origin, visit, state.evaluation);
  return (origin, visit, { state }) => {
    if (!DocumentIndex.isLarge(origin) || (name === 'descendant' && origin.row > 0))
      return axis(origin, visit, state.evaluation);
    const index = state.indexOf(origin);
    for (const node of name === 'child' ? index.children(origin, local) : index.descendants(local))
      if (matches(node) && visit(node)) return;
  };
}

/** `wanted` is the position that the first positional predicate names, if it is a plain number. */
export function axisStep(
  axis: AxisName,
  test: NodeTest,
  predicates: readonly Compiled[],
  wanted = Infinity,
): Step {
  const walk = walkFor(axis, test);
  const isReverse = REVERSE_AXES.includes(axis);
  const goesDown = axis.startsWith('descendant');
  // Predicates that ignore position are tested during the walk, so that it can stop early.
  const firstPositional = predicates.findIndex(isPositional);
  const conditions = (firstPositional < 0 ? predicates : predicates.slice(0, firstPositional)).map(testOf);
  const positional = predicates.slice(conditions.length);
  const from: Step['from'] = (origins, outer, needsOne) => {
    const focus = conditions.length > 0 ? outer.inner() : outer;
    const enough = needsOne ? 1 : Infinity;
    const limit = positional.length > 0 ? wanted : enough;
    let visits = 0;
    let found: TreeNode[] = [];
    const visit = (node: TreeNode) => {
      visits++;
      for (const holds of conditions) {
        focus.item = node;
        if (!holds(focus)) return false;
      }
      return found.push(node) >= limit;
    };
    const all = positional.length > 0 ? [] : found;
    for (const origin of origins) {
      walk(origin, visit, outer);
      // A walk down also passes the nodes that do not match.
      outer.state.spend(
        1 +
          visits +
          (goesDown && origin instanceof LightNode ? (origin.tree.endOf(origin.row) - origin.row) >> 6 : 0),
      );
      visits = 0;
      if (found !== all && found.length > 0) {
        append(all, filtered(found, positional, outer));
        found = [];
      }
      if (needsOne && all.length > 0) return all;
    }
    if (origins.length > 1) return outer.state.arrange(all);
    return isReverse ? all.reverse() : all;
  };
  return { from, type: 'nodes', uses: outerUses(usesOf(predicates)) };
}

/** Any other expression as a step, §3.2. */
export function mappingStep({ run, type, uses }: Compiled): Step {
  const from: Step['from'] = (origins, outer) => {
    const focus = outer.inner(origins.length);
    const items: Item[] = [];
    for (let index = 0; index < origins.length; index++) {
      focus.item = origins[index];
      focus.position = index + 1;
      appendCounted(items, run(focus), focus);
    }
    if (items.length === 0) return EMPTY;
    if (items.every(isNodeItem)) return outer.state.arrange(items);
    return items.some(isNodeItem)
      ? raise('XPTY0018', 'The last step of a path gives both nodes and values')
      : items;
  };
  return { from, type, uses: outerUses(uses) };
}
