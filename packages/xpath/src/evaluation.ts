import type { TreeNode } from '@xml/core/internal/dom';
import {
  attributesOf,
  contentOf,
  DOCTYPE_NODE,
  namespacesOf,
  nextInTree,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { readInternalSubset } from '@xml/core/internal/reader';
import { keepShapes } from '@xml/core/internal/runtime';
import { trimBlanks, XML_NAMESPACE } from '@xml/core/internal/syntax';
import { DocumentOrder, NamespaceNode } from '@xml/tree';
import type { NodeSet, Value } from './values.js';

/** The bindings and the caches of one evaluation. Nothing outlives it, so an edited DOM is never stale. */
export class Evaluation {
  readonly order = new DocumentOrder();
  readonly parameters = new Map<string, Value>();
  readonly uris = new Map<string, string>();
  /** For each search along an axis, where it ends when it comes to a node. */
  readonly shortcuts = new Map<object, Map<TreeNode, TreeNode | null>>();
  /** The namespace of unprefixed element names. `undefined` matches any, and also matches prefixes as written. */
  readonly defaultUri: string | undefined;
  #memos: Map<object, WeakMap<object, unknown>> | undefined;

  constructor(defaultUri: string | undefined) {
    this.defaultUri = defaultUri;
  }

  /** Works out `compute(key)` once in this evaluation. */
  once<Key extends object, Result>(compute: (key: Key, evaluation: Evaluation) => Result, key: Key): Result {
    this.#memos ??= new Map();
    const results = this.#memos.get(compute) ?? new WeakMap<object, unknown>();
    this.#memos.set(compute, results);
    if (!results.has(key)) results.set(key, compute(key, this));
    return results.get(key) as Result;
  }
}

keepShapes(new Evaluation(undefined));

export function namespaceNodesOf(element: TreeNode): NodeSet {
  return [...namespacesOf(selfAndAncestors(element)).set('xml', XML_NAMESPACE)]
    .filter(([, uri]) => uri !== '')
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([prefix, uri]) => new NamespaceNode(element, prefix, uri));
}

/** Elements by `xml:id`, or by an attribute that the DTD declares as an ID. */
export function elementsById(root: TreeNode): ReadonlyMap<string, TreeNode> {
  const elements = new Map<string, TreeNode>();
  let declared: ReturnType<typeof readInternalSubset>['attributeLists'] | undefined;
  for (let node: TreeNode | null = root; node; node = nextInTree(node, root)) {
    if (node.nodeType === DOCTYPE_NODE && node.internalSubset)
      declared = readInternalSubset(node.internalSubset).attributeLists;
    for (const attribute of attributesOf(node)) {
      if (attribute.nodeName !== 'xml:id' && declared?.typeOf(node.nodeName, attribute.nodeName) !== 'ID')
        continue;
      const id = trimBlanks(contentOf(attribute));
      if (!elements.has(id)) elements.set(id, node);
    }
  }
  return elements;
}
