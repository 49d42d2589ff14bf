import type { XmlLimits } from '@xml/core';
import { attributesOf, DomBuilder, nextInTree, readSource, type TreeNode } from '@xml/core/internal';
import type { Document } from '@xmldom/xmldom';
import type { LightNode } from '../tree/light-node.js';
import { TreeBuilder } from '../tree/tree-builder.js';
import { createDom } from './create-dom.js';
import { editCountOf } from './live-nodes.js';

/** One text as a light tree and as a DOM, each built when it is first needed. */
export class TwoForms {
  readonly source: string;
  readonly limits: XmlLimits | undefined;
  /** The DOM's nodes as they were built, each at the row that it has in the light tree. */
  readonly nodes: TreeNode[] = [];
  #tree: LightNode | undefined;
  #dom: Document | undefined;
  #editsWhenBuilt = 0;

  constructor(source: string, limits: XmlLimits | undefined, tree?: LightNode) {
    this.source = source;
    this.limits = limits;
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
    readSource(this.source, new DomBuilder(dom), { limits: this.limits });
    for (let node: TreeNode | null = dom; node; node = nextInTree(node, null)) {
      this.nodes.push(node);
      if (node.attributes?.length) for (const attribute of attributesOf(node)) this.nodes.push(attribute);
    }
    this.#editsWhenBuilt = editCountOf(dom);
    this.#dom = dom;
    return dom;
  }

  /** It is several times as quick to query. There is none once the DOM has been edited. */
  get tree(): LightNode | undefined {
    const isStale = this.#dom !== undefined && editCountOf(this.#dom) !== this.#editsWhenBuilt;
    this.#tree = isStale
      ? undefined
      : (this.#tree ?? new TreeBuilder({ limits: this.limits }).read(this.source));
    return this.#tree;
  }

  /** The DOM's nodes for those of the light tree. */
  inDom(found: readonly LightNode[]): TreeNode[] {
    this.#buildDom();
    return found.map(({ row }) => this.nodes[row]);
  }
}
