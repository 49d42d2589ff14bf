import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, COMMENT_NODE, ELEMENT_NODE, isText } from '@xml/core/internal/dom';
import type { Position } from '@xml/core/internal/reader';
import { isNode, parentOf } from './data-model.js';
import type { LightNode } from './light-node.js';

/** Says where nodes are. It counts the children of each parent once. */
export class Places {
  readonly #ranks = new Map<TreeNode, { position: number; twins: { count: number } }>();

  /** With local names, as the validator gives it. */
  pathOf(node: TreeNode): string {
    return this.#path(
      node,
      (step, position, count) => (step.localName ?? kindTestOf(step)) + (count > 1 ? `[${position}]` : ''),
    );
  }

  /** An XPath 1.0 expression that needs no prefixes. */
  locationOf(node: TreeNode): string {
    return this.#path(node, (step, position) => {
      const uri = step.namespaceURI;
      const literal = uri?.includes("'") ? `"${uri}"` : `'${uri}'`;
      const name = uri
        ? `*[local-name()='${step.localName}' and namespace-uri()=${literal}]`
        : (step.localName ?? kindTestOf(step));
      return step.nodeType === ATTRIBUTE_NODE ? name : `${name}[${position}]`;
    });
  }

  /** Of the node's element. */
  positionOf(node: TreeNode): Position {
    let element: TreeNode | null = node;
    while (element && element.nodeType !== ELEMENT_NODE) element = parentOf(element);
    return element ? (element as LightNode).position : { line: 1, column: 1 };
  }

  #path(node: TreeNode, stepFor: (step: TreeNode, position: number, count: number) => string): string {
    let path = '';
    for (let step = node, parent = parentOf(step); parent; step = parent, parent = parentOf(step)) {
      const isAttribute = step.nodeType === ATTRIBUTE_NODE;
      if (!isAttribute && !this.#ranks.has(step)) this.#count(parent);
      const rank = this.#ranks.get(step);
      path = `/${isAttribute ? '@' : ''}${stepFor(step, rank?.position ?? 1, rank?.twins.count ?? 1)}${path}`;
    }
    return path || '/';
  }

  #count(parent: TreeNode): void {
    const byName = new Map<string, { count: number }>();
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      if (!isNode(child)) continue;
      const name = `${child.localName ?? kindTestOf(child)} ${child.namespaceURI}`;
      const twins = byName.get(name) ?? { count: 0 };
      byName.set(name, twins);
      this.#ranks.set(child, { position: ++twins.count, twins });
    }
  }
}

function kindTestOf(node: TreeNode): string {
  if (isText(node)) return 'text()';
  return node.nodeType === COMMENT_NODE ? 'comment()' : 'processing-instruction()';
}
