import type { Attributes } from '../handler.js';
import { getOwn, setOwn } from '../runtime/objects.js';
import {
  declarationName,
  declaredPrefix,
  type NamespaceScope,
  prefixOf,
  XML_NAMESPACE,
} from '../syntax/namespaces.js';
import { attributesOf, contentOf, leavesDefaultNamespace, type TreeNode } from './nodes.js';

/**
 * An element's attributes, with the declarations that its names need. A DOM that was built by hand knows
 * each node's namespace but may have no `xmlns` attribute for it.
 */
export function startTagOf(
  element: TreeNode,
  scope: NamespaceScope,
  inherited?: Attributes,
): Attributes | undefined {
  const prefix = prefixOf(element.nodeName);
  const uri = element.namespaceURI ?? '';
  if (!inherited && !element.attributes?.length && scope.resolve(prefix) === uri) return undefined;

  const attributes: Attributes = { ...inherited };
  const namespaced: TreeNode[] = [];
  for (const attribute of attributesOf(element)) {
    const isPlain = !attribute.namespaceURI || declaredPrefix(attribute.nodeName) !== undefined;
    if (!isPlain) namespaced.push(attribute);
    if (isPlain || attribute.prefix) setOwn(attributes, attribute.nodeName, contentOf(attribute));
  }
  const boundTo = (name: string) => getOwn(attributes, declarationName(name)) ?? scope.resolve(name);
  const needsOwn = uri !== '' || (leavesDefaultNamespace(element) && attributes.xmlns === undefined);
  if (needsOwn && boundTo(prefix) !== uri) attributes[declarationName(prefix)] = uri;

  let generated = 0;
  for (const attribute of namespaced) {
    const wanted = attribute.namespaceURI as string;
    let chosen = wanted === XML_NAMESPACE ? 'xml' : (attribute.prefix ?? '');
    while (chosen === '' || (boundTo(chosen) ?? wanted) !== wanted) chosen = `ns${++generated}`;
    if (boundTo(chosen) === undefined) attributes[declarationName(chosen)] = wanted;
    if (chosen === attribute.prefix) continue;
    if (attribute.prefix) delete attributes[attribute.nodeName];
    attributes[`${chosen}:${attribute.localName}`] = contentOf(attribute);
  }
  for (const _ in attributes) return attributes;
  return undefined;
}
