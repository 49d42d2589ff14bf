import { ELEMENT_NODE } from '@xml/core/internal/dom';
import type { XmlDocument } from '@xml/document';
import type { LightNode, LoadedXml } from '@xml/tree';
import { attributeValue, QUERIED, stringValue } from '@xml/tree';
import { DSIG } from './algorithms.js';
import { fromBase64 } from './bytes.js';
import { Refusal } from './refusal.js';

/** An element of a light tree, or at times its document. */
export type Element = LightNode;

/** The document's light tree, without edits. The document must have no DOM. */
export function treeOf(document: XmlDocument): LightNode {
  return (document as unknown as { [QUERIED](): LoadedXml })[QUERIED]().tree as LightNode;
}

export const textIn = (element: Element | undefined): string | undefined => element && stringValue(element);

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
  const bytes = childElements(element).length === 0 && fromBase64(stringValue(element));
  if (!bytes) throw new Refusal('MALFORMED_SIGNATURE', `${element.localName} is not base64.`);
  return bytes;
}

export function algorithmOf(element: Element): string {
  return attributeValue(element, 'Algorithm') ?? '';
}
