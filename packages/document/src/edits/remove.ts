import { XmlException } from '@xml/core';
import { ATTRIBUTE_NODE, DOCUMENT_NODE, ELEMENT_NODE, isText, TEXT_NODE } from '@xml/core/internal/dom';
import type { Attr, Document, Node, Text } from '@xml/tree';
import { textRunFrom } from './matches.js';

export function removeNodes(nodes: readonly Node[]): void {
  const isFixed = ({ nodeType, parentNode }: Node) =>
    nodeType === ELEMENT_NODE
      ? parentNode?.nodeType === DOCUMENT_NODE
      : nodeType !== ATTRIBUTE_NODE && !parentNode;
  if (nodes.some(isFixed))
    throw new XmlException(
      'NO_ROOT',
      'The root element, the document and namespace nodes cannot be removed.',
    );
  const parents = new Set<Node>();
  for (const node of nodes) {
    if (node.nodeType === ATTRIBUTE_NODE) (node as Attr).ownerElement?.removeAttributeNode(node as Attr);
    if (!node.parentNode) continue;
    parents.add(node.parentNode);
    if (!isText(node)) removeOwnLine(node);
    for (const part of isText(node) ? textRunFrom(node) : [node]) unlink(part);
  }
  // Any removal makes xmldom list the children anew.
  for (const parent of parents)
    parent.removeChild(parent.appendChild((parent.ownerDocument ?? (parent as Document)).createComment('')));
}

function removeOwnLine({ previousSibling: before, nextSibling: after }: Node): void {
  if (before?.nodeType !== TEXT_NODE || after?.nodeType !== TEXT_NODE) return;
  const [lead, trail] = [before as Text, after as Text];
  const lineStart = lead.data.lastIndexOf('\n');
  if (lineStart < 0 || /[^ \t]/.test(lead.data.slice(lineStart + 1)) || !/^[ \t]*\n/.test(trail.data)) return;
  lead.data = lead.data.slice(0, lineStart);
  trail.data = trail.data.slice(trail.data.indexOf('\n'));
  if (lead.data === '') unlink(lead);
}

/** xmldom's `removeChild` takes time for every sibling, which is quadratic on a long list. */
function unlink(node: Node): void {
  const { parentNode, previousSibling, nextSibling } = node;
  Object.assign(
    previousSibling ?? (parentNode as Node),
    previousSibling ? { nextSibling } : { firstChild: nextSibling },
  );
  Object.assign(
    nextSibling ?? (parentNode as Node),
    nextSibling ? { previousSibling } : { lastChild: previousSibling },
  );
  Object.assign(node, { parentNode: null, previousSibling: null, nextSibling: null });
}
