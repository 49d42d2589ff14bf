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
  namespacesOf,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { declaredPrefix } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { stringValue } from '@xml/tree';
import type { Item } from '@xml/xpath/internal/v2';

export type Namespace = readonly [prefix: string, uri: string];

export const NO_NAMESPACES: readonly Namespace[] = [];

/** Is told how many characters are added. */
export type Meter = (characters: number) => void;

/** Where instructions write. */
export interface Sink {
  /** Whether it leads to a result, and not to a variable or a function's value. */
  readonly isFinal: boolean;
  startDocument(): void;
  endDocument(): void;
  startElement(name: string, uri: string, namespaces: readonly Namespace[]): void;
  endElement(): void;
  namespace(prefix: string, uri: string): void;
  attribute(name: string, uri: string, value: string): void;
  /** Raw text is not escaped in the output. */
  text(text: string, isRaw: boolean): void;
  comment(text: string): void;
  processingInstruction(target: string, data: string): void;
  /** Adds an item itself, as far as the sink can hold one. */
  item(item: Item): void;
  copy(item: Item, withNamespaces: boolean): void;
}

export const ownAttributes = (node: TreeNode): TreeNode[] =>
  attributesOf(node).filter(({ nodeName }) => declaredPrefix(nodeName) === undefined);

function declaredOn({ tree, row }: LightNode): readonly Namespace[] {
  let found = NO_NAMESPACES;
  for (let each = row + 1; tree.typeAt(each) === ATTRIBUTE_NODE; each++) {
    const prefix = declaredPrefix(tree.nameAt(each).nodeName);
    if (prefix !== undefined) found = [...found, [prefix, tree.valueAt(each)]];
  }
  return found;
}

const inScope = new WeakMap<LightNode, readonly Namespace[]>();

export function namespacesInScope(element: LightNode): readonly Namespace[] {
  const parent = element.parentNode;
  let outer = NO_NAMESPACES;
  if (parent?.nodeType === ELEMENT_NODE) {
    outer =
      inScope.get(parent) ??
      [...namespacesOf(selfAndAncestors(parent))].filter(([, uri]) => uri !== '').reverse();
    inScope.set(parent, outer);
  }
  const own = declaredOn(element);
  const all = own.length === 0 ? outer : [...new Map([...outer, ...own])].filter(([, uri]) => uri !== '');
  if (element.firstChild) inScope.set(element, all);
  return all;
}

/** Writes a node with all that is inside it. */
export function writeNode(top: TreeNode, out: Sink, withNamespaces: boolean): void {
  for (let node = top; ; node = node.nextSibling as TreeNode) {
    for (; ; node = node.firstChild) {
      writeStart(node, node === top, out, withNamespaces);
      if (!node.firstChild) break;
    }
    for (; ; node = node.parentNode as TreeNode) {
      if (node.nodeType === ELEMENT_NODE) out.endElement();
      if (node.nodeType === DOCUMENT_NODE) out.endDocument();
      if (node === top) return;
      if (node.nextSibling) break;
    }
  }
}

function writeStart(node: TreeNode, isTop: boolean, out: Sink, withNamespaces: boolean): void {
  const { nodeType, nodeName } = node;
  if (nodeType === ELEMENT_NODE) {
    const namespacesOfNode = isTop ? namespacesInScope : declaredOn;
    out.startElement(
      nodeName,
      node.namespaceURI ?? '',
      withNamespaces ? namespacesOfNode(node as LightNode) : NO_NAMESPACES,
    );
    for (const attribute of ownAttributes(node))
      out.attribute(attribute.nodeName, attribute.namespaceURI ?? '', contentOf(attribute));
  } else if (isText(node)) out.text(isTop ? stringValue(node) : contentOf(node), false);
  else if (nodeType === ATTRIBUTE_NODE) out.attribute(nodeName, node.namespaceURI ?? '', contentOf(node));
  else if (nodeType === DOCUMENT_NODE) out.startDocument();
  else if (nodeType === COMMENT_NODE) out.comment(contentOf(node));
  else if (nodeType === PROCESSING_INSTRUCTION_NODE) out.processingInstruction(nodeName, contentOf(node));
  else if (nodeType === NAMESPACE_NODE) out.namespace(nodeName, contentOf(node));
}
