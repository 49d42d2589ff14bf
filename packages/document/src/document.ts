import { type CanonicalOptions, canonicalize, canonicalizeToBytes } from '@xml/c14n';
import type { XmlLimits, XmlReadOptions, XmlSource } from '@xml/core';
import {
  aString,
  checkArgument,
  checkOptions,
  DOCUMENT_NODE,
  DomBuilder,
  ELEMENT_NODE,
  IGNORE_EVENTS,
  OPEN_DOCUMENT,
  type OpenSource,
  openSource,
  READ_RULES,
  readSource,
  textOf,
  trimBlanks,
  XmlException,
  XmlReader,
  XmlWriter,
} from '@xml/core/internal';
import { type XPathParams, XPathQuery } from '@xml/xpath';
import { DOMImplementation, type Document, type Element } from '@xmldom/xmldom';
import { charsetFor } from './charsets/charset.js';
import { createByteWriter, declaring, portableText, splitDeclaration } from './saving.js';

const NEW_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const LATIN_1_FORM = { encoding: 'ISO-8859-1', escapeQuotes: true } as const;

/** For text that our writer has just made, which needs no second check. */
export let documentFromWritten: (xml: string, encoding: string, limits?: XmlLimits) => XmlDocument;

/** An XML document. It keeps its text until you ask for nodes; from then on the DOM is the truth. */
export class XmlDocument {
  /** The whole text; or, once there is a DOM, only the declaration. */
  #text = NEW_DECLARATION;
  #dom: Document | undefined = createEmptyDom();
  #encoding = 'UTF-8';
  #limits: XmlLimits | undefined;

  /** Loads any source. An `XmlDocument` or a DOM node is copied. */
  static parse(source: XmlSource, options?: XmlReadOptions): XmlDocument {
    return new XmlDocument().loadXml(source, options);
  }

  static {
    documentFromWritten = (xml, encoding, limits) => new XmlDocument().#adopt(xml, encoding, limits);
  }

  /** Replaces the content. If the source is not well-formed, it throws and the content stays. */
  loadXml(source: XmlSource, options?: XmlReadOptions): this {
    const checked = checkOptions(options, READ_RULES);
    const open = openSource(source, checked);
    const settings = { ...checked, limits: open.limits };
    let text = textOf(open);
    const reader = new XmlReader(IGNORE_EVENTS, settings);
    reader.end(text);
    if (reader.neededEntityOptions) {
      // What we save must be readable without those options.
      const writer = new XmlWriter();
      readSource(text, writer, settings);
      text = writer.take();
    }
    const declared = splitDeclaration(text).declaration?.encoding;
    const encoding = open.encoding ?? declared ?? 'UTF-8';
    return this.#adopt(declaring(text, encoding), encoding, open.limits);
  }

  /**
   * The document as a string, with its declaration. For an encoding other than UTF-8, text past ASCII is
   * written as character references, so the string is right however it is stored.
   */
  saveXml(): string {
    return portableText(this.#xml(), this.#encoding);
  }

  /** The document as a string, without its declaration. */
  getXml(): string {
    return trimBlanks(splitDeclaration(this.#xml()).body);
  }

  /** The document in its encoding, with character references for what that cannot hold. */
  toBytes(): Uint8Array {
    const xml = this.#xml();
    return createByteWriter(this.#encoding, splitDeclaration(xml).declaration !== undefined)(xml);
  }

  toString(): string {
    return this.saveXml();
  }

  getEncoding(): string {
    return this.#encoding;
  }

  setEncoding(name: string): this {
    checkArgument('The encoding', name, aString);
    charsetFor(name);
    this.#text = declaring(this.#text, name);
    this.#encoding = name;
    return this;
  }

  /** The live DOM. Changes to it show in everything that this document returns. */
  getDomDocument(): Document {
    if (this.#dom) return this.#dom;
    const dom = createEmptyDom();
    readSource(this.#text, new DomBuilder(dom), { limits: this.#limits });
    this.#dom = dom;
    this.#text = splitDeclaration(this.#text).head;
    return dom;
  }

  /** The root element. It throws if the document is still empty. */
  getDocumentElement(): Element {
    const root = this.getDomDocument().documentElement;
    if (!root) throw new XmlException('NO_ROOT', 'The document has no root element.');
    return root;
  }

  /** Runs an XPath as `XPathQuery.get` does. Unprefixed element names match in any namespace. */
  query(xpath: string, params?: XPathParams): ReturnType<XPathQuery['get']> {
    return new XPathQuery(this).get(xpath, params);
  }

  /** The canonical form of what `toBytes()` saves. */
  C14N(options?: CanonicalOptions): string {
    return canonicalize(this, options);
  }

  /**
   * The canonical form of the document, or of the first element that the XPath selects, as Latin-1 bytes and
   * with quotes in text escaped. Standard signatures hash UTF-8 instead.
   */
  C14NWithIso88591Encoding(xpath?: string | null, options?: CanonicalOptions): Uint8Array {
    return canonicalizeToBytes(this.#select(xpath), { ...options, ...LATIN_1_FORM });
  }

  /** The same without blank space between tags, as the Chilean stamp needs it. */
  C14NWithIso88591EncodingFlattened(xpath?: string | null, options?: CanonicalOptions): Uint8Array {
    return canonicalizeToBytes(this.#select(xpath), { ...options, ...LATIN_1_FORM, flatten: true });
  }

  /** @internal */
  [OPEN_DOCUMENT](): OpenSource {
    const declaration = this.#dom && splitDeclaration(this.#text).declaration;
    return { content: this.#dom ?? this.#text, declaration, encoding: this.#encoding, limits: this.#limits };
  }

  #adopt(text: string, encoding: string, limits: XmlLimits | undefined): this {
    this.#text = text;
    this.#dom = undefined;
    this.#encoding = encoding;
    this.#limits = limits;
    return this;
  }

  #select(xpath: string | null | undefined): XmlSource {
    if (xpath === undefined || xpath === null) return this;
    const [node] = new XPathQuery(this).getNodes(xpath);
    if (node?.nodeType === ELEMENT_NODE || node?.nodeType === DOCUMENT_NODE) return node;
    throw new XmlException('NODE_NOT_FOUND', `The XPath ${xpath} selects no element.`);
  }

  #xml(): string {
    return textOf(openSource(this));
  }
}

function createEmptyDom(): Document {
  return new DOMImplementation().createDocument(null, '');
}
