// Reading parts of a light tree, and cutting them out of its text.

import { universalName } from '@xml/binding/internal';
import type { XmlReadOptions } from '@xml/core';
import { attributesOf, ELEMENT_NODE, namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import {
  declarationName,
  declaredPrefix,
  localNameOf,
  prefixOf,
  trimBlanks,
} from '@xml/core/internal/syntax';
import { escapeQuotedValue } from '@xml/core/internal/writer';
import type { LightNode } from '@xml/tree';
import { childNodesOf, rootElementOf, SourceSpans, stringValue, TreeBuilder } from '@xml/tree';

export const elementsIn = (parent: LightNode | undefined): LightNode[] =>
  parent ? childNodesOf(parent).filter(({ nodeType }) => nodeType === ELEMENT_NODE) : [];

/** Without a namespace, it matches in any. */
export const named = (parent: LightNode | undefined, local: string, uri?: string): LightNode[] =>
  elementsIn(parent).filter(
    (child) => child.localName === local && (uri ?? child.namespaceURI) === child.namespaceURI,
  );

export const nameOfElement = ({ namespaceURI, localName }: LightNode): string =>
  universalName(namespaceURI ?? '', localName as string);

export const textAt = (element: LightNode | undefined): string =>
  element ? trimBlanks(stringValue(element)) : '';

/** `{uri}local` for a qualified name that stands in the element. */
export function resolved(element: LightNode, name: string): string {
  return universalName(
    namespacesOf(selfAndAncestors(element)).get(prefixOf(name.trim())) ?? '',
    localNameOf(name.trim()),
  );
}

export function declarationsOf(namespaces: Iterable<readonly [string, string]>): string {
  return Array.from(
    namespaces,
    ([prefix, uri]) => ` ${declarationName(prefix)}="${escapeQuotedValue(uri)}"`,
  ).join('');
}

const knownSpans = new WeakMap<object, SourceSpans>();

export function spansOf(node: LightNode): SourceSpans {
  const { tree } = node;
  const spans =
    knownSpans.get(tree) ??
    new SourceSpans(node, tree.source, /^\s*<\?xml\s.*?\?>/s.exec(tree.source)?.[0].length);
  knownSpans.set(tree, spans);
  return spans;
}

/** All of it, or what follows the child `after`. */
export function contentText(element: LightNode, after?: LightNode): string {
  const spans = spansOf(element);
  const closing = spans.closing(element);
  return spans.source.slice(
    after ? spans.end(after) : spans.start(element) + spans.startTag(element).length,
    spans.end(element) - closing.length,
  );
}

/** The element's own text, with the declarations that it inherits. `first` goes before its content. */
export function standalone(
  element: LightNode,
  first = '',
  inherited = namespacesOf(selfAndAncestors(element.parentNode)),
): string {
  const own = new Set(attributesOf(element).map(({ nodeName }) => declaredPrefix(nodeName)));
  const added = declarationsOf([...inherited].filter(([prefix, uri]) => uri !== '' && !own.has(prefix)));
  const tag = spansOf(element).startTag(element).replace(/\/?>$/, '');
  return `${tag}${added}>${first}${contentText(element)}</${element.nodeName}>`;
}

export const readTree = (xml: string, options: XmlReadOptions = {}): LightNode =>
  rootElementOf(new TreeBuilder({ ...options, repair: false }).read(xml)) as LightNode;
