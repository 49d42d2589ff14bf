import type { XmlHandler } from '../handler.js';
import { declaredPrefix } from '../syntax/namespaces.js';

export const ELEMENT_NODE = 1;
export const ATTRIBUTE_NODE = 2;
export const TEXT_NODE = 3;
export const CDATA_NODE = 4;
export const PROCESSING_INSTRUCTION_NODE = 7;
export const COMMENT_NODE = 8;
export const DOCUMENT_NODE = 9;
export const DOCTYPE_NODE = 10;
export const FRAGMENT_NODE = 11;
/** The number that DOM Level 3 XPath gives to the nodes of the namespace axis. */
export const NAMESPACE_NODE = 13;

/** A node of any W3C DOM: xmldom's, a browser's or xmlbuilder2's. It needs no DOM types in your project. */
export interface DomNode {
  /** The DOM's number for the kind of node, such as 1 for an element. */
  readonly nodeType: number;
  /** The name with its prefix, or one such as `#text`. */
  readonly nodeName: string;
}

/** The part of the W3C DOM that we read. Which fields a node has depends on its type. */
export interface TreeNode extends DomNode {
  readonly nodeValue: string | null;
  readonly localName?: string | null;
  readonly prefix?: string | null;
  readonly namespaceURI?: string | null;
  readonly parentNode: TreeNode | null;
  readonly firstChild: TreeNode | null;
  readonly lastChild: TreeNode | null;
  readonly nextSibling: TreeNode | null;
  readonly previousSibling: TreeNode | null;
  readonly ownerElement?: TreeNode | null;
  readonly attributes?: ArrayLike<TreeNode> | null;
  /** The value of an attribute. */
  readonly value?: string;
  /** The content of text, a comment or a processing instruction. */
  readonly data?: string;
  readonly publicId?: string | null;
  readonly systemId?: string | null;
  readonly internalSubset?: string | null;
  /** A light tree's element reports what is inside it far faster than a walk can. Returns whether it did. */
  replayContent?(handler: XmlHandler, skip: ReadonlySet<TreeNode> | undefined): boolean;
}

export function isDomNode(value: unknown): value is TreeNode {
  const node = value as
    | { nodeType?: unknown; cloneNode?: unknown; replayContent?: unknown }
    | null
    | undefined;
  // A method tells a node from data that happens to have a `nodeType` key.
  return typeof node?.nodeType === 'number' && typeof (node.cloneNode ?? node.replayContent) === 'function';
}

export function isText(node: TreeNode | null): boolean {
  return node !== null && isTextType(node.nodeType);
}

export function isTextType(nodeType: number): boolean {
  return nodeType === TEXT_NODE || nodeType === CDATA_NODE;
}

/** The node's own content. xmldom lets `nodeValue` go stale when `data` or `value` is assigned. */
export function contentOf(node: TreeNode): string {
  return (node.nodeType === ATTRIBUTE_NODE ? node.value : node.data) ?? node.nodeValue ?? '';
}

export function attributesOf(node: TreeNode): TreeNode[] {
  const list: TreeNode[] = [];
  const { attributes } = node;
  for (let index = 0; attributes && index < attributes.length; index++) list.push(attributes[index]);
  return list;
}

/** The node after this one in document order, within `root`. */
export function nextInTree(node: TreeNode, root: TreeNode | null): TreeNode | null {
  return node.firstChild ?? nextAfterSubtree(node, root);
}

export function nextAfterSubtree(node: TreeNode, root: TreeNode | null): TreeNode | null {
  for (let step: TreeNode | null = node; step !== null && step !== root; step = step.parentNode) {
    if (step.nextSibling !== null) return step.nextSibling;
  }
  return null;
}

/** The element and the elements around it, innermost first, up to and with `last`. */
export function selfAndAncestors(node: TreeNode | null, last?: TreeNode): TreeNode[] {
  const elements: TreeNode[] = [];
  for (let step = node; step?.nodeType === ELEMENT_NODE; step = step === last ? null : step.parentNode) {
    elements.push(step);
  }
  return elements;
}

/** The prefixes that these elements declare or use. An earlier element wins. `''` is the default namespace. */
export function namespacesOf(elements: readonly TreeNode[]): Map<string, string> {
  const found = new Map<string, string>();
  const add = (prefix: string, uri: string) => found.has(prefix) || found.set(prefix, uri);
  for (const element of elements) {
    if (element.namespaceURI) add(element.prefix ?? '', element.namespaceURI);
    for (const attribute of attributesOf(element)) {
      const prefix = declaredPrefix(attribute.nodeName);
      if (prefix !== undefined) add(prefix, contentOf(attribute));
      else if (attribute.prefix && attribute.namespaceURI) add(attribute.prefix, attribute.namespaceURI);
    }
    if (leavesDefaultNamespace(element)) add('', '');
  }
  return found;
}

/** An element in no namespace, other than one that was made without namespaces inside another such. */
export function leavesDefaultNamespace(element: TreeNode): boolean {
  const isBare = (node: TreeNode | null) =>
    node?.nodeType === ELEMENT_NODE && !node.namespaceURI && !node.nodeName.includes(':');
  return isBare(element) && !isBare(element.parentNode);
}
