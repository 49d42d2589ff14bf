import type { DomNode } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { contentOf, NAMESPACE_NODE } from '@xml/core/internal/dom';
import { isXmlDocument } from '@xml/core/internal/source';
import type { LightNode } from '@xml/tree';
import { DomMirror, LoadedXml, NamespaceNode, parentOf, rootOf } from '@xml/tree';
import type { Queried } from '../query-context.js';
import { isXPathNode } from '../query-context.js';

export type QueryDocuments = ReadonlyMap<string, readonly (() => Queried)[]>;

/** XPath 2.0 runs on light trees only. This gives those for a query's document and parameters, and the way back. */
export class QueryTrees {
  readonly context: LightNode | undefined;
  /** By their light trees, where those are in use. */
  readonly #loaded = new Map<object, LoadedXml>();
  /** By the top of the DOM, and by the light tree. */
  readonly #mirrors = new Map<object, DomMirror>();
  readonly #documents: QueryDocuments;
  readonly #opened = new Map<string, readonly LightNode[]>();

  constructor(queried: Queried | undefined, baseUri: string | undefined, documents: QueryDocuments) {
    this.#documents = documents;
    this.context = queried && this.#open(queried, baseUri);
    if (this.context && baseUri !== undefined) this.#opened.set(baseUri, [this.context]);
  }

  /** The documents that were given under this URI. */
  documentsAt(uri: string): readonly LightNode[] | undefined {
    const roots = this.#opened.get(uri) ?? this.#documents.get(uri)?.map((each) => this.#open(each(), uri));
    if (roots) this.#opened.set(uri, roots);
    return roots;
  }

  #open(queried: Queried, uri: string | undefined): LightNode {
    const own = queried instanceof LoadedXml ? queried.tree : undefined;
    if (own) this.#loaded.set(own.tree, queried as LoadedXml);
    const node = own ?? (this.inTree('dom' in queried ? queried.dom : queried) as LightNode);
    Object.assign(node.tree, { baseUri: uri, documentUri: uri });
    return node;
  }

  inTree(value: unknown): TreeNode | undefined {
    const node = isXmlDocument(value) ? value.getDomDocument?.() : value;
    if (!isXPathNode(node)) return undefined;
    const top = rootOf(node);
    for (const loaded of this.#loaded.values())
      if (loaded.hasDom && top === (loaded.dom as DomNode)) return loaded.inTree(node);
    const mirror = this.#mirrors.get(top) ?? new DomMirror(top);
    this.#mirrors.set(top, mirror).set(mirror.root.tree, mirror);
    return mirror.inTree(node);
  }

  inDom(node: TreeNode): TreeNode {
    if (node.nodeType === NAMESPACE_NODE)
      return new NamespaceNode(this.inDom(parentOf(node) as TreeNode), node.nodeName, contentOf(node));
    const light = node as LightNode;
    return (
      this.#mirrors.get(light.tree)?.inDom(light) ??
      (this.#loaded.get(light.tree) as LoadedXml).inDom([light])[0]
    );
  }
}
