import type { TreeNode } from '@xml/core/internal/dom';
import { DOCTYPE_NODE } from '@xml/core/internal/dom';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import { getOwn } from '@xml/core/internal/runtime';
import { XmlWriter } from '@xml/core/internal/writer';
import { doctypeValue, type Original, type Originals, type Run } from './originals.js';
import { addText, ENTITY_REFERENCE, newText, respellTag, respellText, withoutClose } from './respell.js';

interface OpenTag {
  readonly node: TreeNode;
  /** The index of the start tag among the pieces. */
  readonly piece: number;
  readonly original: Original | undefined;
}

/** A run whose nodes have all been as they were, so far. */
interface RunInProgress {
  readonly run: Run;
  readonly firstPiece: number;
  readonly depth: number;
  matched: number;
}

/** Writes a DOM with the source's own spelling for all that is as it was read. */
export class FaithfulWriter implements XmlHandler {
  /** The node that the next event is about. */
  node!: TreeNode;
  readonly #originals: Originals;
  readonly #lineEnd: string;
  readonly #fresh = new XmlWriter({ fragment: true });
  readonly #pieces: string[] = [];
  readonly #open: OpenTag[] = [];
  /** Whether the DOCTYPE is still the one that gave entities and defaults their meaning. */
  #hasDtd: boolean;
  #inProgress: RunInProgress | undefined;
  /** At the top level, a new node needs a line of its own. */
  #isAfterNewNode = false;

  constructor(originals: Originals, head: string, lineEnd: string) {
    this.#originals = originals;
    this.#lineEnd = lineEnd;
    this.#hasDtd = !originals.hasDoctype;
    if (head) this.#pieces.push(head);
  }

  take(): string {
    return this.#pieces.join('') + this.#originals.tail;
  }

  doctype(doctype: Doctype): void {
    this.#leaf(doctype.name, doctypeValue(doctype), (writer) => writer.doctype(doctype));
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    const known = this.#originals.byNode.get(this.node);
    const original = known?.name === name ? known : undefined;
    this.#begin(
      original,
      original !== undefined && original.markup === undefined && areSame(original.attributes, attributes),
    );
    let tag: string;
    if (original?.markup === undefined) {
      this.#fresh.startElement(name, attributes);
      this.#fresh.endElement(name);
      tag = this.#fresh.take();
    } else {
      tag = respellTag(original.markup, original.attributes, attributes, this.#hasDtd);
    }
    this.#open.push({ node: this.node, piece: this.#pieces.push(tag) - 1, original });
  }

  endElement(name: string): void {
    const pieces = this.#pieces;
    const { piece, original } = this.#open.pop() as OpenTag;
    if (this.#inProgress && this.#open.length < this.#inProgress.depth) this.#inProgress = undefined;
    if (original?.endTag) {
      pieces.push((this.#hasDtd ? original.endLead : '') + original.endTag);
    } else if (piece < pieces.length - 1) {
      pieces[piece] = `${withoutClose(pieces[piece])}>`;
      pieces.push(`</${name}>`);
    }
    this.#settleRun();
  }

  text(text: string): void {
    const original = this.#originals.byNode.get(this.node);
    const isSame = original?.value === text;
    const run = original?.run?.nodes.length === 1 ? original.run : undefined;
    this.#begin(original, isSame);
    if (!original || !run) this.#addText(newText(text, this.#lineEnd));
    else if (!isSame || !this.#inProgress)
      for (const part of respellText(run.source, original.value, text, this.#lineEnd)) this.#addText(part);
    this.#settleRun();
  }

  cdata(text: string): void {
    this.#leaf('#cdata-section', text, (writer) => writer.cdata(text));
  }

  comment(text: string): void {
    this.#leaf('#comment', text, (writer) => writer.comment(text));
  }

  processingInstruction(target: string, data: string): void {
    this.#leaf(target, data, (writer) => writer.processingInstruction(target, data));
  }

  #leaf(name: string, value: string, write: (writer: XmlWriter) => void): void {
    const original = this.#originals.byNode.get(this.node);
    const isSame = original?.name === name && original.value === value;
    if (this.node.nodeType === DOCTYPE_NODE) this.#hasDtd = isSame;
    this.#begin(original, isSame);
    const markup = isSame ? original.markup : undefined;
    if (markup === undefined) write(this.#fresh);
    this.#pieces.push(markup ?? this.#fresh.take().replace(/\r?\n/g, this.#lineEnd));
    this.#settleRun();
  }

  /** Before each node: writes what leads up to it, and follows whether its run is still whole. */
  #begin(original: Original | undefined, isSame: boolean): void {
    const pieces = this.#pieces;
    const parent = this.#open.at(-1)?.node;
    const isInPlace = original !== undefined && original.parent === parent;
    if (parent === undefined) {
      const lead = (isInPlace && original.lead) || (!isInPlace || this.#isAfterNewNode ? this.#lineEnd : '');
      if (pieces.length > 0 || (isInPlace && original === this.#originals.first)) pieces.push(lead);
      this.#isAfterNewNode = !isInPlace;
    } else if (isInPlace && original.lead && this.#hasDtd) {
      pieces.push(original.lead);
    }
    const { run } = original ?? {};
    // What an entity holds may mean something else in another place.
    if (
      run &&
      (!ENTITY_REFERENCE.test(run.source) || (this.#hasDtd && (isInPlace || run.nodes.length === 1)))
    )
      this.#inProgress = { run, firstPiece: pieces.length, depth: this.#open.length, matched: 0 };
    const progress = this.#inProgress;
    if (!progress) return;
    const isNext =
      isSame && progress.run.nodes[progress.matched] === this.node && (isInPlace || progress.matched === 0);
    if (isNext) progress.matched++;
    else this.#inProgress = undefined;
  }

  /** Once a whole run has come as it was, its source takes the place of what was written for its nodes. */
  #settleRun(): void {
    const progress = this.#inProgress;
    if (!progress || progress.matched < progress.run.nodes.length || this.#open.length > progress.depth)
      return;
    this.#inProgress = undefined;
    this.#pieces.length = progress.firstPiece;
    this.#addText(progress.run.source);
  }

  #addText(source: string): void {
    addText(this.#pieces, source);
  }
}

function areSame(a: Attributes = {}, b: Attributes = {}): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => getOwn(b, name) === a[name]);
}
