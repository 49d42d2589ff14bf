import type { DomNode } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { contentOf, NAMESPACE_NODE } from '@xml/core/internal/dom';
import { isXmlDocument } from '@xml/core/internal/source';
import type { LightNode } from '@xml/tree';
import { DomMirror, LoadedXml, NamespaceNode, parentOf, rootOf } from '@xml/tree';
import type { Queried } from '../query-context.js';
import { isXPathNode } from '../query-context.js';

/** XPath 2.0 runs on light trees only. This gives those for a query's document and parameters, and the way back. */
export class QueryTrees {
  readonly context: LightNode | undefined;
  /** The query's document, if its own light tree is in use. */
  readonly #loaded: LoadedXml | undefined;
  /** By the top of the DOM, and by the light tree. */
  readonly #mirrors = new Map<object, DomMirror>();
  readonly #baseUri: string | undefined;

  constructor(queried: Queried | undefined, baseUri: string | undefined) {
    this.#baseUri = baseUri;
    const tree = queried instanceof LoadedXml ? queried.tree : undefined;
    if (tree) {
      this.#loaded = queried as LoadedXml;
      this.context = tree;
    } else {
      this.context = queried && (this.inTree('dom' in queried ? queried.dom : queried) as LightNode);
    }
    if (this.context) Object.assign(this.context.tree, { baseUri, documentUri: baseUri });
  }

  inTree(value: unknown): TreeNode | undefined {
    const node = isXmlDocument(value) ? value.getDomDocument() : value;
    if (!isXPathNode(node)) return undefined;
    const top = rootOf(node);
    const loaded = this.#loaded;
    if (loaded?.hasDom && top === (loaded.dom as DomNode)) return loaded.inTree(node);
    const mirror =
      this.#mirrors.get(top) ??
      new DomMirror(top, undefined, this.#mirrors.size === 0 && !loaded ? this.#baseUri : undefined);
    this.#mirrors.set(top, mirror).set(mirror.root.tree, mirror);
    return mirror.inTree(node);
  }

  inDom(node: TreeNode): TreeNode {
    if (node.nodeType === NAMESPACE_NODE)
      return new NamespaceNode(this.inDom(parentOf(node) as TreeNode), node.nodeName, contentOf(node));
    const light = node as LightNode;
    return this.#mirrors.get(light.tree)?.inDom(light) ?? (this.#loaded as LoadedXml).inDom([light])[0];
  }
}
