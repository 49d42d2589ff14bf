import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { isText } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';

export function atLeastOne<T>(nodes: T[], xpath: string): T[] {
  if (nodes.length > 0) return nodes;
  throw new XmlException('NODE_NOT_FOUND', `The XPath ${quote(xpath)} selects nothing.`);
}

/** For XPath, text and CDATA nodes that lie side by side are one node. */
export function textRunFrom(first: TreeNode): TreeNode[] {
  const run: TreeNode[] = [];
  for (let node: TreeNode | null = first; node && isText(node); node = node.nextSibling) run.push(node);
  return run;
}

/** The nodes that a match stands for. */
export const partsOf = (node: TreeNode): TreeNode[] => (isText(node) ? textRunFrom(node) : [node]);

/** The nodes that an XPath selects in the form that is being edited. */
export type Select = (xpath: string) => TreeNode[];
