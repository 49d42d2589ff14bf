import {
  declaredPrefix,
  ELEMENT_NODE,
  nextAfterSubtree,
  nextInTree,
  type TreeNode,
} from '@xml/core/internal';
import { isOwned, parentOf } from './data-model.js';
import { type Evaluation, namespaceNodesOf } from './evaluation.js';
import type { AxisName } from './syntax/tree.js';

/** Visits the DOM nodes along an axis, nearest first, until `visit` returns true. */
export type Axis = (origin: TreeNode, visit: (node: TreeNode) => boolean, evaluation: Evaluation) => void;

const ancestor: Axis = (origin, visit) => {
  for (let node = parentOf(origin); node && !visit(node); ) node = parentOf(node);
};

const descendant: Axis = (origin, visit) => {
  if (isOwned(origin)) return;
  for (let node = origin.firstChild; node && !visit(node); ) node = nextInTree(node, origin);
};

const withSelf =
  (axis: Axis): Axis =>
  (origin, visit, evaluation) => {
    if (!visit(origin)) axis(origin, visit, evaluation);
  };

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
  child: (origin, visit) => {
    if (isOwned(origin)) return;
    for (let node = origin.firstChild; node && !visit(node); ) node = node.nextSibling;
  },
  'following-sibling': (origin, visit) => {
    for (let node = origin.nextSibling; node && !visit(node); ) node = node.nextSibling;
  },
  'preceding-sibling': (origin, visit) => {
    for (let node = origin.previousSibling; node && !visit(node); ) node = node.previousSibling;
  },
  following: (origin, visit) => {
    const owner = isOwned(origin) ? parentOf(origin) : null;
    let node = owner ? nextInTree(owner, null) : nextAfterSubtree(origin, null);
    while (node && !visit(node)) node = nextInTree(node, null);
  },
  preceding: (origin, visit) => {
    let node = isOwned(origin) ? parentOf(origin) : origin;
    let nextAncestor = node?.parentNode;
    while (node) {
      if (node.previousSibling) {
        node = node.previousSibling;
        while (node.lastChild) node = node.lastChild;
      } else {
        node = node.parentNode;
      }
      if (node === nextAncestor) nextAncestor = node?.parentNode;
      else if (node && visit(node)) return;
    }
  },
  attribute: ({ attributes }, visit) => {
    for (let index = 0; attributes && index < attributes.length; index++) {
      if (declaredPrefix(attributes[index].nodeName) === undefined && visit(attributes[index])) return;
    }
  },
  namespace: (origin, visit, evaluation) => {
    if (origin.nodeType === ELEMENT_NODE) evaluation.once(namespaceNodesOf, origin).some(visit);
  },
};
