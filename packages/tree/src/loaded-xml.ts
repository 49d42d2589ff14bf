import type { TreeNode } from '@xml/core/internal/dom';
import { attributesOf, nextInTree } from '@xml/core/internal/dom';
import type { ReaderOptions } from '@xml/core/internal/options';
import { readSource } from '@xml/core/internal/source';
import type { Document } from '@xmldom/xmldom';
import { checkEditsAreCounted, createDom } from './dom/create-dom.js';
import { DomBuilder } from './dom/dom-builder.js';
import { editCountOf } from './dom/live-nodes.js';
import type { LightNode } from './light-node.js';
import { TreeBuilder } from './tree-builder.js';

/**
 * The method by which an `XmlDocument` gives its `LoadedXml`, or its DOM if it was never loaded from text. The tree is
 * one without edits, unless the argument is `true`.
 */
export const QUERIED = Symbol.for('@xml/queried');

/** One text as a light tree and as a DOM, each built when it is first needed. */
export class LoadedXml {
  readonly source: string;
  readonly options: ReaderOptions;
  /** The DOM's nodes as they were built, each at the row that it has in the light tree. */
  readonly nodes: TreeNode[] = [];
  #tree: LightNode | undefined;
  #dom: Document | undefined;
  #rows: Map<TreeNode, number> | undefined;
  #editsWhenBuilt = 0;

  constructor(source: string, options: ReaderOptions, tree?: LightNode) {
    this.source = source;
    this.options = options;
    this.#tree = tree;
  }

  get hasDom(): boolean {
    return this.#dom !== undefined;
  }

  get dom(): Document {
    return this.#buildDom();
  }

  #buildDom(): Document {
    if (this.#dom) return this.#dom;
    const dom = createDom();
    readSource(this.source, new DomBuilder(dom), this.options);
    for (let node: TreeNode | null = dom; node; node = nextInTree(node, null)) {
      this.nodes.push(node);
      if (node.attributes?.length) for (const attribute of attributesOf(node)) this.nodes.push(attribute);
    }
    checkEditsAreCounted();
    this.#editsWhenBuilt = editCountOf(dom);
    this.#dom = dom;
    return dom;
  }

  /** It is several times as quick to query. There is none once the DOM has been edited. */
  get tree(): LightNode | undefined {
    const isStale = this.#dom !== undefined && editCountOf(this.#dom) !== this.#editsWhenBuilt;
    this.#tree = isStale ? undefined : (this.#tree ?? new TreeBuilder(this.options).read(this.source));
    return this.#tree;
  }

  /** The light tree's node for one of the unedited DOM. */
  inTree(node: TreeNode): TreeNode | undefined {
    this.#rows ??= new Map(this.nodes.map((each, row) => [each, row]));
    const row = this.#rows.get(node);
    return row === undefined ? row : this.tree?.nodeAt(row);
  }

  /** The DOM's nodes for those of the light tree. */
  inDom(found: readonly LightNode[]): TreeNode[] {
    this.#buildDom();
    return found.map(({ row }) => this.nodes[row]);
  }
}
