import { ATTRIBUTE_NODE, ELEMENT_NODE, type TreeNode } from '@xml/core/internal';
import { isNode, type LightNode } from '@xml/xpath/internal';
import type { Alternative } from '../xpath/patterns.js';

/** The nodes of a document in order, without the kinds that none of the patterns can match. */
export function allNodes(root: TreeNode, alternatives: readonly Alternative[]): TreeNode[] {
  const types = new Set(alternatives.map(({ test }) => test.nodeType));
  const wantsAttributes = types.has(ATTRIBUTE_NODE) || types.has(undefined);
  const wantsOthers = [...types].some((type) => type !== ELEMENT_NODE && type !== ATTRIBUTE_NODE);
  const nodes = [root];
  const add = (node: TreeNode) => nodes.push(node) < 0;
  (root as LightNode).eachDescendant(undefined, (node) => {
    if (node.nodeType !== ELEMENT_NODE) return wantsOthers && isNode(node) && add(node);
    add(node);
    if (wantsAttributes) (node as LightNode).eachAttribute(undefined, add);
    return false;
  });
  return nodes;
}
