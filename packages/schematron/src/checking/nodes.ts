import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, ELEMENT_NODE } from '@xml/core/internal/dom';
import type { LightNode } from '@xml/tree';
import { isNode } from '@xml/tree';
import type { Alternative } from '@xml/xpath/internal/v2';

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
