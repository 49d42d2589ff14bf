import { ATTRIBUTE_NODE, DOCUMENT_NODE, ELEMENT_NODE, TEXT_NODE } from '@xml/core/internal/dom';
import { findTagEnd, findTokenEnd } from '@xml/core/internal/reader';
import type { LightNode } from './light-node.js';
import type { LightTree } from './light-tree.js';

/** Where each node stands in the text that its tree was read from. One quick pass finds all, so reading pays nothing. */
export class SourceSpans {
  readonly source: string;
  readonly #tree: LightTree;
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;

  /** The first node comes at or after `start`, which is past the XML declaration. */
  constructor({ tree }: LightNode, source: string, start = 0) {
    const count = tree.endOf(0);
    const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
    const { unwritten } = tree;
    let at = start;
    let open = 0;
    for (let row = 1; row <= count; row++) {
      for (; open > 0 && tree.endOf(open) <= row; open = tree.parentOf(open)) {
        const hasEndTag = source.charCodeAt(ends[open] - 2) !== 47 && !unwritten?.has(open);
        if (hasEndTag) at = source.indexOf('>', source.indexOf('<', at)) + 1;
        ends[open] = at;
      }
      const type = tree.typeAt(row);
      if (row === count || type === ATTRIBUTE_NODE) continue;
      starts[row] = at;
      if (!unwritten?.has(row)) {
        const markup = source.indexOf('<', at);
        if (type !== TEXT_NODE) at = findTokenEnd(source, markup);
        else at = markup < 0 ? source.length : markup;
      }
      ends[row] = at;
      if (type === ELEMENT_NODE) open = row;
    }
    starts[0] = start;
    ends[0] = source.length;
    this.source = source;
    this.#tree = tree;
    this.#starts = starts;
    this.#ends = ends;
  }

  /** The node, with what leads up to it and made no node: blank space outside the root, or an empty entity. */
  whole({ row }: LightNode): string {
    return this.source.slice(this.#starts[row], this.#ends[row]);
  }

  lead(node: LightNode): string {
    return this.source.slice(this.#starts[node.row], this.start(node));
  }

  start({ row, nodeType }: LightNode): number {
    const isMarkup = nodeType !== TEXT_NODE && nodeType !== DOCUMENT_NODE;
    return isMarkup ? this.source.indexOf('<', this.#starts[row]) : this.#starts[row];
  }

  end({ row }: LightNode): number {
    return this.#ends[row];
  }

  startTag(element: LightNode): string {
    const start = this.start(element);
    return this.source.slice(start, findTagEnd(this.source, start));
  }

  /** What follows the last child: the end tag, if there is one, or the end of the document. */
  closing(node: LightNode): string {
    const last = this.#tree.childAround(this.#tree.endOf(node.row) - 1, node.row);
    const from = last < 0 ? this.start(node) + this.startTag(node).length : this.#ends[last];
    return this.source.slice(from, this.#ends[node.row]);
  }
}
