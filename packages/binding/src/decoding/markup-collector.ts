import type { Attributes } from '@xml/core/internal/events';
import {
  declarationName,
  declaredPrefix,
  NamespaceScope,
  NC_NAME,
  prefixOf,
} from '@xml/core/internal/syntax';
import { XmlWriter } from '@xml/core/internal/writer';
import type { Prefixes } from '@xml/datatypes';

/** In values too, a prefix may be in use, as in `xsi:type="p:Car"`. */
const PREFIX_IN_VALUE = new RegExp(String.raw`(?<![\p{L}\p{N}_.-])${NC_NAME}(?=:)`, 'gu');

/** Writes one element and all in it as XML that stands on its own. */
export class MarkupCollector {
  readonly #writer = new XmlWriter({ fragment: true });
  readonly #outer: Prefixes;
  readonly #inner = new NamespaceScope();
  readonly #needed: Attributes = {};
  /** The depth of the outermost open element that sets the default namespace. */
  #defaultFrom = Infinity;
  #depth = 0;
  #rootName = '';

  constructor(outer: Prefixes) {
    this.#outer = outer;
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    if (this.#depth++ === 0) this.#rootName = name;
    this.#inner.enter(attributes);
    if (attributes?.xmlns !== undefined) this.#defaultFrom = Math.min(this.#defaultFrom, this.#depth);
    this.#use(prefixOf(name));
    for (const key in attributes) {
      if (declaredPrefix(key) !== undefined) continue;
      if (key.includes(':')) this.#use(prefixOf(key));
      if (key.endsWith(':type') && !attributes[key].includes(':')) this.#use('');
      this.#useIn(attributes[key]);
    }
    this.#writer.startElement(name, attributes);
  }

  /** Returns the markup once the outermost element has ended. */
  endElement(name: string): string | undefined {
    this.#writer.endElement(name);
    this.#inner.leave();
    if (this.#defaultFrom === this.#depth) this.#defaultFrom = Infinity;
    if (--this.#depth > 0) return undefined;
    const head = new XmlWriter({ fragment: true });
    head.startElement(this.#rootName, this.#needed);
    return head.take() + this.#writer.take().slice(this.#rootName.length + 1);
  }

  text(text: string): void {
    this.#useIn(text);
    this.#writer.text(text);
  }

  comment(text: string): void {
    this.#writer.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.#writer.processingInstruction(target, data);
  }

  #useIn(value: string): void {
    if (value.includes(':')) for (const [prefix] of value.matchAll(PREFIX_IN_VALUE)) this.#use(prefix);
  }

  #use(prefix: string): void {
    const isInner =
      prefix === '' ? this.#defaultFrom <= this.#depth : this.#inner.resolve(prefix) !== undefined;
    const uri = isInner ? undefined : this.#outer.resolve(prefix);
    if (uri) this.#needed[declarationName(prefix)] = uri;
  }
}
