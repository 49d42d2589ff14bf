import type { TreeNode } from '@xml/core/internal/dom';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import type { ReaderOptions } from '@xml/core/internal/options';
import { findTokenEnd, XmlReader } from '@xml/core/internal/reader';

/** A node as it was read, and its markup. A node that has no markup of its own is in a run. */
export interface Original {
  readonly parent: TreeNode | undefined;
  readonly name: string;
  readonly attributes: Attributes | undefined;
  /** The content of any node but an element. */
  value: string;
  /** The start tag, or the whole of a comment, an instruction, a CDATA section or a DOCTYPE. */
  markup: string | undefined;
  /** Empty for `<a/>`. */
  endTag: string;
  /** What stands before `markup` and `endTag` and made no node: blank space outside the root, or an empty entity. */
  lead: string;
  endLead: string;
  /** On the first node of a run. */
  run: Run | undefined;
}

/** What stands between two pieces of markup: one text node, or several nodes if an entity holds markup. */
export interface Run {
  /** In document order. */
  readonly nodes: TreeNode[];
  source: string;
}

export const doctypeValue = ({ publicId, systemId, internalSubset }: Doctype): string =>
  JSON.stringify([publicId || '', systemId || '', internalSubset || '']);

/** Reads a document's text again, to pair each node that was built from it with its spelling. */
export class Originals implements XmlHandler {
  readonly byNode = new Map<TreeNode, Original>();
  /** The first at the top level. */
  readonly first: Original;
  hasDoctype = false;
  /** What comes after the last markup. */
  readonly tail: string;
  readonly #source: string;
  readonly #nodes: readonly TreeNode[];
  readonly #reader: XmlReader;
  readonly #open: TreeNode[] = [];
  #at = 0;
  #run: Run | undefined;
  #text: Original | undefined;

  /** `source` has no declaration, and `nodes` are in the order in which they were built. */
  constructor(source: string, head: string, nodes: readonly TreeNode[], options: ReaderOptions) {
    this.#source = source;
    this.#nodes = nodes;
    this.#reader = new XmlReader(this, options);
    this.#reader.end(head + source);
    this.first = this.byNode.get(nodes[0]) as Original;
    this.tail = source.slice(this.#at);
  }

  doctype(doctype: Doctype): void {
    this.hasDoctype = true;
    this.#addMarkup(doctype.name, doctypeValue(doctype));
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    const node = this.#nodes[this.byNode.size];
    this.#addMarkup(name, '', attributes);
    this.#open.push(node);
  }

  endElement(): void {
    const original = this.byNode.get(this.#open.pop() as TreeNode) as Original;
    this.#text = undefined;
    if (original.markup !== undefined && !original.markup.endsWith('/>'))
      [original.endLead, original.endTag] = this.#take();
  }

  text(text: string): void {
    if (text === '') return;
    this.#text ??= this.#add('#text', '', undefined, true);
    this.#text.value += text;
  }

  cdata(text: string): void {
    this.#addMarkup('#cdata-section', text);
  }

  comment(text: string): void {
    this.#addMarkup('#comment', text);
  }

  processingInstruction(target: string, data: string): void {
    this.#addMarkup(target, data);
  }

  #addMarkup(name: string, value: string, attributes?: Attributes): void {
    const { isInEntity } = this.#reader;
    const original = this.#add(name, value, attributes, isInEntity);
    this.#text = undefined;
    if (!isInEntity) [original.lead, original.markup] = this.#take();
  }

  #add(name: string, value: string, attributes: Attributes | undefined, isInRun: boolean): Original {
    const node = this.#nodes[this.byNode.size];
    const run = isInRun && !this.#run ? { nodes: [], source: '' } : undefined;
    const original = {
      parent: this.#open.at(-1),
      name,
      attributes,
      value,
      markup: undefined,
      endTag: '',
      lead: '',
      endLead: '',
      run,
    };
    this.#run ??= run;
    if (isInRun) this.#run?.nodes.push(node);
    this.byNode.set(node, original);
    return original;
  }

  /** Moves past the next markup in the source. What lies before it goes to the open run, if there is one. */
  #take(): [lead: string, markup: string] {
    const source = this.#source;
    const start = source.indexOf('<', this.#at);
    const between = source.slice(this.#at, start);
    const run = this.#run;
    this.#at = findTokenEnd(source, start);
    this.#run = undefined;
    if (run) run.source = between;
    return [run ? '' : between, source.slice(start, this.#at)];
  }
}
