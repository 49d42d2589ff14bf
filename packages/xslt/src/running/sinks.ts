import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  COMMENT_NODE,
  ELEMENT_NODE,
  isText,
  NAMESPACE_NODE,
  PROCESSING_INSTRUCTION_NODE,
  TEXT_NODE,
} from '@xml/core/internal/dom';
import { localNameOf, prefixOf } from '@xml/core/internal/syntax';
import { LightNode, TreeBuilder } from '@xml/tree';
import type { Item, Sequence } from '@xml/xpath/internal/v2';
import { baseUriOf, isNodeItem, raise, textOf } from '@xml/xpath/internal/v2';
import { ContentWriter } from './content-writer.js';
import type { Namespace, Sink } from './sink.js';
import { writeNode } from './sink.js';
import type { Transformation } from './transformation.js';

/** A node with no parent and no children, which needs no tree. */
export class LoneNode implements TreeNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly localName: string | null;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
  readonly nodeValue: string;
  readonly parentNode = null;
  readonly firstChild = null;
  readonly lastChild = null;
  readonly nextSibling = null;
  readonly previousSibling = null;

  constructor(nodeType: number, name: string, value: string, uri = '') {
    const isNamed = nodeType === ATTRIBUTE_NODE || nodeType === NAMESPACE_NODE;
    this.nodeType = nodeType;
    this.nodeName = name;
    this.localName = isNamed ? localNameOf(name) : null;
    this.prefix = (isNamed && prefixOf(name)) || null;
    this.namespaceURI = uri || null;
    this.nodeValue = value;
  }
}

export function buildDocument(
  run: Transformation,
  baseUri: string | undefined,
  fill: (out: Sink) => unknown,
): LightNode {
  const builder = new TreeBuilder({}, baseUri);
  run.spend(16);
  return builder.build(() => fill(new ContentWriter(builder, run.newMeter(), false)));
}

/** Collects items. An element or a document that is written to it becomes a tree of its own. */
export class SequenceSink implements Sink {
  readonly isFinal = false;
  readonly items: Item[] = [];
  readonly #run: Transformation;
  #baseUri: string | undefined;
  #builder: TreeBuilder | undefined;
  /** While a tree is being made. */
  #inner: ContentWriter | undefined;
  #depth = 0;

  constructor(run: Transformation, baseUri: string | undefined) {
    this.#run = run;
    this.#baseUri = baseUri;
  }

  startDocument(): void {
    this.#open(true).startDocument();
  }

  endDocument(): void {
    this.#inner?.endDocument();
    this.#close();
  }

  startElement(name: string, uri: string, namespaces: readonly Namespace[]): void {
    this.#open(false).startElement(name, uri, namespaces);
  }

  endElement(): void {
    this.#inner?.endElement();
    this.#close();
  }

  namespace(prefix: string, uri: string): void {
    if (this.#inner) this.#inner.namespace(prefix, uri);
    else this.item(new LoneNode(NAMESPACE_NODE, prefix, uri));
  }

  attribute(name: string, uri: string, value: string): void {
    if (this.#inner) this.#inner.attribute(name, uri, value);
    else
      this.item(new LoneNode(ATTRIBUTE_NODE, uri && !name.includes(':') ? `ns0:${name}` : name, value, uri));
  }

  text(text: string): void {
    if (this.#inner) this.#inner.text(text, false);
    else this.item(new LoneNode(TEXT_NODE, '#text', text));
  }

  comment(text: string): void {
    if (this.#inner) this.#inner.comment(text);
    else this.item(new LoneNode(COMMENT_NODE, '#comment', text));
  }

  processingInstruction(target: string, data: string): void {
    if (this.#inner) this.#inner.processingInstruction(target, data);
    else this.item(new LoneNode(PROCESSING_INSTRUCTION_NODE, target, data));
  }

  item(item: Item): void {
    this.#run.spend(1);
    if (this.#inner) this.#inner.item(item);
    else if (this.items.push(item) > MAX_ITEMS) raise('XPDY0130', `A sequence has over ${MAX_ITEMS} items`);
  }

  copy(item: Item, withNamespaces: boolean): void {
    if (this.#inner || !isNodeItem(item)) {
      if (this.#inner) this.#inner.copy(item, withNamespaces);
      else this.item(item);
      return;
    }
    // A copy keeps the base URI of its original.
    const own = this.#baseUri;
    if (item instanceof LightNode)
      this.#baseUri = baseUriOf(item.nodeType === ELEMENT_NODE ? (item.parentNode ?? item) : item);
    writeNode(item, this, withNamespaces);
    this.#baseUri = own;
  }

  #open(isDocument: boolean): ContentWriter {
    this.#depth++;
    if (this.#inner) return this.#inner;
    this.#run.spend(16);
    this.#builder = new TreeBuilder({}, this.#baseUri);
    this.#builder.start(isDocument);
    this.#inner = new ContentWriter(this.#builder, this.#run.newMeter(), false);
    return this.#inner;
  }

  #close(): void {
    if (--this.#depth > 0) return;
    this.#inner = undefined;
    this.item((this.#builder as TreeBuilder).finish());
  }
}

const MAX_ITEMS = 10_000_000;

/** §5.7.2. XSLT 1.0 shows only the first item. */
export function joinedText(items: Sequence, separator: string, onlyFirst: boolean): string {
  if (onlyFirst || items.length < 2) return textOf(items[0] ?? '', onlyFirst);
  let text: string | undefined;
  let wasText = false;
  for (const item of items) {
    const [part, isTextNode] = [textOf(item), isNodeItem(item) && isText(item)];
    if (isTextNode && part === '') continue;
    text = text === undefined ? part : text + (isTextNode && wasText ? '' : separator) + part;
    wasText = isTextNode;
  }
  return text ?? '';
}
