import {
  ELEMENT_NODE,
  isQualifiedName,
  namespacesOf,
  prefixOf,
  quote,
  selfAndAncestors,
  splitOnBlanks,
  type TreeNode,
  XML_NAMESPACE,
} from '@xml/core/internal';
import { elementsById, lang, nameOf, rootOf } from '@xml/xpath/internal';
import { type QName, qualifiedName, textOf } from '../values/casts.js';
import { raise, type Sequence, Typed } from '../values/items.js';
import type { Definitions } from './definition.js';

const prefixesAt = (element: TreeNode) => namespacesOf(selfAndAncestors(element)).set('xml', XML_NAMESPACE);
const uri = (text: string) => new Typed('anyURI', text);

function nameIn(namespace: string | undefined, name: string): Typed<QName> {
  const isValid = isQualifiedName(name) && (namespace || !name.includes(':'));
  return isValid
    ? qualifiedName(name, namespace ?? '')
    : raise('FOCA0002', `${quote(name)} is no qualified name here`);
}

export const NODE_FUNCTIONS: Definitions = {
  'name(node?=.): other': (node?: TreeNode) => (node ? nameOf(node) : ''),
  'local-name(node?=.): other': (node?: TreeNode) => (node ? node.localName || nameOf(node) : ''),
  'namespace-uri(node?=.): other': (node?: TreeNode) => uri(node?.namespaceURI ?? ''),
  'node-name(node?): other': (node?: TreeNode) =>
    node && nameOf(node) ? qualifiedName(nameOf(node), node.namespaceURI ?? '') : undefined,
  'root(node?=.): nodes': (node?: TreeNode) => node && rootOf(node),
  // Only validation would make an element nilled, and a document comes to the rules without its address.
  'nilled(node?): boolean': (node?: TreeNode) => (node?.nodeType === ELEMENT_NODE ? false : undefined),
  'base-uri(node?=.): other': () => undefined,
  'document-uri(node?): other': () => undefined,
  'lang(string?, node=.): boolean': (wanted: string, node: TreeNode) => lang([wanted], node),
  'generate-id(node?=.): other uses run'(node?: TreeNode) {
    return node ? this.focus.state.idOf(node) : '';
  },
  'id(item*, node=.): nodes'(ids: Sequence, node: TreeNode) {
    const { state } = this.focus;
    const elements = state.evaluation.once(elementsById, rootOf(node));
    return state.arrange(
      ids.flatMap((item) => splitOnBlanks(textOf(item))).flatMap((id) => elements.get(id) ?? []),
    );
  },
  'QName(string?, string): other': nameIn,
  'resolve-QName(string??, node): other': (name: string | undefined, element: TreeNode) =>
    name === undefined ? name : nameIn(prefixesAt(element).get(prefixOf(name)), name),
  'prefix-from-QName(QName?): other': (name?: Typed<QName>) =>
    name?.value.prefix ? new Typed('NCName', name.value.prefix) : undefined,
  'local-name-from-QName(QName?): other': (name?: Typed<QName>) =>
    name && new Typed('NCName', name.value.local),
  'namespace-uri-from-QName(QName?): other': (name?: Typed<QName>) => name && uri(name.value.uri),
  'namespace-uri-for-prefix(string?, node): other'(prefix: string, element: TreeNode) {
    const found = prefixesAt(element).get(prefix);
    return found ? uri(found) : undefined;
  },
  'in-scope-prefixes(node): other': (element: TreeNode) =>
    [...prefixesAt(element)].flatMap(([prefix, bound]) => (bound ? [prefix] : [])),
};
