import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  attributesOf,
  COMMENT_NODE,
  contentOf,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isText,
  NAMESPACE_NODE,
  nextInTree,
  PROCESSING_INSTRUCTION_NODE,
} from '@xml/core/internal/dom';
import { isIntact, LightNode } from './light-node.js';

// How XPath 1.0 §5 sees a DOM or a light tree.

/** A node of the namespace axis. The DOM has no such nodes, so these are made for each evaluation. */
export class NamespaceNode implements TreeNode {
  readonly nodeType = NAMESPACE_NODE;
  /** The prefix, or `''` for the default namespace. */
  readonly nodeName: string;
  readonly localName: string;
  /** The URI. */
  readonly nodeValue: string;
  readonly ownerElement: TreeNode;
  readonly parentNode = null;
  readonly firstChild = null;
  readonly lastChild = null;
  readonly nextSibling = null;
  readonly previousSibling = null;

  constructor(ownerElement: TreeNode, prefix: string, uri: string) {
    this.nodeName = prefix;
    this.localName = prefix;
    this.nodeValue = uri;
    this.ownerElement = ownerElement;
  }
}

/** Attributes and namespace nodes have a parent, but are not its children. */
export function isOwned(node: TreeNode): boolean {
  return node.nodeType === ATTRIBUTE_NODE || node.nodeType === NAMESPACE_NODE;
}

export function parentOf(node: TreeNode): TreeNode | null {
  return node.parentNode ?? node.ownerElement ?? null;
}

export function isInside(node: TreeNode, outer: TreeNode): boolean {
  if (node instanceof LightNode && outer instanceof LightNode && node.tree === outer.tree)
    return node.row > outer.row && node.row < outer.tree.endOf(outer.row);
  const beyond = parentOf(outer);
  let ancestor = parentOf(node);
  while (ancestor && ancestor !== outer && ancestor !== beyond) ancestor = parentOf(ancestor);
  return ancestor === outer;
}

export function rootOf(node: TreeNode): TreeNode {
  let root = node;
  for (let parent = parentOf(root); parent; parent = parentOf(root)) root = parent;
  return root;
}

/** Adjacent text and CDATA nodes are one text node, and the first of them stands for it. */
export function isTextNode(node: TreeNode): boolean {
  if (!isText(node) || isText(node.previousSibling)) return false;
  // A stylesheet can make text that is empty and has no parent, and text that is a document's child.
  if (node.parentNode === null) return true;
  return (
    (node.parentNode.nodeType !== DOCUMENT_NODE || node instanceof LightNode) && stringValue(node) !== ''
  );
}

/** xmldom's own parser keeps the XML declaration as an instruction. */
export function isInstruction(node: TreeNode): boolean {
  return node.nodeType === PROCESSING_INSTRUCTION_NODE && node.nodeName !== 'xml';
}

export function isNode(node: TreeNode): boolean {
  const type = node.nodeType;
  if (type === ELEMENT_NODE || type === COMMENT_NODE || node.parentNode === null || isOwned(node))
    return true;
  return isTextNode(node) || isInstruction(node);
}

export function stringValue(node: TreeNode): string {
  if (isIntact(node)) return node.stringValue();
  let text = '';
  if (isText(node)) {
    for (let part: TreeNode | null = node; part && isText(part); part = part.nextSibling)
      text += contentOf(part);
  } else if (node.nodeType === ELEMENT_NODE || (node.firstChild && !isOwned(node))) {
    for (let part = node.firstChild; part; part = nextInTree(part, node)) {
      if (isText(part) && part.parentNode?.nodeType !== DOCUMENT_NODE) text += contentOf(part);
    }
  } else {
    text = contentOf(node);
  }
  return text;
}

/** The value of the attribute with this local name. Like the DOM's `getAttributeNS`, it is `null` if there is none. */
export function attributeValue(element: TreeNode | null | undefined, local: string, uri = ''): string | null {
  const found =
    element &&
    attributesOf(element).find((each) => each.localName === local && (each.namespaceURI ?? '') === uri);
  return found ? contentOf(found) : null;
}

export function childNodesOf<Node extends TreeNode>(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child as Node);
  return children;
}

export function rootElementOf<Node extends TreeNode>(document: Node): Node | undefined {
  return childNodesOf(document).find(({ nodeType }) => nodeType === ELEMENT_NODE);
}

export function nameOf(node: TreeNode): string {
  return node.nodeType === ELEMENT_NODE || isOwned(node) || isInstruction(node) ? node.nodeName : '';
}
