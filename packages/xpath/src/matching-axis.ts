import type { TreeNode } from '@xml/core/internal/dom';
import { AXES, type Axis, CHAINS } from './axes.js';
import type { Evaluation } from './evaluation.js';
import type { AxisName } from './syntax/tree.js';

export type Matcher = (node: TreeNode, evaluation: Evaluation) => boolean;

/** A search that passes more nodes than this is remembered. */
const LONG_SEARCH = 32;

/**
 * Visits only the nodes of an axis that match. Each row of a long list may look for the same far total, so
 * long searches leave shortcuts for the next. That keeps `following-sibling::total[1]` linear.
 */
export function matchingAxis(name: AxisName, matches: Matcher, local: string | undefined): Axis {
  const chain = CHAINS[name];
  if (!chain) {
    const axis = AXES[name];
    return (origin, visit, evaluation) =>
      axis(origin, (node) => matches(node, evaluation) && visit(node), evaluation, local);
  }
  const { first, next, skips } = chain;

  const search = (start: TreeNode | null, evaluation: Evaluation): TreeNode | null => {
    const known = evaluation.shortcuts.get(search);
    let passed = 0;
    let node = start;
    for (; node && !known?.has(node) && !matches(node, evaluation); node = next(node)) passed++;
    const found = node && known?.has(node) ? (known.get(node) as TreeNode | null) : node;
    if (passed > LONG_SEARCH) {
      const shortcuts = known ?? new Map<TreeNode, TreeNode | null>();
      evaluation.shortcuts.set(search, shortcuts);
      for (let step = start; step && step !== node; step = next(step)) shortcuts.set(step, found);
    }
    return found;
  };

  return (origin, visit, evaluation) => {
    let node = search(first(origin), evaluation);
    while (node && (skips?.(origin, node) || !visit(node))) node = search(next(node), evaluation);
  };
}
