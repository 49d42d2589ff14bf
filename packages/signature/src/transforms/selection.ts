import { type CanonicalOptions, canonicalize } from '@xml/c14n';
import type { TreeNode } from '@xml/core/internal/dom';
import {
  COMMENT_NODE,
  contentOf,
  DOCUMENT_NODE,
  isText,
  NAMESPACE_NODE,
  nextInTree,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { parentOf } from '@xml/tree';
import { XPathQuery } from '@xml/xpath';
import type { Element } from '../dom.js';

/** Every node of a subtree, as XML Signature spells it. */
export const SUBTREE = '(.//. | .//@* | .//namespace::*)';

/** The node set that a reference's transforms work on. Mostly it is a subtree without some signatures. */
export class Selection {
  readonly top: Element;
  /** Subtrees that are not in it. */
  readonly excluded: Element[] = [];
  /** What an XPath of any other kind lets through. */
  readonly filters: ((node: TreeNode) => boolean)[] = [];
  /** The base64 transform takes the text and none of the markup. */
  readonly isOnlyText: boolean;
  readonly #hasComments: boolean;

  constructor(top: Element, hasComments: boolean, isOnlyText = false) {
    this.isOnlyText = isOnlyText;
    this.top = top;
    this.#hasComments = hasComments;
  }

  get isLeftOut(): boolean {
    return !this.reaches(this.top);
  }

  /** Whether the node is under the top and in no excluded subtree. */
  reaches(node: TreeNode): boolean {
    const around = new Set<TreeNode>([node, ...selfAndAncestors(parentOf(node))]);
    return (
      (around.has(this.top) || this.top.nodeType === DOCUMENT_NODE) &&
      !this.excluded.some((each) => around.has(each))
    );
  }

  /** Whether the element is in it, with all its content and attributes. */
  covers(element: Element): boolean {
    const isContent = ({ nodeType }: TreeNode) => nodeType !== COMMENT_NODE && nodeType !== NAMESPACE_NODE;
    return (
      !this.isOnlyText &&
      nodesIn(element)
        .filter(isContent)
        .every((node) => this.#has(node))
    );
  }

  canonical(options: CanonicalOptions): string {
    const settings = { ...options, withComments: options.withComments && this.#hasComments };
    if (this.filters.length === 0)
      return !this.isLeftOut ? canonicalize(this.top, { ...settings, exclude: this.excluded }) : '';
    return canonicalize(this.top, {
      ...settings,
      detached: undefined,
      nodes: nodesIn(this.top).filter((node) => this.#has(node)),
    });
  }

  /** The text nodes, joined. */
  text(): string {
    let text = '';
    let isInSet = false;
    for (let node: TreeNode | null = this.top; node; node = nextInTree(node, this.top)) {
      // XPath has one text node for a run of them in the DOM.
      isInSet = isText(node) && (isText(node.previousSibling) ? isInSet : this.#has(node));
      if (isInSet) text += contentOf(node);
    }
    return text;
  }

  /** For a node that it reaches. */
  passes(node: TreeNode): boolean {
    return (!this.isOnlyText || isText(node)) && this.filters.every((filter) => filter(node));
  }

  #has(node: TreeNode): boolean {
    return this.reaches(node) && this.passes(node);
  }
}

function nodesIn(top: Element): TreeNode[] {
  return new XPathQuery(top, {}).getNodes(SUBTREE, null, top) as TreeNode[];
}

/** A test for the nodes of a list. Namespace nodes are made anew by each query, so they count by owner and prefix. */
export function memberOf(nodes: readonly TreeNode[]): (node: TreeNode) => boolean {
  const others = new Set(nodes);
  const prefixes = new Map<unknown, Set<string | null | undefined>>();
  for (const { nodeType, ownerElement, localName } of nodes)
    if (nodeType === NAMESPACE_NODE)
      prefixes.set(ownerElement, (prefixes.get(ownerElement) ?? new Set()).add(localName));
  return (node) =>
    node.nodeType === NAMESPACE_NODE
      ? prefixes.get(node.ownerElement)?.has(node.localName) === true
      : others.has(node);
}

/** A test for the nodes of a list and all inside them. */
export function withinAnyOf(nodes: readonly TreeNode[]): (node: TreeNode) => boolean {
  const isMember = memberOf(nodes);
  return (node) => {
    for (let each: TreeNode | null = node; each; each = parentOf(each)) if (isMember(each)) return true;
    return false;
  };
}
