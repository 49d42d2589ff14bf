import { XmlException } from '@xml/core';
import { isText } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import type { Node } from '@xml/tree';

export function atLeastOne<T>(nodes: T[], xpath: string): T[] {
  if (nodes.length > 0) return nodes;
  throw new XmlException('NODE_NOT_FOUND', `The XPath ${quote(xpath)} selects nothing.`);
}

/** For XPath, text and CDATA nodes that lie side by side are one node. */
export function textRunFrom(first: Node): Node[] {
  const run: Node[] = [];
  for (let node: Node | null = first; node && isText(node); node = node.nextSibling) run.push(node);
  return run;
}

export function childrenOf(parent: Node): Node[] {
  return Array.from(parent.childNodes);
}
