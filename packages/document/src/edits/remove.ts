import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  contentOf,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isText,
  TEXT_NODE,
} from '@xml/core/internal/dom';
import type { Editor } from './editor.js';
import { partsOf } from './matches.js';

export function removeNodes(editor: Editor, nodes: readonly TreeNode[]): void {
  const isFixed = ({ nodeType, parentNode }: TreeNode) =>
    nodeType === ELEMENT_NODE
      ? parentNode?.nodeType === DOCUMENT_NODE
      : nodeType !== ATTRIBUTE_NODE && !parentNode;
  if (nodes.some(isFixed))
    throw new XmlException(
      'NO_ROOT',
      'The root element, the document and namespace nodes cannot be removed.',
    );

  const removed = new Set(nodes.flatMap(partsOf));
  for (const node of nodes) if (!isText(node)) removeOwnLine(editor, node, removed);
  editor.remove([...removed]);
}

function removeOwnLine(editor: Editor, node: TreeNode, removed: Set<TreeNode>): void {
  const { previousSibling: lead, nextSibling: trail } = node;
  if (lead?.nodeType !== TEXT_NODE || trail?.nodeType !== TEXT_NODE || removed.has(lead)) return;
  const [before, after] = [contentOf(lead), contentOf(trail)];
  const lineStart = before.lastIndexOf('\n');
  if (lineStart < 0 || /[^ \t]/.test(before.slice(lineStart + 1)) || !/^[ \t]*\n/.test(after)) return;
  if (lineStart === 0) removed.add(lead);
  else editor.setValue(lead, before.slice(0, lineStart));
  if (after[0] !== '\n') editor.setValue(trail, after.slice(after.indexOf('\n')));
}
