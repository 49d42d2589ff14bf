import type { TreeNode } from '@xml/core/internal/dom';
import {
  COMMENT_NODE,
  contentOf,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isText,
  selfAndAncestors,
  TEXT_NODE,
} from '@xml/core/internal/dom';
import { isBlank, XML_NAMESPACE } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { attributeValue, childNodesOf, SourceSpans, stringValue } from '@xml/tree';
import type { Editor } from './editor.js';

export const isBlankText = (node: TreeNode | null): node is TreeNode =>
  node?.nodeType === TEXT_NODE && isBlank(contentOf(node));

export const holdsText = (nodes: readonly TreeNode[]): boolean =>
  nodes.some((node) => isText(node) && !isBlankText(node));

/** In new markup, spaces on one line are text too, as between two words. */
export function isRunningText(nodes: readonly TreeNode[]): boolean {
  const isSpace = (node: TreeNode) => isBlankText(node) && !contentOf(node).includes('\n');
  const hasLines = nodes.some((node) => isBlankText(node) && !isSpace(node));
  const isInner = (index: number) =>
    index > 0 && index < nodes.length - 1 && nodes[index + 1].nodeType !== COMMENT_NODE;
  return holdsText(nodes) || nodes.some((node, index) => isSpace(node) && (!hasLines || isInner(index)));
}

const spaceSetting = (element: TreeNode) => attributeValue(element, 'space', XML_NAMESPACE);

/** Whether blank space among the children is only layout. */
export function takesLayout({ withoutText }: Editor, parent: TreeNode): boolean {
  if (!withoutText.has(parent) && holdsText(childNodesOf(parent))) return false;
  withoutText.add(parent);
  return (
    selfAndAncestors(parent)
      .map(spaceSetting)
      .find((setting) => setting !== null) !== 'preserve'
  );
}

/** The line break and indentation before a node that starts a line. */
export function lineStartOf(node: TreeNode): string | undefined {
  if (node.parentNode?.nodeType === DOCUMENT_NODE) return '\n';
  const blank = isBlankText(node.previousSibling) ? contentOf(node.previousSibling) : '';
  return blank.includes('\n') ? blank.slice(blank.lastIndexOf('\n')) : undefined;
}

export function isEmpty(parent: TreeNode): boolean {
  let child = parent.lastChild;
  while (isBlankText(child)) child = child.previousSibling;
  return child === null;
}

/** The same for a new last child. None where the children share a line. */
export function lineStartIn(parent: TreeNode): string | undefined {
  let ofOther: string | undefined;
  for (let child = parent.lastChild; child; child = child.previousSibling) {
    const start = isText(child) ? undefined : lineStartOf(child);
    if (start !== undefined && child.nodeType === ELEMENT_NODE) return start;
    ofOther ??= start;
  }
  if (!isEmpty(parent)) return ofOther;

  const own = lineStartOf(parent);
  const outer = parent.parentNode?.nodeType === ELEMENT_NODE ? lineStartOf(parent.parentNode) : undefined;
  if (own !== undefined && outer !== undefined && own.startsWith(outer)) return own + own.slice(outer.length);
  return own !== undefined && stringValue(parent).includes('\n') ? `${own}  ` : undefined;
}

/** Each node of new markup as it was given, with its inner lines moved along to where it will start. Text stays as it is. */
export function indentedParts(holder: LightNode, xml: string, lineStart: string): string[] {
  const spans = new SourceSpans(holder, xml);
  const spell = (node: LightNode, shift: (blank: string) => string): string => {
    if (node.nodeType !== ELEMENT_NODE)
      return isBlankText(node) ? shift(spans.whole(node)) : spans.whole(node);
    const tag = spans.startTag(node);
    const children = childNodesOf(node);
    const isFixed =
      isRunningText(children) || children.every(isBlankText) || spaceSetting(node) === 'preserve';
    return (
      tag.replace(/"[^"]*"|'[^']*'|\s+/g, (part) => (isBlank(part) ? shift(part) : part)) +
      (isFixed
        ? spans.whole(node).slice(tag.length)
        : children.map((child) => spell(child, shift)).join('') + spans.closing(node))
    );
  };
  return childNodesOf(holder).flatMap((node) => {
    if (isBlankText(node)) return [];
    const oldStart = new RegExp(`${lineStartOf(node) ?? `\n${/^[ \t]*/.exec(xml)?.[0]}`}(?![ \\t]*\\n)`);
    return spell(node, (blank) => blank.replace(oldStart, lineStart));
  });
}
