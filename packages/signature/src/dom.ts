import type { TreeNode } from '@xml/core/internal/dom';
import { ELEMENT_NODE, nextInTree } from '@xml/core/internal/dom';
import type { XmlDocument } from '@xml/document';
import { DSIG } from './algorithms.js';
import { fromBase64 } from './bytes.js';
import { Refusal } from './refusal.js';

export type Element = ReturnType<XmlDocument['getDocumentElement']>;
export type Document = ReturnType<XmlDocument['getDomDocument']>;

/** Every element, in document order. */
export function elementsOf(document: Document): Element[] {
  const elements: Element[] = [];
  for (let node: TreeNode | null = document; node; node = nextInTree(node, null)) {
    if (node.nodeType === ELEMENT_NODE) elements.push(node as Element);
  }
  return elements;
}

export function childElements(parent: Element | undefined): Element[] {
  const children: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === ELEMENT_NODE) children.push(node as Element);
  }
  return children;
}

export function isNamed(element: Element, name: string, uri = DSIG): boolean {
  return element.localName === name && element.namespaceURI === uri;
}

export function childrenNamed(parent: Element | undefined, name: string, uri = DSIG): Element[] {
  return childElements(parent).filter((child) => isNamed(child, name, uri));
}

export function optionalChild(parent: Element, name: string, uri = DSIG): Element | undefined {
  const [first, second] = childrenNamed(parent, name, uri);
  if (second) throw new Refusal('MALFORMED_SIGNATURE', `${parent.localName} has a second ${name}.`);
  return first;
}

export function onlyChild(parent: Element, name: string, uri = DSIG): Element {
  const child = optionalChild(parent, name, uri);
  if (!child) throw new Refusal('MALFORMED_SIGNATURE', `${parent.localName} has no ${name}.`);
  return child;
}

/** All of the element's text, so that a comment inside it hides nothing. */
export function base64In(element: Element): Uint8Array {
  const bytes = childElements(element).length === 0 && fromBase64(element.textContent ?? '');
  if (!bytes) throw new Refusal('MALFORMED_SIGNATURE', `${element.localName} is not base64.`);
  return bytes;
}

export function algorithmOf(element: Element): string {
  return element.getAttribute('Algorithm') ?? '';
}
