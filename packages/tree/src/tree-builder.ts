import {
  ATTRIBUTE_NODE,
  CDATA_NODE,
  COMMENT_NODE,
  DOCTYPE_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  PROCESSING_INSTRUCTION_NODE,
  TEXT_NODE,
} from '@xml/core/internal/dom';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import type { ReaderOptions } from '@xml/core/internal/options';
import { XmlReader } from '@xml/core/internal/reader';
import { interned, keepShapes } from '@xml/core/internal/runtime';
import { declaredPrefix, localNameOf, NamespaceScope, prefixOf } from '@xml/core/internal/syntax';
import { TextBuffer } from '@xml/core/internal/writer';
import { LightNode } from './light-node.js';
import {
  END,
  FIRST,
  KIND,
  LightTree,
  type NodeName,
  PARENT,
  ROW,
  SECOND,
  TEXT,
  TYPE_BITS,
} from './light-tree.js';

const unnamed = (nodeName: string): NodeName => ({
  nodeName,
  localName: null,
  prefix: null,
  namespaceURI: null,
});

const FIXED_NAMES = ['#document', '#text', '#cdata-section', '#comment'].map(unnamed);
const [DOCUMENT_NAME, TEXT_NAME, CDATA_NAME, COMMENT_NAME] = FIXED_NAMES.keys();
/** A guess, for the first size of the table. What is never written takes no memory. */
const CHARACTERS_PER_NODE = 9;

/** The sink that makes a light tree. It has the nodes that a DOM of the document would have. */
export class TreeBuilder implements XmlHandler {
  readonly #options: ReaderOptions;
  readonly #baseUri: string | undefined;
  /** None for a tree that is not read from text. */
  #reader: XmlReader | undefined;
  readonly #names = [...FIXED_NAMES];
  readonly #nameIndexes = new Map<string, number>();
  /** By qualified name, for as long as no namespace changes. */
  readonly #elementNames = new Map<string, number>();
  readonly #attributeNames = new Map<string, number>();
  readonly #scope = new NamespaceScope();
  readonly #declaringRows: number[] = [];
  readonly #text = new TextBuffer();
  readonly #values = new TextBuffer();
  #rows = new Int32Array(0);
  #count = 0;
  #open = -1;
  #isInText = false;
  #doctype: Doctype | undefined;
  #unwritten: Set<number> | undefined;

  constructor(options: ReaderOptions, baseUri?: string) {
    this.#options = options;
    this.#baseUri = baseUri;
  }

  /** Whether `entities`, `unknownEntities` or `repair` was needed to read the text. */
  get neededOptions(): boolean {
    return this.#reader?.neededOptions === true;
  }

  get nextRow(): number {
    return this.#count;
  }

