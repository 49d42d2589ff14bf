import { XmlException, type XmlLimits } from '@xml/core';
import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isText,
  namespacesOf,
  selfAndAncestors,
  TEXT_NODE,
} from '@xml/core/internal/dom';
import { withPlace } from '@xml/core/internal/errors';
import { XmlReader } from '@xml/core/internal/reader';
import { declarationName, isBlank, NamespaceScope } from '@xml/core/internal/syntax';
import type { Document, Element, Node, Text } from '@xml/tree';
import { DomBuilder } from '@xml/tree';
import { splitDeclaration } from '../saving.js';
import { childrenOf } from './matches.js';

const isBlankText = (node: Node | null): node is Text =>
  node?.nodeType === TEXT_NODE && isBlank((node as Text).data);
const holdsText = (nodes: readonly Node[]) => nodes.some((node) => isText(node) && !isBlankText(node));

/** The markup is read for every match before any is changed, so a failure leaves the document as it was. */
export function appendMarkup(parents: readonly Node[], xml: string, limits: XmlLimits | undefined): void {
  if (parents.some(({ nodeType }) => nodeType !== ELEMENT_NODE))
    throw new XmlException('NODE_NOT_FOUND', 'Markup can be appended only to elements.');
  const fragments = parents.map((parent) => readAt(parent as Element, xml, limits));
  for (const [index, parent] of parents.entries()) insert(parent as Element, fragments[index]);
}

function readAt(parent: Element, xml: string, limits: XmlLimits | undefined): Node[] {
  const dom = parent.ownerDocument as Document;
  const declarations = Object.fromEntries(
    Array.from(namespacesOf(selfAndAncestors(parent)), ([prefix, uri]) => [declarationName(prefix), uri]),
  );
  const scope = new NamespaceScope();
  scope.enter(declarations);
  const holder = dom.createDocumentFragment();
  const builder = new DomBuilder(dom, holder);
  builder.startElement('_', declarations);
  try {
    new XmlReader(builder, { limits }, scope).end(splitDeclaration(xml).body);
  } catch (error) {
    throw withPlace(error, {}, 'In the markup to append: ');
  }
  builder.endElement();
  return childrenOf(holder.firstChild as Node);
}

function insert(parent: Element, nodes: readonly Node[]): void {
  const lineStart = holdsText(nodes) ? undefined : lineStartIn(parent);
  if (lineStart === undefined) {
    for (const node of nodes) parent.appendChild(node);
    return;
  }
  const textNode = (text: string) => (parent.ownerDocument as Document).createTextNode(text);
  const last = parent.lastChild;
  const isEmpty = childrenOf(parent).every(isBlankText);
  let closer: Node | null = isBlankText(last) ? last : null;
  if (isEmpty && !(closer as Text | null)?.data.includes('\n'))
    closer = parent.appendChild(textNode(lineStartOf(parent) as string));
  for (const node of nodes.filter((each) => !isBlankText(each))) {
    indentInside(node, lineStart, lineStartOf(node) ?? '\n');
    parent.insertBefore(textNode(lineStart), closer);
    parent.insertBefore(node, closer);
  }
}

/** The line break and indentation before a node that starts a line. */
function lineStartOf(node: Node): string | undefined {
  if (node.parentNode?.nodeType === DOCUMENT_NODE) return '\n';
  const before = node.previousSibling;
  const at = isBlankText(before) ? before.data.lastIndexOf('\n') : -1;
  return at < 0 ? undefined : (before as Text).data.slice(at);
}

/** The same for a new child. None where blank space would be text, or where the children share a line. */
function lineStartIn(parent: Element): string | undefined {
  const children = childrenOf(parent);
  const setting = selfAndAncestors(parent).find((each) => (each as Element).hasAttribute('xml:space')) as
    | Element
    | undefined;
  if (holdsText(children) || setting?.getAttribute('xml:space') === 'preserve') return undefined;
  const marked = children.filter((child) => !isBlankText(child)).reverse();
  const elementsFirst = [...marked.filter(({ nodeType }) => nodeType === ELEMENT_NODE), ...marked];
  if (marked.length > 0) return elementsFirst.map(lineStartOf).find((start) => start !== undefined);

  const own = lineStartOf(parent);
  const outer = parent.parentNode?.nodeType === ELEMENT_NODE ? lineStartOf(parent.parentNode) : undefined;
  if (own !== undefined && outer !== undefined && own.startsWith(outer)) return own + own.slice(outer.length);
  return own !== undefined && parent.textContent?.includes('\n') ? `${own}  ` : undefined;
}

/** Moves the inner lines of new markup along with its first. Text stays as it is. */
function indentInside(top: Node, lineStart: string, oldLineStart: string): void {
  const elements = [top];
  for (const element of elements) {
    const children = element.nodeType === ELEMENT_NODE ? childrenOf(element) : [];
    if (
      holdsText(children) ||
      children.every(isBlankText) ||
      (element as Element).getAttribute('xml:space') === 'preserve'
    )
      continue;
    for (const child of children) {
      if (isBlankText(child))
        child.data = child.data.replace(new RegExp(`${oldLineStart}(?![ \\t]*\\n)`), lineStart);
      else elements.push(child);
    }
  }
}
