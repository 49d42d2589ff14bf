import type { XmlSource } from '@xml/core';
import { XmlException } from '@xml/core';
import { walkDom } from '@xml/core/internal/dom';
import { withPlace } from '@xml/core/internal/errors';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import { DEFAULT_LIMITS, tooDeep } from '@xml/core/internal/options';
import { XmlReader } from '@xml/core/internal/reader';
import { isXmlDocument, readSource, unwrapNode } from '@xml/core/internal/source';
import { declarationName, isBlank, NamespaceScope, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import { XmlWriter } from '@xml/core/internal/writer';
import { splitDeclaration } from '@xml/document/internal/text';
import { type EncodeOptions, indentUnit, type XmlNamespace } from './options.js';

/** Stands before the writer and keeps the document right: one root, bound prefixes, depth and layout. */
export class Output {
  readonly writer: XmlWriter;
  readonly #options: EncodeOptions;
  readonly #scope = new NamespaceScope();
  readonly #rootDeclarations: [string, string][];
  readonly #prefix: string;
  readonly #maxDepth: number;
  readonly #unit: string;
  readonly #lineBreaks: string[] = [];
  #depth = 0;
  /** Elements at this depth and below are not indented, because blank space there would be text. */
  #verbatimFrom: number;
  /** Whether the open element has a child on a line of its own. */
  #hasLines = false;
  #hasRoot = false;
  #hasDoctype = false;

  constructor(options: EncodeOptions, namespace: XmlNamespace | undefined) {
    const { encoding = 'UTF-8', version = '1.0', standalone, invalidCharacters = 'error' } = options;
    this.writer = new XmlWriter({ invalidCharacters, selfClosing: options.selfClosing });
    this.#options = options;
    this.#rootDeclarations = Object.entries(options.namespaces ?? {});
    if (namespace) this.#rootDeclarations.push([namespace[1] ?? '', namespace[0]]);
    this.#prefix = namespace?.[1] ? `${namespace[1]}:` : '';
    this.#maxDepth = options.limits?.maxDepth ?? DEFAULT_LIMITS.maxDepth;
    this.#unit = indentUnit(options);
    this.#verbatimFrom = this.#unit === '' ? 0 : Infinity;
    if (options.declaration !== false)
      this.writer.declaration({ version, encoding: encoding ?? undefined, standalone });
  }

  open(key: string, given: Attributes | undefined, holdsText: boolean): void {
    const name = this.#qualified(key);
    const attributes = this.#depth === 0 ? this.#rootAttributes(given) : given;
    if (this.#depth >= this.#maxDepth) throw tooDeep(this.#maxDepth);
    this.#breakLine();
    this.writer.startElement(name, attributes);
    this.#scope.enterChecked(name, attributes);
    this.#depth++;
    this.#hasLines = false;
    if (holdsText && this.#depth < this.#verbatimFrom) this.#verbatimFrom = this.#depth;
  }

  close(key: string): void {
    const wasVerbatim = this.#depth >= this.#verbatimFrom;
    if (this.#depth === this.#verbatimFrom) this.#verbatimFrom = Infinity;
    this.#depth--;
    if (this.#hasLines && !wasVerbatim) this.writer.raw(this.#lineBreak());
    this.#hasLines = true;
    this.writer.endElement(this.#qualified(key));
    this.#scope.leave();
  }

  textElement(key: string, text: string): void {
    const name = this.#qualified(key);
    if (this.#depth === 0 || this.#depth >= this.#maxDepth) {
      this.open(key, undefined, true);
      this.writer.text(text);
      this.close(key);
      return;
    }
    this.#breakLine();
    this.writer.textElement(name, text);
    if (!name.includes(':')) return;
    this.#scope.enterChecked(name, undefined);
    this.#scope.leave();
  }

  nilElement(key: string): void {
    const isDeclared = this.#scope.resolve('xsi') === XSI_NAMESPACE;
    this.open(key, { ...(isDeclared ? {} : { 'xmlns:xsi': XSI_NAMESPACE }), 'xsi:nil': 'true' }, false);
    this.close(key);
  }

  text(text: string, asCdata = false): void {
    if (this.#depth === 0) {
      if (asCdata || !isBlank(text))
        throw new XmlException('TEXT_OUTSIDE_ROOT', 'Text must be inside the root element.');
    } else if (asCdata) {
      this.writer.cdata(text);
    } else {
      this.writer.text(text);
    }
  }

  doctype(doctype: Doctype): void {
    if (this.#hasRoot || this.#hasDoctype)
      throw new XmlException(
        'INVALID_DOCTYPE',
        'A document has at most one "@doctype", before its root element.',
      );
    this.#hasDoctype = true;
    this.writer.doctype(doctype);
  }

  comment(text: string): void {
    this.#breakLine();
    this.writer.comment(text);
  }

  instruction(target: string, data: string): void {
    this.#breakLine();
    this.writer.processingInstruction(target, data);
  }

  /** Copies in XML text, an `XmlDocument`, a DOM node or a builder, exactly and after checking it. */
  markup(markup: string | object): void {
    const handler = this.#copier();
    const limits = { ...this.#options.limits, maxDepth: this.#maxDepth - this.#depth };
    const node = unwrapNode(markup);
    if (node) {
      walkDom(node, handler, { limits, scope: this.#scope });
    } else if (isXmlDocument(markup)) {
      readSource(markup as XmlSource, this.#keepingNamespace(handler), { limits });
    } else {
      try {
        new XmlReader(handler, { limits }, this.#scope).end(splitDeclaration(markup as string).body);
      } catch (error) {
        throw withPlace(error, {}, 'In "@xml": ');
      }
    }
  }

  finish(): void {
    if (this.#hasRoot) return;
    throw new XmlException(
      'NO_ROOT',
      'The data has no root element. Give it one key, or set the "root" option.',
    );
  }

  #copier(): XmlHandler {
    const { writer } = this;
    return {
      startElement: (name, attributes) => {
        writer.startElement(name, this.#depth === 0 ? this.#rootAttributes(attributes) : attributes);
        this.#depth++;
      },
      endElement: (name) => {
        this.#depth--;
        writer.endElement(name);
      },
      text: (text) => this.text(text),
      cdata: (text) => this.text(text, true),
      comment: (text) => writer.comment(text),
      processingInstruction: (target, data) => writer.processingInstruction(target, data),
    };
  }

  /** A document that has no default namespace must not pick up the one of its new place. */
  #keepingNamespace(handler: XmlHandler): XmlHandler {
    const depth = this.#depth;
    if (this.#scope.resolve('') === '') return handler;
    return {
      ...handler,
      startElement: (name, attributes) =>
        handler.startElement(name, this.#depth === depth ? { xmlns: '', ...attributes } : attributes),
    };
  }

  #rootAttributes(given: Attributes | undefined): Attributes | undefined {
    if (this.#hasRoot) {
      throw new XmlException(
        'MULTIPLE_ROOTS',
        'This would be a second root element. Put the data under one key, or set the "root" option.',
      );
    }
    this.#hasRoot = true;
    const attributes = { ...given };
    for (const [prefix, uri] of this.#rootDeclarations) {
      const name = declarationName(prefix);
      attributes[name] ??= uri;
      if (attributes[name] === uri) continue;
      throw new XmlException(
        'INVALID_NAMESPACE',
        `${name} is given as both "${attributes[name]}" and "${uri}".`,
      );
    }
    return attributes;
  }

  #qualified(key: string): string {
    return this.#prefix === '' || key.includes(':') ? key : this.#prefix + key;
  }

  #breakLine(): void {
    if (this.#depth === 0 || this.#depth >= this.#verbatimFrom) return;
    this.writer.raw(this.#lineBreak());
    this.#hasLines = true;
  }

  #lineBreak(): string {
    this.#lineBreaks[this.#depth] ??= `\n${this.#unit.repeat(this.#depth)}`;
    return this.#lineBreaks[this.#depth];
  }
}