  /** Returns the document node. */
  read(xml: string): LightNode {
    const reader = new XmlReader(this, this.#options);
    this.#reader = reader;
    const root = this.build(() => reader.end(xml), Math.ceil(xml.length / CHARACTERS_PER_NODE));
    root.tree.source = xml;
    return root;
  }

  /** Reads content as if it stood where these declarations are in force. Returns an element that holds it. */
  readFragment(xml: string, declarations: Attributes): LightNode {
    const scope = new NamespaceScope();
    scope.enter(declarations);
    this.#unwritten = new Set([1]);
    const feed = () => {
      this.startElement('_', declarations);
      new XmlReader(this, this.#options, scope).end(xml);
      this.endElement();
    };
    return this.build(feed).nodeAt(1);
  }

  /** The same, for events that `feed` sends. */
  build(feed: () => void, nodes = 2): LightNode {
    this.start(true, nodes);
    feed();
    return this.finish();
  }

  /** The same for one node, with no document around it. */
  buildNode(feed: () => void): LightNode {
    this.start(false);
    feed();
    return this.finish();
  }

  /** For a caller that sends the events over time, and then calls `finish`. */
  start(isDocument: boolean, nodes = 2): void {
    this.#rows = new Int32Array(ROW * (nodes + 2));
    if (isDocument) this.#open = this.#add(DOCUMENT_NODE, DOCUMENT_NAME);
  }

  finish(): LightNode {
    this.#rows[END] = this.#count;
    this.#add(0, 0);
    const tree = new LightTree(
      this.#rows,
      this.#names,
      this.#text.take(),
      this.#values.take(),
      this.#doctype,
    );
    tree.unwritten = this.#unwritten;
    tree.baseUri = this.#baseUri;
    tree.documentUri = this.#reader && this.#baseUri;
    return new LightNode(tree);
  }

  doctype(doctype: Doctype): void {
    this.#doctype = doctype;
    this.#add(DOCTYPE_NODE, this.#names.push(unnamed(doctype.name)) - 1);
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    if (attributes !== undefined) this.#enterScope(attributes);
    const row = this.#add(
      ELEMENT_NODE,
      this.#elementNames.get(name) ?? this.#learn(this.#elementNames, name, this.#scope.uriOf(name)),
    );
    if (this.#reader) this.#rows[row * ROW + FIRST] = this.#reader.offset;
    this.#open = row;
    for (const key in attributes) {
      const index =
        this.#attributeNames.get(key) ??
        this.#learn(this.#attributeNames, key, this.#scope.uriOfAttribute(key));
      this.#addValue(ATTRIBUTE_NODE, index, attributes[key]);
    }
  }

  endElement(): void {
    const row = this.#open;
    this.#rows[row * ROW + END] = this.#count;
    this.#open = this.#rows[row * ROW + PARENT];
    this.#isInText = false;
    const declaring = this.#declaringRows;
    if (declaring.length === 0 || declaring[declaring.length - 1] !== row) return;
    declaring.pop();
    this.#scope.leave();
    this.#forgetNames();
  }

  text(text: string): void {
    if (text === '') return;
    if (!this.#isInText) this.#add(TEXT_NODE, TEXT_NAME);
    this.#isInText = true;
    this.#text.add(text);
  }

  cdata(text: string): void {
    this.#add(CDATA_NODE, CDATA_NAME);
    this.#text.add(text);
  }

  comment(text: string): void {
    this.#addValue(COMMENT_NODE, COMMENT_NAME, text);
  }

  processingInstruction(target: string, data: string): void {
    this.#addValue(PROCESSING_INSTRUCTION_NODE, this.#names.push(unnamed(target)) - 1, data);
  }

  #add(type: number, name: number): number {
    const row = this.#count++;
    const at = row * ROW;
    if (at === this.#rows.length) {
      const larger = new Int32Array(at * 2);
      larger.set(this.#rows);
      this.#rows = larger;
    }
    const rows = this.#rows;
    rows[at + KIND] = (name << TYPE_BITS) | type;
    rows[at + PARENT] = this.#open;
    rows[at + END] = row + 1;
    rows[at + TEXT] = this.#text.length;
    this.#isInText = false;
    if (this.#doctype && type !== TEXT_NODE && this.#reader?.isInEntity) {
      this.#unwritten ??= new Set();
      this.#unwritten.add(row);
    }
    return row;
  }

  #addValue(type: number, name: number, value: string): void {
    const at = this.#add(type, name) * ROW;
    const start = this.#values.length;
    this.#rows[at + FIRST] = start;
    this.#rows[at + SECOND] = start + value.length;
    this.#values.add(value);
  }

  #enterScope(attributes: Attributes): void {
    for (const key in attributes) {
      if (declaredPrefix(key) === undefined) continue;
      this.#declaringRows.push(this.#count);
      this.#scope.enter(attributes);
      this.#forgetNames();
      return;
    }
  }

  #forgetNames(): void {
    this.#elementNames.clear();
    this.#attributeNames.clear();
  }

  #learn(known: Map<string, number>, nodeName: string, uri: string): number {
    const key = uri === '' ? nodeName : `${nodeName} ${uri}`;
    let index = this.#nameIndexes.get(key);
    if (index === undefined) {
      const localName = interned(localNameOf(nodeName));
      index =
        this.#names.push({
          nodeName,
          localName,
          prefix: prefixOf(nodeName) || null,
          namespaceURI: uri === '' ? null : interned(uri),
        }) - 1;
      this.#nameIndexes.set(key, index);
    }
    known.set(nodeName, index);
    return index;
  }
}

const specimen = new TreeBuilder({});
keepShapes(specimen, specimen.read('<a/>'));
