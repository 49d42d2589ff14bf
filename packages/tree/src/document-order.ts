import type { TreeNode } from '@xml/core/internal/dom';
import { attributesOf, NAMESPACE_NODE } from '@xml/core/internal/dom';
import { isOwned, parentOf } from './data-model.js';
import { LightNode } from './light-node.js';

/** How far to look along the siblings before numbering them all. */
const NEARBY = 8;

/** Sorts nodes. It numbers only the siblings that it must compare, and lives for one evaluation. */
export class DocumentOrder {
  readonly #positions = new Map<TreeNode, number>();

  /** Sorts the list in place, and drops repeats. */
  arrange(nodes: TreeNode[]): TreeNode[] {
    if (
      nodes.length < 2 ||
      nodes.every((node, index) => index === 0 || this.#compare(nodes[index - 1], node) < 0)
    )
      return nodes;
    return nodes
      .sort((a, b) => this.#compare(a, b))
      .filter((node, index) => index === 0 || node !== nodes[index - 1]);
  }

  #compare(first: TreeNode, second: TreeNode): number {
    if (first === second) return 0;
    if (first instanceof LightNode && second instanceof LightNode) {
      if (first.tree === second.tree) return first.row - second.row;
      if (!first.tree.isGraft && !second.tree.isGraft) return first.tree.id - second.tree.id;
    }
    let a = first;
    let b = second;
    const deeper = depthOf(a) - depthOf(b);
    for (let steps = deeper; steps > 0; steps--) a = parentOf(a) as TreeNode;
    for (let steps = deeper; steps < 0; steps++) b = parentOf(b) as TreeNode;
    if (a === b) return deeper;
    while (parentOf(a) !== parentOf(b)) {
      a = parentOf(a) as TreeNode;
      b = parentOf(b) as TreeNode;
    }
    return this.#compareSiblings(a, b);
  }

  #compareSiblings(a: TreeNode, b: TreeNode): number {
    const byKind = rankOf(a) - rankOf(b);
    if (byKind !== 0) return byKind;
    if (a.nodeType === NAMESPACE_NODE) return a.nodeName < b.nodeName ? -1 : 1;
    let after = a.nextSibling;
    let before = a.previousSibling;
    for (let distance = 0; distance < NEARBY; distance++) {
      if (after === b) return -1;
      if (before === b) return 1;
      after = after?.nextSibling ?? null;
      before = before?.previousSibling ?? null;
    }
    return this.#positionOf(a) - this.#positionOf(b);
  }

  #positionOf(node: TreeNode): number {
    const positions = this.#positions;
    if (!positions.has(node)) {
      const parent = parentOf(node);
      // Nodes of different documents keep the order in which they were met.
      if (!parent) positions.set(node, positions.size);
      else if (isOwned(node))
        for (const attribute of attributesOf(parent)) positions.set(attribute, positions.size);
      else
        for (let child = parent.firstChild; child; child = child.nextSibling)
          positions.set(child, positions.size);
    }
    return positions.get(node) as number;
  }
}

function depthOf(node: TreeNode): number {
  let depth = 0;
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) depth++;
  return depth;
}

function rankOf(node: TreeNode): number {
  if (node.nodeType === NAMESPACE_NODE) return 0;
  return isOwned(node) ? 1 : 2;
}
