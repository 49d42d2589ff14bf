import type { TreeNode } from '@xml/core/internal/dom';
import { contentOf, ELEMENT_NODE, isText } from '@xml/core/internal/dom';
import { getOwn, setOwn } from '@xml/core/internal/runtime';
import { isBlank } from '@xml/core/internal/syntax';
import { childNodesOf, stringValue } from '@xml/tree';

/** What `get` makes of a node: its text, or its child elements by name. */
export type XPathData = string | { [name: string]: XPathData | XPathData[] };

type Fields = Exclude<XPathData, string>;

/** Attributes are left out; text beside child elements is kept as `'@value'`. */
export function structureOf(top: TreeNode): XPathData {
  const pending: [TreeNode, Fields][] = [];
  const start = (node: TreeNode): XPathData => {
    const children = childNodesOf(node);
    if (!children.some((child) => child.nodeType === ELEMENT_NODE)) return stringValue(node);
    const fields: Fields = {};
    pending.push([node, fields]);
    return fields;
  };
  const data = start(top);
  for (const [node, fields] of pending) {
    let text = '';
    for (const child of childNodesOf(node)) {
      if (isText(child) && !isBlank(contentOf(child))) text += contentOf(child);
      if (child.nodeType !== ELEMENT_NODE) continue;
      const earlier = getOwn(fields, child.nodeName);
      if (Array.isArray(earlier)) earlier.push(start(child));
      else setOwn(fields, child.nodeName, earlier === undefined ? start(child) : [earlier, start(child)]);
    }
    if (text !== '') fields['@value'] = text;
  }
  return data;
}
