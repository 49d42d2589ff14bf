import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { detached } from '@xml/core/internal/runtime';
import {
  declarationName,
  declaredPrefix,
  localNameOf,
  NamespaceScope,
  prefixOf,
  XSI_NAMESPACE,
} from '@xml/core/internal/syntax';
import { escapeCdata, escapeQuotedValue, escapeText } from '@xml/core/internal/writer';
import { NamespaceFilter } from './namespace-filter.js';
import type { ObjectBuilder } from './object-builder.js';
import type { DecodeOptions } from './options.js';
import { Relay } from './relay.js';

/** Puts what the options need before `last`, which is the builder or leads to it. */
export function withFilters(last: XmlHandler, builder: ObjectBuilder, options: DecodeOptions): XmlHandler {
  const { namespaces, nulls, markup } = options;
  let handler = namespaces ? new NamespaceFilter(last, namespaces) : last;
  if (nulls) handler = new NilFilter(handler, builder);
  return markup?.length ? new MarkupFilter(handler, builder, namespaces) : handler;
}

/** Marks the elements that have `xsi:nil`, under whatever prefix. */
class NilFilter extends Relay {
  readonly #scope = new NamespaceScope();
  readonly #builder: ObjectBuilder;

  constructor(next: XmlHandler, builder: ObjectBuilder) {
    super(next);
    this.#builder = builder;
    // For a document that is read with `repair`.
    this.#scope.enter({ 'xmlns:xsi': XSI_NAMESPACE });
  }

  override startElement(name: string, attributes: Attributes | undefined): void {
    this.#scope.enter(attributes);
    this.next.startElement(name, attributes);
    const element = this.#builder.keptElement;
    if (!attributes || !element) return;
    const names = Object.keys(attributes).filter((each) => declaredPrefix(each) === undefined);
    const nil = names.find(
      (each) => localNameOf(each) === 'nil' && this.#scope.uriOfAttribute(each) === XSI_NAMESPACE,
    );
    if (nil && /^\s*(?:true|1)\s*$/.test(attributes[nil]))
      element.nil = names.length > 1 ? 'attributed' : 'bare';
  }

  override endElement(name: string): void {
    this.next.endElement(name);
    this.#scope.leave();
  }
}

/** Spells events as they come. `XmlWriter` would add its checks, which read XML does not need, to every bundle. */
class Spelling implements XmlHandler {
  xml = '';
  /** The last start tag lacks its `>`, so that it can become `/>`. */
  #isTagOpen = false;

  add(markup: string): void {
    this.xml += this.#isTagOpen ? `>${markup}` : markup;
    this.#isTagOpen = false;
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    this.add(`<${name}`);
    for (const key in attributes) this.xml += ` ${key}="${escapeQuotedValue(attributes[key])}"`;
    this.#isTagOpen = true;
  }

  endElement(name: string): void {
    this.xml += this.#isTagOpen ? '/>' : `</${name}>`;
    this.#isTagOpen = false;
  }

  text(text: string): void {
    this.add(escapeText(text));
  }

  comment(text: string): void {
    this.add(`<!--${text}-->`);
  }

  processingInstruction(target: string, data: string): void {
    this.add(`<?${target}${data && ` ${data}`}?>`);
  }
}

/** Turns the events inside an element that `markup` names back into text. */
class MarkupFilter extends Relay {
  readonly #outer: XmlHandler;
  readonly #builder: ObjectBuilder;
  readonly #namespaces: DecodeOptions['namespaces'];
  readonly #inDocument = new NamespaceScope();
  readonly #inMarkup = new NamespaceScope();
  #spelling: Spelling | undefined;
  #depth = 0;

  constructor(next: XmlHandler, builder: ObjectBuilder, namespaces: DecodeOptions['namespaces']) {
    super(next);
    this.#outer = next;
    this.#builder = builder;
    this.#namespaces = namespaces;
    for (const [prefix, uri] of typeof namespaces === 'object' ? Object.entries(namespaces) : [])
      this.#inMarkup.enter({ [declarationName(prefix)]: uri });
  }

  override startElement(name: string, attributes: Attributes | undefined): void {
    this.#inDocument.enter(attributes);
    if (this.#spelling) {
      this.#depth++;
      this.#inMarkup.enter(attributes);
      this.next.startElement(name, this.#namespaces ? this.#declared(name, attributes) : attributes);
      return;
    }
    this.next.startElement(name, attributes);
    if (this.#builder.keptElement?.match?.isMarkup) this.next = this.#spelling = new Spelling();
  }

  override endElement(name: string): void {
    this.#inDocument.leave();
    const element = this.#builder.keptElement;
    if (this.#depth > 0) {
      this.#depth--;
      this.#inMarkup.leave();
    } else if (this.#spelling && element) {
      element.markup = detached(this.#spelling.xml);
      this.#spelling = undefined;
      this.next = this.#outer;
    }
    this.next.endElement(name);
  }

  cdata(text: string): void {
    if (this.#spelling) this.#spelling.add(`<![CDATA[${escapeCdata(text)}]]>`);
    else this.next.text(text);
  }

  /** `namespaces` drops the declarations around the markup, so it gets those that its names need. */
  #declared(name: string, given: Attributes | undefined): Attributes {
    const attributes = { ...given };
    for (const prefix of [prefixOf(name), ...Object.keys(attributes).map(prefixOf).filter(Boolean)]) {
      const uri = this.#inDocument.resolve(prefix);
      if (uri === undefined || uri === this.#inMarkup.resolve(prefix)) continue;
      if (prefix === '' && this.#namespaces === 'strip') continue;
      this.#inMarkup.bind(prefix, uri);
      attributes[declarationName(prefix)] = uri;
    }
    return attributes;
  }
}
