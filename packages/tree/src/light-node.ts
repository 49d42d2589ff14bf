import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  DOCTYPE_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isTextType,
} from '@xml/core/internal/dom';
import type { XmlHandler } from '@xml/core/internal/events';
import type { Position } from '@xml/core/internal/reader';
import { declaredPrefix } from '@xml/core/internal/syntax';
import type { LightTree, NodeName } from './light-tree.js';
import { replayRows } from './replay.js';

type Visit = (node: TreeNode) => boolean;

/** What counts in place of a row, once the node or its parent has been edited. */
export class NodeEdit {
  readonly parent: LightNode | null;
  previous: LightNode | null = null;
  next: LightNode | null = null;
  /** Whether it, or anything inside it, may have changed. Only then do the fields below count. */
  isOpen = false;
  first: LightNode | null = null;
  last: LightNode | null = null;
  attributes: LightNode[] | null = null;
  value: string | undefined = undefined;

  constructor(parent: LightNode | null) {
    this.parent = parent;
  }
}

/** Whether the node is of a light tree, and its rows still tell all that is inside it. */
export function isIntact(node: TreeNode): node is LightNode {
  return (
    node instanceof LightNode && (node.edit === undefined || !(node.edit.isOpen || isTextType(node.nodeType)))
  );
}

/** A view of one row that looks like a DOM node. It is made only when a query comes to that row. */
export class LightNode implements TreeNode {
  readonly nodeType: number;
  readonly row: number;
  readonly tree: LightTree;
  edit: NodeEdit | undefined = undefined;
  readonly #name: NodeName;
  /** The views so far, by row, so that a node is always the same object. */
  readonly #views: (LightNode | undefined)[];

  constructor(tree: LightTree, row = 0, views: (LightNode | undefined)[] = new Array(tree.endOf(0))) {
    this.nodeType = tree.typeAt(row);
    this.row = row;
    this.tree = tree;
    this.#name = tree.nameAt(row);
    this.#views = views;
    views[row] = this;
  }

  get nodeName(): string {
    return this.#name.nodeName;
  }

  get localName(): string | null {
    return this.#name.localName;
  }

  get prefix(): string | null {
    return this.#name.prefix;
  }

  get namespaceURI(): string | null {
    return this.#name.namespaceURI;
  }

  get nodeValue(): string | null {
    const type = this.nodeType;
    return type === ELEMENT_NODE || type === DOCUMENT_NODE || type === DOCTYPE_NODE
      ? null
      : (this.edit?.value ?? this.tree.valueAt(this.row));
  }

  get parentNode(): LightNode | null {
    return this.nodeType === ATTRIBUTE_NODE ? null : this.#parent();
  }

  get ownerElement(): LightNode | null {
    return this.nodeType === ATTRIBUTE_NODE ? this.#parent() : null;
  }

  get firstChild(): LightNode | null {
    if (this.edit?.isOpen) return this.edit.first;
    const first = this.tree.contentOf(this.row);
    return first < this.tree.endOf(this.row) ? this.#at(first) : null;
  }

  get lastChild(): LightNode | null {
    if (this.edit?.isOpen) return this.edit.last;
    return this.#at(this.tree.childAround(this.tree.endOf(this.row) - 1, this.row));
  }

  get nextSibling(): LightNode | null {
    if (this.edit) return this.edit.next;
    const { tree, row } = this;
    if (row === 0 || this.nodeType === ATTRIBUTE_NODE) return null;
    return tree.endOf(row) < tree.endOf(tree.parentOf(row)) ? this.#at(tree.endOf(row)) : null;
  }

  get previousSibling(): LightNode | null {
    if (this.edit) return this.edit.previous;
    return this.#at(this.tree.childAround(this.row - 1, this.tree.parentOf(this.row)));
  }

  get attributes(): LightNode[] | null {
    if (this.nodeType !== ELEMENT_NODE) return null;
    if (this.edit?.isOpen) return this.edit.attributes;
    const attributes: LightNode[] = [];
    for (let row = this.row + 1; this.tree.typeAt(row) === ATTRIBUTE_NODE; row++)
      attributes.push(this.#view(row));
    return attributes;
  }

  get publicId(): string | undefined {
    return this.tree.doctype?.publicId;
  }

  get systemId(): string | undefined {
    return this.tree.doctype?.systemId;
  }

  get internalSubset(): string | undefined {
    return this.tree.doctype?.internalSubset;
  }

  /** Of an element's start tag. */
  get position(): Position {
    return this.tree.positionAt(this.row);
  }

  /** XPath 1.0 §5. */
  stringValue(): string {
    const { tree, row, nodeType } = this;
    if (nodeType === ELEMENT_NODE || nodeType === DOCUMENT_NODE) return tree.textIn(row, tree.endOf(row));
    if (!isTextType(nodeType)) return tree.valueAt(row);
    let end = row + 1;
    while (isTextType(tree.typeAt(end)) && tree.parentOf(end) === tree.parentOf(row)) end++;
    return tree.textIn(row, end);
  }

  // The axes that most steps take. They pass over nodes that lack the local name, and make no views of those.

  eachChild(local: string | undefined, visit: Visit): void {
    const { tree } = this;
    const end = tree.endOf(this.row);
    for (let row = tree.contentOf(this.row); row < end; row = tree.endOf(row)) {
      if ((local === undefined || tree.nameAt(row).localName === local) && visit(this.#view(row))) return;
    }
  }

  eachDescendant(local: string | undefined, visit: Visit): void {
    const { tree } = this;
    const end = tree.endOf(this.row);
    for (let row = this.row + 1; row < end; row++) {
      const mayMatch = local === undefined || tree.nameAt(row).localName === local;
      if (mayMatch && tree.typeAt(row) !== ATTRIBUTE_NODE && visit(this.#view(row))) return;
    }
  }

  eachAttribute(local: string | undefined, visit: Visit): void {
    const { tree } = this;
    if (this.nodeType !== ELEMENT_NODE) return;
    for (let row = this.row + 1; tree.typeAt(row) === ATTRIBUTE_NODE; row++) {
      const { localName, nodeName } = tree.nameAt(row);
      const mayMatch = (local === undefined || localName === local) && declaredPrefix(nodeName) === undefined;
      if (mayMatch && visit(this.#view(row))) return;
    }
  }

  replayContent(handler: XmlHandler, skip: ReadonlySet<TreeNode> | undefined): boolean {
    if (this.nodeType !== ELEMENT_NODE || this.edit?.isOpen) return false;
    const rows = [...(skip ?? [])].flatMap((node) =>
      (node as LightNode).tree === this.tree ? (node as LightNode).row : [],
    );
    replayRows(this.tree, this.row, handler, rows.length > 0 ? new Set(rows) : undefined);
    return true;
  }

  #parent(): LightNode | null {
    return this.edit ? this.edit.parent : this.#at(this.tree.parentOf(this.row));
  }

  /** The node of the same tree at this row. */
  nodeAt(row: number): LightNode {
    return this.#view(row);
  }

  #at(row: number): LightNode | null {
    return row < 0 ? null : this.#view(row);
  }

  #view(row: number): LightNode {
    return this.#views[row] ?? new LightNode(this.tree, row, this.#views);
  }
}
