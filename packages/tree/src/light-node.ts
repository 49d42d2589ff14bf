import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  DOCTYPE_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isTextType,
} from '@xml/core/internal/dom';
import type { Position } from '@xml/core/internal/reader';
import { declaredPrefix } from '@xml/core/internal/syntax';
import { FIRST, type LightTree, type NodeName, ROW, SECOND } from './light-tree.js';

type Visit = (node: TreeNode) => boolean;

/** A read-only view of one row that looks like a DOM node. It is made only when a query comes to that row. */
export class LightNode implements TreeNode {
  readonly nodeType: number;
  readonly row: number;
  readonly tree: LightTree;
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
      : this.tree.valueAt(this.row);
  }

  get parentNode(): LightNode | null {
    return this.nodeType === ATTRIBUTE_NODE ? null : this.#at(this.tree.parentOf(this.row));
  }

  get ownerElement(): LightNode | null {
    return this.nodeType === ATTRIBUTE_NODE ? this.#at(this.tree.parentOf(this.row)) : null;
  }

  get firstChild(): LightNode | null {
    const first = this.tree.contentOf(this.row);
    return first < this.tree.endOf(this.row) ? this.#at(first) : null;
  }

  get lastChild(): LightNode | null {
    return this.#at(this.tree.childAround(this.tree.endOf(this.row) - 1, this.row));
  }

  get nextSibling(): LightNode | null {
    const { tree, row } = this;
    if (row === 0 || this.nodeType === ATTRIBUTE_NODE) return null;
    return tree.endOf(row) < tree.endOf(tree.parentOf(row)) ? this.#at(tree.endOf(row)) : null;
  }

  get previousSibling(): LightNode | null {
    return this.#at(this.tree.childAround(this.row - 1, this.tree.parentOf(this.row)));
  }

  get attributes(): LightNode[] | null {
    if (this.nodeType !== ELEMENT_NODE) return null;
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
    const { rows } = this.tree;
    return { line: rows[this.row * ROW + FIRST], column: rows[this.row * ROW + SECOND] };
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
