import { ATTRIBUTE_NODE, isTextType } from '@xml/core/internal/dom';
import type { Doctype } from '@xml/core/internal/events';
import type { Position } from '@xml/core/internal/reader';
import { normalizeLineEnds } from '@xml/core/internal/reader';

export interface NodeName {
  readonly nodeName: string;
  readonly localName: string | null;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
}

// Each node is a row of numbers. An element's attributes are the rows after its own, and then come its children.
export const ROW = 6;
/** The node's type in the low bits, and the index of its name above them. */
export const KIND = 0;
export const PARENT = 1;
/** The first row that is not inside the node. */
export const END = 2;
/** How much text comes before the node. */
export const TEXT = 3;
/** An element's offset in the text; for an attribute, a comment or an instruction, the ends of its value. */
export const FIRST = 4;
export const SECOND = 5;

export const TYPE_BITS = 4;
const TYPE_MASK = 2 ** TYPE_BITS - 1;

let treeCount = 0;

/** A whole document in a few arrays. A row's number is its node's place in document order. */
export class LightTree {
  /** One more row, after the last node's, ends the text. */
  readonly rows: Int32Array;
  readonly names: readonly NodeName[];
  readonly doctype: Doctype | undefined;
  /** The address of the document, or for a tree that a stylesheet made, of the stylesheet. */
  baseUri: string | undefined;
  /** The same, only for a document that was read. */
  documentUri: string | undefined;
  /** The text that it was read from. */
  source = '';
  #lineStarts: number[] | undefined;
  /** The rows that have no markup in the text, as they come from an entity. */
  unwritten: ReadonlySet<number> | undefined;
  /** Whether its nodes were put into another tree. */
  isGraft = false;
  /** Orders the nodes of different trees. */
  readonly id = treeCount++;
  /** All text in document order, so that an element's string value is one slice. */
  readonly #text: string;
  readonly #values: string;

  constructor(
    rows: Int32Array,
    names: readonly NodeName[],
    text: string,
    values: string,
    doctype: Doctype | undefined,
  ) {
    this.rows = rows;
    this.names = names;
    this.doctype = doctype;
    this.#text = text;
    this.#values = values;
  }

  typeAt(row: number): number {
    return this.rows[row * ROW + KIND] & TYPE_MASK;
  }

  nameAt(row: number): NodeName {
    return this.names[this.rows[row * ROW + KIND] >> TYPE_BITS];
  }

  /** -1 for the document. */
  parentOf(row: number): number {
    return this.rows[row * ROW + PARENT];
  }

  endOf(row: number): number {
    return this.rows[row * ROW + END];
  }

  /** The row after the node's attributes. */
  contentOf(row: number): number {
    let next = row + 1;
    while (this.typeAt(next) === ATTRIBUTE_NODE) next++;
    return next;
  }

  /** The child of `parent` that is the row or holds it, or -1. */
  childAround(row: number, parent: number): number {
    let child = row;
    while (child > parent && this.parentOf(child) !== parent) child = this.parentOf(child);
    return child <= parent || this.typeAt(child) === ATTRIBUTE_NODE ? -1 : child;
  }

  /** Of an element's start tag. Few callers ask, so the lines are counted only then. */
  positionAt(row: number): Position {
    this.#lineStarts ??= [
      0,
      ...Array.from(
        normalizeLineEnds(this.source.replace(/^\uFEFF/, '')).matchAll(/\n/g),
        ({ index }) => index + 1,
      ),
    ];
    const [starts, offset] = [this.#lineStarts, this.rows[row * ROW + FIRST]];
    let line = 0;
    for (let step = 1 << 29; step > 0; step >>= 1)
      if (line + step < starts.length && starts[line + step] <= offset) line += step;
    return { line: line + 1, column: offset - starts[line] + 1 };
  }

  /** The nodes of one type whose name passes a test. If no name does, no row is looked at. */
  rowsOf(type: number, test: (name: NodeName) => boolean): number[] {
    const passes = this.names.map(test);
    const { rows } = this;
    const found: number[] = [];
    for (let row = 0, end = passes.includes(true) ? this.endOf(0) : 0; row < end; row++) {
      const kind = rows[row * ROW + KIND];
      if ((kind & TYPE_MASK) === type && passes[kind >> TYPE_BITS]) found.push(row);
    }
    return found;
  }

  /** The text in the rows from `start` up to `end`. */
  textIn(start: number, end: number): string {
    return this.#text.slice(this.rows[start * ROW + TEXT], this.rows[end * ROW + TEXT]);
  }

  /** The content of any node but an element, a DOCTYPE or the document. */
  valueAt(row: number): string {
    if (isTextType(this.typeAt(row))) return this.textIn(row, row + 1);
    return this.#values.slice(this.rows[row * ROW + FIRST], this.rows[row * ROW + SECOND]);
  }
}
