import type { DomNode, XmlSource } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import {
  ELEMENT_NODE,
  isDomNode,
  NAMESPACE_NODE,
  namespacesOf,
  nextInTree,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { getOwn } from '@xml/core/internal/runtime';
import { isXmlDocument, openSource } from '@xml/core/internal/source';
import { XML_NAMESPACE } from '@xml/core/internal/syntax';
import { isOwned, LoadedXml, parentOf, QUERIED, rootOf, TreeBuilder } from '@xml/tree';

export function isXPathNode(value: unknown): value is TreeNode {
  return isDomNode(value) || Object(value).nodeType === NAMESPACE_NODE;
}

/** Without `namespaces`, prefixes are the document's. */
export function uriFor(
  prefix: string,
  namespaces: Readonly<Record<string, string>> | undefined,
  context: TreeNode | undefined,
): string | undefined {
  if (prefix === 'xml') return XML_NAMESPACE;
  return namespaces ? getOwn(namespaces, prefix) : context && declaredUri(prefix, context);
}

/** The nearest declaration: around the context node, then inside it, then anywhere. */
function declaredUri(prefix: string, context: TreeNode): string | undefined {
  const element = context.nodeType === ELEMENT_NODE ? context : parentOf(context);
  const inScope = namespacesOf(selfAndAncestors(element)).get(prefix);
  if (inScope !== undefined) return inScope;
  for (const top of isOwned(context) ? [rootOf(context)] : [context, rootOf(context)]) {
    for (let node: TreeNode | null = top; node; node = nextInTree(node, top)) {
      const uri = node.nodeType === ELEMENT_NODE ? namespacesOf([node]).get(prefix) : undefined;
      if (uri !== undefined) return uri;
    }
  }
  return undefined;
}

export type Queried = LoadedXml | DomNode;

/** An `XmlDocument` is asked anew for each query, so that its edits show. */
export function openQueried(source: XmlSource): (takesEdits?: boolean) => Queried {
  if (isXmlDocument(source) && QUERIED in source)
    return (takesEdits) =>
      (source as unknown as { [QUERIED](takesEdits?: boolean): Queried })[QUERIED](takesEdits);
  const { content } = openSource(source);
  const queried =
    typeof content === 'string' ? new LoadedXml(content, {}, new TreeBuilder({}).read(content)) : content;
  return () => queried;
}
