import { type CanonicalOptions, canonicalize, canonicalizeToBytes } from '@xml/c14n';
import type { XmlLimits, XmlReadOptions, XmlSource } from '@xml/core';
import {
  aString,
  charsetName,
  checkArgument,
  checkOptions,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  formatNumber,
  OPEN_DOCUMENT,
  type OpenSource,
  openSource,
  READ_RULES,
  readSource,
  rule,
  textOf,
  trimBlanks,
  XmlException,
  XmlWriter,
} from '@xml/core/internal';
import { type XPathParams, XPathQuery } from '@xml/xpath';
import { createDom, type LightNode, QUERIED, TreeBuilder, TwoForms } from '@xml/xpath/internal';
import type { Document, Element } from '@xmldom/xmldom';
import { charsetFor } from './charsets/charset.js';
import { appendMarkup } from './edits/append.js';
import { atLeastOne } from './edits/matches.js';
import { removeNodes } from './edits/remove.js';
import { setValues } from './edits/set.js';
import {
  type ByteForm,
  createByteWriter,
  declaring,
  portableText,
  splitDeclaration,
  storedAs,
} from './saving.js';
import { saveFaithfully } from './spelling/save.js';

const NEW_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const LATIN_1_FORM = { encoding: 'ISO-8859-1', escapeQuotes: true } as const;

/** For text that our writer has just made, which needs no second check. */
export let documentFromWritten: (xml: string, encoding: string, limits?: XmlLimits) => XmlDocument;

/** The same, for a changed copy that is to be stored as the original is. */
export let documentLike: (original: XmlDocument, xml: string) => XmlDocument;

const aValue = rule(
  'a string, a finite number or a boolean',
  (value) => ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value),
);

/** An XML document. It builds a DOM only when you ask for nodes or edit it, and saves all else as it was read. */
export class XmlDocument {
  /** The text as it was loaded, with its trees. A new document has only a DOM. */
  #content: TwoForms | Document | undefined;
  /** The XML declaration. It is not part of a DOM. */
  #head = NEW_DECLARATION;
  #encoding = 'UTF-8';
  #form: ByteForm | undefined;
  #limits: XmlLimits | undefined;

  /** Loads any source. An `XmlDocument` or a DOM node is copied. */
  static parse(source: XmlSource, options?: XmlReadOptions): XmlDocument {
    return new XmlDocument().loadXml(source, options);
  }

  static {
    documentFromWritten = (xml, encoding, limits) => new XmlDocument().#adopt(xml, encoding, limits);
    documentLike = (original, xml) =>
      new XmlDocument().#adopt(xml, original.#encoding, original.#limits, original.#form);
  }

  /** Replaces the content. If the source is not well-formed, it throws and the content stays. */
  loadXml(source: XmlSource, options?: XmlReadOptions): this {
    const checked = checkOptions(options, READ_RULES);
    const open = openSource(source, checked);
    const settings = { ...checked, limits: open.limits };
    let text = textOf(open);
    const builder = new TreeBuilder(settings);
    const tree = builder.read(text);
    const { neededEntityOptions } = builder.reader;
    if (neededEntityOptions) {
      // What we save must be readable without those options.
      const writer = new XmlWriter();
      readSource(text, writer, settings);
      text = (text.startsWith('\uFEFF') ? '\uFEFF' : '') + writer.take();
    }
    const form = #form in Object(source) ? (source as XmlDocument).#form : undefined;
    const stored = form ? { text, encoding: open.encoding as string, form } : storedAs(text, open);
    // The tree's lines must be those of the text that is kept.
    const isSameText =
      !neededEntityOptions && text.length - stored.text.length === Number(text.startsWith('\uFEFF'));
    return this.#adopt(stored.text, stored.encoding, open.limits, stored.form, isSameText ? tree : undefined);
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
    return createByteWriter(this.#encoding, splitDeclaration(xml).declaration !== undefined, this.#form)(xml);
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
    if (charsetName(name) !== charsetName(this.#encoding)) this.#form = undefined;
    const content = this.#content;
    if (content instanceof TwoForms && !content.hasDom)
      return this.#adopt(declaring(content.source, name), name, this.#limits, this.#form);
    this.#head = splitDeclaration(declaring(this.#head, name)).head;
    this.#encoding = name;
    return this;
  }

  /** The live DOM. Changes to it show in everything that this document returns. */
  getDomDocument(): Document {
    const content = this[QUERIED]();
    return content instanceof TwoForms ? content.dom : content;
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

  /** Sets the text or the attribute of every match. A path that ends in `/@name` makes the attribute where it lacks. */
  set(xpath: string, value: string | number | bigint | boolean, params?: XPathParams): this {
    checkArgument('The value', value, aValue);
    const query = new XPathQuery(this);
    setValues(
      (path) => query.getNodes(path, params),
      xpath,
      typeof value === 'number' ? formatNumber(value) : String(value),
    );
    return this;
  }

  /** Removes every match. One that has a line to itself takes that line along. */
  remove(xpath: string, params?: XPathParams): this {
    removeNodes(atLeastOne(new XPathQuery(this).getNodes(xpath, params), xpath));
    return this;
  }

  /** Adds markup at the end of every matching element, indented like its children and read in its namespaces. */
  append(xpath: string, xml: string, params?: XPathParams): this {
    checkArgument('The markup', xml, aString);
    appendMarkup(atLeastOne(new XPathQuery(this).getNodes(xpath, params), xpath), xml, this.#limits);
    return this;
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
    const content = this[QUERIED]();
    const about = { encoding: this.#encoding, limits: this.#limits };
    if (content instanceof TwoForms && !content.hasDom) return { content: content.source, ...about };
    const spell = content instanceof TwoForms ? () => saveFaithfully(content, this.#head) : undefined;
    return {
      content: this.getDomDocument(),
      declaration: splitDeclaration(this.#head).declaration,
      spell,
      ...about,
    };
  }

  /** @internal */
  [QUERIED](): TwoForms | Document {
    this.#content ??= createDom();
    return this.#content;
  }

  #adopt(
    text: string,
    encoding: string,
    limits: XmlLimits | undefined,
    form?: ByteForm,
    tree?: LightNode,
  ): this {
    this.#content = new TwoForms(text, limits, tree);
    this.#head = splitDeclaration(text).head;
    this.#encoding = encoding;
    this.#form = form;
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
