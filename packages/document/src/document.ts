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

/**
 * A document that you can query, edit and save. What you did not edit is saved byte for byte. A DOM is built
 * only when you ask for nodes.
 *
 * @example
 * ```ts
 * const pom = XmlDocument.parse(readFileSync('pom.xml')).set('/project/version', '1.5.0');
 * writeFileSync('pom.xml', pom.toBytes());
 * ```
 */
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

  /**
   * Makes an empty document, to fill through `loadXml` or the DOM.
   *
   * @param encoding - The charset to save it in. By default UTF-8.
   * @param version - By default `'1.0'`.
   */
  constructor(encoding = 'UTF-8', version: '1.0' | '1.1' = '1.0') {
    checkArgument('The encoding', encoding, aString);
    checkArgument('The version', version, aVersion);
    charsetFor(encoding);
    this.#head = formatDeclaration({ version, encoding });
    this.#encoding = encoding;
  }

  /**
   * Loads a document. It keeps the encoding and version of its source.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - The reading options.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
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

  /**
   * Replaces the content. If that throws, as `parse` does, the old content stays.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - The reading options.
   */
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
   * Returns the document as a string, with its declaration. If the encoding is not UTF-8, all non-ASCII text
   * is written as character references, so the string matches its declaration even when saved as UTF-8.
   *
   * @param node - Returns only this node, with the namespace declarations that it needs.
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

  /**
   * Returns the document in its encoding, to save or send. A character that the charset lacks becomes a
   * reference.
   *
   * @throws `XmlException` with `UNENCODABLE_CHARACTER` if a name or a comment has such a character.
   */
  toBytes(): Bytes {
    const xml = this.#xml();
    return createByteWriter(this.#encoding, splitDeclaration(xml).declaration !== undefined, this.#form)(xml);
  }

  /** The same as `saveXml()`. */
  toString(): string {
    return this.saveXml();
  }

  /** The charset that the document is saved in. */
  getEncoding(): string {
    return this.#encoding;
  }

  /**
   * Sets the charset that the document is saved in.
   *
   * @param name - Such as `'ISO-8859-1'`.
   * @throws `XmlException` with `UNSUPPORTED_ENCODING`.
   */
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

  /**
   * The root element of the live DOM.
   *
   * @throws `XmlException` with `NO_ROOT` if the document is still empty.
   */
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

  /**
   * Returns the live DOM nodes that an XPath selects.
   *
   * @param xpath - An XPath 1.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @throws `XmlException` with `INVALID_XPATH`.
   */
  getNodes(xpath: string, params?: XPathParams): Node[] {
    return new XPathQuery(this).getNodes(xpath, params);
  }

  /**
   * Returns what an XPath selects as plain data: `null`, one value or a list. Unprefixed names match in any
   * namespace.
   *
   * @param xpath - An XPath 1.0 expression.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @throws `XmlException` with `INVALID_XPATH`.
   */
  query(xpath: string, params?: XPathParams): ReturnType<XPathQuery['get']> {
    return new XPathQuery(this).get(xpath, params);
  }

  /**
   * Sets the text or the attribute value of every match. A path that ends in `/@name` adds a missing
   * attribute.
   *
   * @param xpath - What to change.
   * @param value - Text, which is escaped.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @throws `XmlException` with `NODE_NOT_FOUND` if nothing matches. A failed edit changes nothing.
   */
  set(xpath: string, value: string | number | bigint | boolean, params?: XPathParams): this {
    checkArgument('The value', value, aValue);
    const text = typeof value === 'number' ? formatNumber(value) : String(value);
    this.#edit(params, (editor, select) => setValues(editor, select, xpath, text));
    return this;
  }

  /**
   * Removes every match, with its line if it has one to itself.
   *
   * @param xpath - What to remove.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @throws `XmlException` with `NODE_NOT_FOUND` if nothing matches.
   */
  remove(xpath: string, params?: XPathParams): this {
    this.#edit(params, (editor, select) => removeNodes(editor, atLeastOne(select(xpath), xpath)));
    return this;
  }

  /**
   * Adds markup at the end of every matching element, indented like its children.
   *
   * @param xpath - The elements to add to.
   * @param xml - Markup, which is checked in the namespaces of its place.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   * @throws `XmlException` with `NODE_NOT_FOUND` if nothing matches, or a reading code such as
   * `MISMATCHED_TAG` if the XML is not well-formed.
   */
  append(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('append', xpath, xml, params);
  }

  /**
   * Adds markup before every match, on its own line if the match has one. It throws as `append` does.
   *
   * @param xpath - Where to add.
   * @param xml - The markup.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   */
  insertBefore(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('before', xpath, xml, params);
  }

  /**
   * Adds markup after every match, on its own line if the match has one. It throws as `append` does.
   *
   * @param xpath - Where to add.
   * @param xml - The markup.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   */
  insertAfter(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('after', xpath, xml, params);
  }

  /**
   * Replaces every match with markup. It throws as `append` does.
   *
   * @param xpath - What to replace.
   * @param xml - The markup.
   * @param params - Values for the `$name` and `:name` parameters in the XPath.
   */
  replace(xpath: string, xml: string, params?: XPathParams): this {
    return this.#insert('replace', xpath, xml, params);
  }

  /**
   * Returns the canonical form of what `toBytes()` saves, indentation included.
   *
   * @param options - As for `canonicalize`.
   */
  C14N(options?: CanonicalOptions): string {
    return canonicalize(this, options);
  }

  /**
   * Returns the canonical form as ISO-8859-1 bytes, with quotes in text escaped. Standard signatures hash
   * UTF-8 instead.
   *
   * @param xpath - Selects one element. By default, the whole document.
   * @param options - As for `canonicalize`.
   * @throws `XmlException` with `NODE_NOT_FOUND`, or `UNENCODABLE_CHARACTER` for a character outside
   * ISO-8859-1.
   */
  C14NWithIso88591Encoding(xpath?: string | null, options?: CanonicalOptions): Bytes {
    return canonicalBytes(this.#select(xpath, options), 'ISO-8859-1', { ...options });
  }

  /**
   * `C14NWithIso88591Encoding` without whitespace between tags, as Chile's tax stamp needs it.
   *
   * @param xpath - Selects one element. By default, the whole document.
   * @param options - As for `canonicalize`.
   */
  C14NWithIso88591EncodingFlattened(xpath?: string | null, options?: CanonicalOptions): Bytes {
    return canonicalBytes(this.#select(xpath, options), 'ISO-8859-1', { ...options, flatten: true });
  }

  /**
   * Like `C14NWithIso88591Encoding`, but in the document's own encoding.
   *
   * @param xpath - Selects one element. By default, the whole document.
   * @param options - As for `canonicalize`.
   */
  C14NEncoded(xpath?: string | null, options?: CanonicalOptions): Bytes {
    return canonicalBytes(this.#select(xpath, options), this.#encoding, { ...options });
  }

  /**
   * `C14NEncoded` without whitespace between tags.
   *
   * @param xpath - Selects one element. By default, the whole document.
   * @param options - As for `canonicalize`.
   */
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
