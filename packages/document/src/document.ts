import { type CanonicalOptions, canonicalize } from '@xml/c14n';
import type { Bytes, DomNode, XmlLimits, XmlReadOptions, XmlSource } from '@xml/core';
import { XmlException } from '@xml/core';
import { charsetName } from '@xml/core/internal/charsets';
import type { TreeNode } from '@xml/core/internal/dom';
import {
  attributesOf,
  contentOf,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isDomNode,
  walkDom,
} from '@xml/core/internal/dom';
import {
  aString,
  checkArgument,
  checkOptions,
  oneOf,
  READ_RULES,
  rule,
  withSilentRepairs,
} from '@xml/core/internal/options';
import type { OpenSource } from '@xml/core/internal/source';
import { OPEN_DOCUMENT, openSource, readSource, sourceTextOf } from '@xml/core/internal/source';
import { splitOnBlanks, trimBlanks, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import { formatDeclaration, formatNumber, XmlWriter } from '@xml/core/internal/writer';
import type { Document, Element, LightNode, Node } from '@xml/tree';
import { attributeValue, createDom, LoadedXml, QUERIED, rootElementOf, TreeBuilder } from '@xml/tree';
import { type XPathParams, XPathQuery } from '@xml/xpath';
import { selectOnAnyTree } from '@xml/xpath/internal';
import { createByteWriter } from './byte-writer.js';
import { canonicalBytes } from './canonical-bytes.js';
import { charsetFor } from './charsets/charset.js';
import { DomEditor } from './edits/dom-editor.js';
import type { Editor } from './edits/editor.js';
import type { Relation } from './edits/insert.js';
import { insertMarkup } from './edits/insert.js';
import type { Select } from './edits/matches.js';
import { atLeastOne } from './edits/matches.js';
import { removeNodes } from './edits/remove.js';
import { setValues } from './edits/set.js';
import { TreeEditor } from './edits/tree-editor.js';
import { type ByteForm, declaring, portableText, splitDeclaration, storedAs } from './saving.js';
import { saveFaithfully } from './spelling/save.js';

/** For text that our writer has just made, which needs no second check. */
export let documentFromWritten: (xml: string, encoding: string, limits?: XmlLimits) => XmlDocument;

/** The same, for a changed copy that is to be stored as the original is. */
export let documentLike: (original: XmlDocument, xml: string) => XmlDocument;

/** Loads a document whose references to the entities of an unread DTD stay as they are written. */
export let parseKeepingEntities: (source: XmlSource, options: XmlReadOptions) => XmlDocument;

/** Runs changes that no public method makes. */
export let editDocument: <Result>(
  document: XmlDocument,
  edit: (editor: Editor, select: Select) => Result,
) => Result;

const aVersion = oneOf('1.0', '1.1');
const aValue = rule(
  'a string, a finite number or a boolean',
  (value) => ['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value),
);

/** An XML document. It builds a DOM only when you ask for nodes, and saves all else as it was read. */
export class XmlDocument {
  /** The text as it was loaded, with its trees. A new document has only a DOM. */
  #content: LoadedXml | Document | undefined;
  /** Once the light tree has been edited, this has the text. */
  #treeEditor: TreeEditor | undefined;
  #keepsUnknownEntities = false;
  /** The XML declaration. It is not part of a DOM. */
  #head: string;
  #encoding: string;
  #form: ByteForm | undefined;
  #limits: XmlLimits | undefined;

  /** An empty document. One that is loaded has the encoding and version of its source. */
  constructor(encoding = 'UTF-8', version: '1.0' | '1.1' = '1.0') {
    checkArgument('The encoding', encoding, aString);
    checkArgument('The version', version, aVersion);
    charsetFor(encoding);
    this.#head = formatDeclaration({ version, encoding });
    this.#encoding = encoding;
  }

  /** Loads any source. An `XmlDocument` or a DOM node is copied. */
  static parse(source: XmlSource, options?: XmlReadOptions): XmlDocument {
    return new XmlDocument().loadXml(source, options);
  }

  static {
    documentFromWritten = (xml, encoding, limits) => new XmlDocument().#adopt(xml, encoding, limits);
    editDocument = (document, edit) => document.#edit(undefined, edit);
    parseKeepingEntities = (source, options) => {
      const document = new XmlDocument();
      document.#keepsUnknownEntities = true;
      return document.loadXml(source, options);
    };
    documentLike = (original, xml) =>
      new XmlDocument().#adopt(xml, original.#encoding, original.#limits, original.#form);
  }

  /** Replaces the content. If the source is not well-formed, it throws and the content stays. */
  loadXml(source: XmlSource, options?: XmlReadOptions): this {
    const checked = checkOptions(options, READ_RULES);
    const open = openSource(source, checked);
    const settings = { ...checked, limits: open.limits };
    let text = sourceTextOf(open);
    const builder = new TreeBuilder({ ...settings, keepsUnknownEntities: this.#keepsUnknownEntities });
    const tree = builder.read(text);
    const { neededOptions } = builder;
    if (neededOptions) {
      // What we save must be readable without those options.
      const writer = new XmlWriter();
      readSource(text, writer, withSilentRepairs(settings));
      text = (text.startsWith('\uFEFF') ? '\uFEFF' : '') + writer.take();
    }
    const form = #form in Object(source) ? (source as XmlDocument).#form : undefined;
    const stored = form ? { text, encoding: open.encoding as string, form } : storedAs(text, open);
    // The tree's lines must be those of the text that is kept.
    const isSameText =
      !neededOptions && text.length - stored.text.length === Number(text.startsWith('\uFEFF'));
    return this.#adopt(stored.text, stored.encoding, open.limits, stored.form, isSameText ? tree : undefined);
  }

  /**
   * The document as a string, with its declaration. For an encoding other than UTF-8, text past ASCII is
   * written as character references, so the string is right however it is stored.
   * Given a node, it is only that node, with the namespace declarations that it needs.
   */
  saveXml(node?: DomNode | null): string {
    if (node === undefined || node === null || (isDomNode(node) && node.nodeType === DOCUMENT_NODE))
      return portableText(this.#xml(), this.#encoding);
    checkArgument('The argument of saveXml', node, rule('a DOM node', isDomNode));
    const writer = new XmlWriter({ fragment: true });
    walkDom(node as TreeNode, writer, { limits: this.#limits, inherit: 'used' });
    return writer.take();
  }

  /** The document as a string, without its declaration. */
  getXml(): string {
    return trimBlanks(splitDeclaration(this.#xml()).body);
  }

  /** The document in its encoding, with character references for what that cannot hold. */
  toBytes(): Bytes {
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
    const content = this[QUERIED]();
    if (content instanceof LoadedXml && !content.hasDom)
      return this.#adopt(declaring(content.source, name), name, this.#limits, this.#form);
    this.#head = splitDeclaration(declaring(this.#head, name)).head;
    this.#encoding = name;
    return this;
  }

  /** The live DOM. Changes to it show in everything that this document returns. */
  getDomDocument(): Document {
    const content = this[QUERIED]();
    return content instanceof LoadedXml ? content.dom : content;
  }

  /** The root element. It throws if the document is still empty. */
  getDocumentElement(): Element {
    return rootIn(this.getDomDocument()) as Element;
  }

  /** The root's name, with its prefix. */
  getName(): string {
    return this.#root().nodeName;
  }

  /** The root's default namespace, or else that of its prefix. */
  getNamespace(): string | null {
    const root = this.#root();
    const declaration = attributesOf(root).find(({ nodeName }) => nodeName === 'xmlns');
    return (declaration && contentOf(declaration)) || root.namespaceURI || null;
  }

  /** The first location in the root's `xsi:schemaLocation`. */
  getSchema(): string | null {
    return splitOnBlanks(attributeValue(this.#root(), 'schemaLocation', XSI_NAMESPACE) ?? '')[1] ?? null;
  }

  /** The live nodes that an XPath selects. */
  getNodes(xpath: string, params?: XPathParams): Node[] {
    return new XPathQuery(this).getNodes(xpath, params);
  }

  /** Runs an XPath as `XPathQuery.get` does. Unprefixed element names match in any namespace. */
  query(xpath: string, params?: XPathParams): ReturnType<XPathQuery['get']> {
    return new XPathQuery(this).get(xpath, params);
  }

  /** Sets the text or the attribute of every match. A path that ends in `/@name` makes the attribute where it lacks. */
  set(xpath: string, value: string | number | bigint | boolean, params?: XPathParams): this {
    checkArgument('The value', value, aValue);
    const text = typeof value === 'number' ? formatNumber(value) : String(value);
    this.#edit(params, (editor, select) => setValues(editor, select, xpath, text));
    return this;
  }

  /** Removes every match. One that has a line to itself takes that line along. */
  remove(xpath: string, params?: XPathParams): this {
    this.#edit(params, (editor, select) => removeNodes(editor, atLeastOne(select(xpath), xpath)));
    return this;
  }

  /** Adds markup at the end of every matching element, indented like its children and read in its namespaces. */
  append(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('append', xpath, xml, params);
  }

  /** Adds markup before every match, on a line of its own if the match has one. */
  insertBefore(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('before', xpath, xml, params);
  }

  /** Adds markup after every match, on a line of its own if the match has one. */
  insertAfter(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('after', xpath, xml, params);
  }

  /** Puts markup in the place of every match. */
  replace(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('replace', xpath, xml, params);
  }

  /** The canonical form of what `toBytes()` saves. */
  C14N(options?: CanonicalOptions): string {
    return canonicalize(this, options);
  }

  /**
   * The canonical form of the document, or of the first element that the XPath selects, as Latin-1 bytes and
   * with quotes in text escaped. Standard signatures hash UTF-8 instead.
   */
  C14NWithIso88591Encoding(xpath?: string | null, options?: CanonicalOptions): Bytes {
    return canonicalBytes(this.#select(xpath, options), 'ISO-8859-1', { ...options });
  }

  /** The same without blank space between tags, as the Chilean stamp needs it. */
  C14NWithIso88591EncodingFlattened(xpath?: string | null, options?: CanonicalOptions): Bytes {
    return canonicalBytes(this.#select(xpath, options), 'ISO-8859-1', { ...options, flatten: true });
  }

  /** As `C14NWithIso88591Encoding`, but in the document's own encoding. */
  C14NEncoded(xpath?: string | null, options?: CanonicalOptions): Bytes {
    return canonicalBytes(this.#select(xpath, options), this.#encoding, { ...options });
  }

  C14NEncodedFlattened(xpath?: string | null, options?: CanonicalOptions): Bytes {
    return canonicalBytes(this.#select(xpath, options), this.#encoding, { ...options, flatten: true });
  }

  /** @internal */
  [OPEN_DOCUMENT](): OpenSource {
    const content = this[QUERIED](true);
    const about = { encoding: this.#encoding, limits: this.#limits };
    if (content instanceof LoadedXml && !content.hasDom)
      return { content: this.#treeEditor?.text ?? content.source, ...about };
    const spell = content instanceof LoadedXml ? () => saveFaithfully(content, this.#head) : undefined;
    return {
      content: this.getDomDocument(),
      declaration: splitDeclaration(this.#head).declaration,
      spell,
      ...about,
    };
  }

  /** @internal */
  [QUERIED](takesEdits = false): LoadedXml | Document {
    const editor = this.#treeEditor;
    if (editor && (!takesEdits || editor.hasMovedNames))
      this.#adopt(editor.text, this.#encoding, this.#limits, this.#form);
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
    this.#content = new LoadedXml(text, { limits, keepsUnknownEntities: this.#keepsUnknownEntities }, tree);
    this.#treeEditor = undefined;
    this.#head = splitDeclaration(text).head;
    this.#encoding = encoding;
    this.#form = form;
    this.#limits = limits;
    return this;
  }

  #insert(relation: Relation, xpath: string, xml: string, params: XPathParams | undefined): this {
    checkArgument('The markup', xml, aString);
    this.#edit(params, (editor, select) =>
      insertMarkup(editor, atLeastOne(select(xpath), xpath), relation, xml, this.#limits),
    );
    return this;
  }

  #edit<Result>(params: XPathParams | undefined, edit: (editor: Editor, select: Select) => Result): Result {
    const content = this[QUERIED](true);
    const takesNodes = Object.values(params ?? {}).some((value) => typeof value === 'object');
    // Markup that comes from an entity has no place in the text.
    if (content instanceof LoadedXml && !content.hasDom && !takesNodes && !content.tree?.tree.unwritten) {
      this.#treeEditor ??= new TreeEditor(content);
      return edit(this.#treeEditor, (xpath) => selectOnAnyTree(this, xpath, params));
    }
    return edit(new DomEditor(this[QUERIED]()), (xpath) => this.getNodes(xpath, params));
  }

  #root(): TreeNode {
    const content = this[QUERIED](true);
    if (!(content instanceof LoadedXml)) return rootIn(content);
    return rootIn(content.hasDom ? content.dom : (content.tree as LightNode));
  }

  #select(xpath: string | null | undefined, options: CanonicalOptions | undefined): XmlSource {
    if (xpath === undefined || xpath === null) return this;
    const content = this[QUERIED](true);
    const [node] =
      content instanceof LoadedXml && !content.hasDom && !namesNodes(options)
        ? selectOnAnyTree(this, xpath)
        : this.getNodes(xpath);
    if (node?.nodeType === ELEMENT_NODE || node?.nodeType === DOCUMENT_NODE) return node;
    throw new XmlException('NODE_NOT_FOUND', `The XPath ${xpath} selects no element.`);
  }

  #xml(): string {
    return sourceTextOf(openSource(this));
  }
}

const namesNodes = (options: CanonicalOptions | undefined) => Boolean(options?.nodes ?? options?.exclude);

function rootIn(document: TreeNode): TreeNode {
  const root = rootElementOf(document);
  if (!root) throw new XmlException('NO_ROOT', 'The document has no root element.');
  return root;
}
