// Rows never change. An edit lays links over the nodes on its way from the root, and all else stays as it was read.

import { ATTRIBUTE_NODE } from '@xml/core/internal/dom';
import { childNodesOf } from './data-model.js';
import type { LightNode } from './light-node.js';
import { NodeEdit } from './light-node.js';

/** Marks the node and those around it as changed. */
function open(node: LightNode): NodeEdit {
  const closed: LightNode[] = [];
  for (
    let each: LightNode | null = node;
    each && !each.edit?.isOpen;
    each = each.parentNode ?? each.ownerElement
  )
    closed.push(each);
  for (const parent of closed.reverse()) {
    const children = childNodesOf(parent);
    const { attributes } = parent;
    parent.edit ??= new NodeEdit(null);
    Object.assign(parent.edit, { isOpen: true, attributes });
    for (const attribute of attributes ?? []) attribute.edit = new NodeEdit(parent);
    for (const child of children) link(parent, child, null);
  }
  return node.edit as NodeEdit;
}

function join(parent: LightNode, previous: LightNode | null, next: LightNode | null): void {
  if (previous) (previous.edit as NodeEdit).next = next;
  else (parent.edit as NodeEdit).first = next;
  if (next) (next.edit as NodeEdit).previous = previous;
  else (parent.edit as NodeEdit).last = previous;
}

function link(parent: LightNode, node: LightNode, before: LightNode | null): void {
  node.edit = new NodeEdit(parent);
  join(parent, before ? before.previousSibling : parent.lastChild, node);
  join(parent, node, before);
}

/** Puts in nodes or attributes of another tree. */
export function graft(parent: LightNode, nodes: readonly LightNode[], before: LightNode | null): void {
  const edit = open(parent);
  for (const node of nodes) {
    node.tree.isGraft = true;
    if (node.nodeType !== ATTRIBUTE_NODE) {
      link(parent, node, before);
    } else {
      node.edit = new NodeEdit(parent);
      edit.attributes?.push(node);
    }
  }
}

export function cut(node: LightNode): void {
  const parent = (node.parentNode ?? node.ownerElement) as LightNode;
  const edit = open(parent);
  if (node.nodeType === ATTRIBUTE_NODE)
    edit.attributes = edit.attributes?.filter((each) => each !== node) ?? null;
  else join(parent, node.previousSibling, node.nextSibling);
}

export function changeValue(node: LightNode, value: string): void {
  open(node).value = value;
}
