import type { TreeNode } from '@xml/core/internal/dom';
import { ELEMENT_NODE, nextAfterSubtree, nextInTree } from '@xml/core/internal/dom';
import { declaredPrefix } from '@xml/core/internal/syntax';
import { isInside, isIntact, isOwned, parentOf } from '@xml/tree';
import { type Evaluation, namespaceNodesOf } from './evaluation.js';
import type { AxisName } from './syntax/tree.js';

/** Visits the nodes along an axis, nearest first, until `visit` returns true. It may pass over those not named `local`. */
export type Axis = (
  origin: TreeNode,
  visit: (node: TreeNode) => boolean,
  evaluation: Evaluation,
  local?: string,
) => void;

const ancestor: Axis = (origin, visit) => {
  for (let node = parentOf(origin); node && !visit(node); ) node = parentOf(node);
};

const descendant: Axis = (origin, visit, _, local) => {
  if (isIntact(origin)) return origin.eachDescendant(local, visit);
  if (isOwned(origin)) return;
  let isDone = false;
  const visitInside = (node: TreeNode) => {
    isDone = visit(node);
    return isDone;
  };
  for (let node = origin.firstChild; node !== null && !isDone; ) {
    if ((local === undefined || node.localName === local) && visit(node)) return;
    if (isIntact(node)) node.eachDescendant(local, visitInside);
    node = isIntact(node) ? nextAfterSubtree(node, origin) : nextInTree(node, origin);
  }
};

const withSelf =
  (axis: Axis): Axis =>
  (origin, visit, evaluation, local) => {
    if (!visit(origin)) axis(origin, visit, evaluation, local);
  };

/** An axis on which what comes after a node does not depend on the origin. */
interface Chain {
  first(origin: TreeNode): TreeNode | null;
  next(node: TreeNode): TreeNode | null;
  /** Whether the chain passes this node although it is not on the axis. */
  skips?(origin: TreeNode, node: TreeNode): boolean;
}

const nextSibling = (node: TreeNode) => node.nextSibling;
const previousSibling = (node: TreeNode) => node.previousSibling;

function previousInTree(node: TreeNode): TreeNode | null {
  let previous = isOwned(node) ? null : node.previousSibling;
  while (previous?.lastChild) previous = previous.lastChild;
  return previous ?? parentOf(node);
}

const followingSibling: Chain = { first: nextSibling, next: nextSibling };
const precedingSibling: Chain = { first: previousSibling, next: previousSibling };
const preceding: Chain = { first: previousInTree, next: previousInTree, skips: isInside };
const following: Chain = {
  first(origin) {
    const owner = isOwned(origin) ? parentOf(origin) : null;
    return owner ? nextInTree(owner, null) : nextAfterSubtree(origin, null);
  },
  next: (node) => nextInTree(node, null),
};

export const CHAINS: Readonly<Partial<Record<AxisName, Chain>>> = {
  'following-sibling': followingSibling,
  'preceding-sibling': precedingSibling,
  following,
  preceding,
};

function along({ first, next, skips }: Chain): Axis {
  return (origin, visit) => {
    for (let node = first(origin); node && (skips?.(origin, node) || !visit(node)); ) node = next(node);
  };
}

/** XPath 1.0 §2.2. */
export const AXES: Readonly<Record<AxisName, Axis>> = {
  ancestor,
  'ancestor-or-self': withSelf(ancestor),
  descendant,
  'descendant-or-self': withSelf(descendant),
  self: (origin, visit) => {
    visit(origin);
  },
  parent: (origin, visit) => {
    const parent = parentOf(origin);
    if (parent) visit(parent);
  },
  child: (origin, visit, _, local) => {
    if (isIntact(origin)) return origin.eachChild(local, visit);
    if (isOwned(origin)) return;
    for (let node = origin.firstChild; node !== null; node = node.nextSibling) {
      if ((local === undefined || node.localName === local) && visit(node)) return;
    }
  },
  'following-sibling': along(followingSibling),
  'preceding-sibling': along(precedingSibling),
  following: along(following),
  preceding: along(preceding),
  attribute: (origin, visit, _, local) => {
    if (isIntact(origin)) return origin.eachAttribute(local, visit);
    const { attributes } = origin;
    for (let index = 0; attributes && index < attributes.length; index++) {
      const attribute = attributes[index];
      const mayMatch = local === undefined || attribute.localName === local;
      if (mayMatch && declaredPrefix(attribute.nodeName) === undefined && visit(attribute)) return;
    }
  },
  namespace: (origin, visit, evaluation) => {
    if (origin.nodeType === ELEMENT_NODE) evaluation.once(namespaceNodesOf, origin).some(visit);
  },
};
