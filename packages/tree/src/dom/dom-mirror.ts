import type { XmlLimits } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { attributesOf, contentOf, ELEMENT_NODE, NAMESPACE_NODE, walkDom } from '@xml/core/internal/dom';
import { isOwned, NamespaceNode, parentOf } from '../data-model.js';
import type { LightNode } from '../light-node.js';
import { TreeBuilder } from '../tree-builder.js';

/** A light tree with the content of any W3C DOM, and the way from the nodes of each to those of the other. */
export class DomMirror {
  readonly root: LightNode;
  readonly #domNodes: TreeNode[] = [];
  #rows: Map<TreeNode, number> | undefined;

  /** `top` is a document, or an element that has no parent. */
  constructor(top: TreeNode, limits?: XmlLimits, baseUri?: string) {
    const builder = new TreeBuilder({}, baseUri);
    const onNode = (node: TreeNode) => {
      // A node that adds no row, such as the rest of a text, gives way to the next.
      this.#domNodes[node === top ? 0 : builder.nextRow] = node;
    };
    const feed = () => walkDom(top, builder, { limits, onNode });
    this.root = top.nodeType === ELEMENT_NODE ? builder.buildNode(feed) : builder.build(feed);
  }

  inDom(node: TreeNode): TreeNode {
    if (!isOwned(node)) return this.#domNodes[(node as LightNode).row];
    return attributeLike(node, this.inDom(parentOf(node) as TreeNode));
  }

  inTree(node: TreeNode): TreeNode | undefined {
    if (isOwned(node)) {
      const owner = this.inTree(parentOf(node) as TreeNode) as TreeNode;
      return node.nodeType === NAMESPACE_NODE
        ? new NamespaceNode(owner, node.nodeName, contentOf(node))
        : attributeLike(node, owner);
    }
    if (!this.#rows) {
      const rows = new Map<TreeNode, number>();
      this.#domNodes.forEach((each, row) => void rows.set(each, row));
      this.#rows = rows;
    }
    const row = this.#rows.get(node);
    return row === undefined || row >= this.root.tree.endOf(0) ? undefined : this.root.nodeAt(row);
  }
}

function attributeLike({ localName, namespaceURI }: TreeNode, owner: TreeNode): TreeNode {
  const isSame = (each: TreeNode) =>
    each.localName === localName && (each.namespaceURI ?? '') === (namespaceURI ?? '');
  return attributesOf(owner).find(isSame) as TreeNode;
}
