import { withPlace } from '@xml/core/internal/errors';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import { isPlainObject, keepShapes, withoutUndefined } from '@xml/core/internal/runtime';
import { isBlank, trimBlanks } from '@xml/core/internal/syntax';
import { Attributed, asItem, keyCollision, placeAttributesBeside } from './attribute-styles.js';
import { ElementShaper } from './element-shaper.js';
import { DecodingElement } from './open-element.js';
import type { DecodeOptions } from './options.js';
import { Patterns } from './patterns.js';

type OnRecord = (value: unknown, element: DecodingElement) => void;

/** The sink that turns events into plain objects: one for the document, or one for each record. */
export class ObjectBuilder implements XmlHandler {
  readonly #options: DecodeOptions;
  readonly shaper: ElementShaper;
  readonly #patterns: Patterns;
  readonly #isLossless: boolean;
  readonly #onRecord: OnRecord | undefined;
  readonly #document = new DecodingElement();
  #open = this.#document;
  /** The record being built. Outside one, a stream keeps nothing. */
  #record: DecodingElement | undefined;
  #isKeeping: boolean;
  #rootValue: unknown;
  #doctype: { '@doctype': Doctype } | undefined;

  constructor(options: DecodeOptions, patterns: Patterns, onRecord?: OnRecord) {
    this.#options = options;
    this.shaper = new ElementShaper(options);
    this.#patterns = patterns;
    this.#isLossless = options.lossless ?? false;
    this.#onRecord = onRecord;
    this.#isKeeping = onRecord === undefined;
  }

  get result(): unknown {
    const { ordered, content = {} } = this.#document;
    if (this.#options.root === false) return this.#withDoctype(this.#rootValue);
    if (ordered) return ordered.length === 1 ? ordered[0] : { '@children': ordered };
    return this.#withDoctype(this.shaper.style === 'beside' ? placeAttributesBeside(content) : content);
  }

  /** The innermost open element, unless it is outside every record. */
  get keptElement(): DecodingElement | undefined {
    return this.#isKeeping ? this.#open : undefined;
  }

  doctype(doctype: Doctype): void {
    if (!this.#options.doctype) return;
    this.#doctype = { '@doctype': withoutUndefined(doctype) };
    if (this.#isLossless) this.#addInOrder(this.#document, this.#doctype);
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    const parent = this.#open;
    if (parent.run !== '') this.#endRun(parent);
    parent.child ??= new DecodingElement(parent);
    const element = parent.child;
    element.reset(name);
    element.match = parent === this.#document ? this.#patterns.atRoot(name) : parent.match?.child(name);
    this.#open = element;
    if (!this.#isKeeping) {
      element.given = attributes;
      if (!element.match?.isRecord) return;
      this.#isKeeping = true;
      this.#record = element;
    }
    if (attributes !== undefined) element.attributes = this.shaper.attributesOf(element, attributes);
  }

  endElement(): void {
    const element = this.#open;
    this.#open = element.parent as DecodingElement;
    if (!this.#isKeeping) return;
    try {
      this.#finish(element, this.#open);
    } catch (error) {
      throw withPlace(error, { path: element.path });
    }
  }

  text(text: string): void {
    if (this.#isKeeping) this.#open.run += text;
  }

  comment(text: string): void {
    if (this.#isLossless && this.#isKeeping) this.#addInOrder(this.#open, { '@comment': text });
  }

  processingInstruction(target: string, data: string): void {
    if (this.#isLossless && this.#isKeeping) this.#addInOrder(this.#open, { '@pi': { target, data } });
  }

  #finish(element: DecodingElement, parent: DecodingElement): void {
    const { name, attributes } = element;
    const { reviver, root, twinsAsArray, isItem } = this.#options;
    const shaper = this.shaper;
    const isRoot = parent === this.#document;
    if (element.ordered) this.#endRun(element);
    let value = shaper.valueOf(element, isRoot && root === false);
    if (reviver) value = reviver(value, name);
    if (isRoot) this.#rootValue = value;

    if (element === this.#record) {
      this.#isKeeping = false;
      const isBeside = attributes && shaper.style === 'beside';
      this.#onRecord?.(isBeside ? asItem(name, new Attributed(value, attributes)) : value, element);
      return;
    }
    const key = shaper.keyOf(name, parent);
    if (this.#isLossless) {
      this.#addInOrder(parent, { [key]: value });
      return;
    }
    if (attributes !== undefined && shaper.style === 'beside') value = new Attributed(value, attributes);
    if (parent.attributes !== undefined && key === shaper.attributesKey)
      throw keyCollision(key, `<${name}>`, 'the attributes');
    const asList = twinsAsArray || element.match?.isArray || isItem?.(name, parent.name);
    parent.add(shaper.contentOf(parent), key, value, !isRoot && asList === true);
  }

  #withDoctype(value: unknown): unknown {
    return this.#doctype && isPlainObject(value) ? { ...this.#doctype, ...value } : value;
  }

  #addInOrder(parent: DecodingElement, child: unknown): void {
    this.#endRun(parent);
    parent.ordered ??= [];
    parent.ordered.push(child);
  }

  /** Files the text that stands before a child or after the last one. */
  #endRun(element: DecodingElement): void {
    const { run } = element;
    element.run = '';
    if (!this.#isLossless) {
      if (!isBlank(run)) element.text += run;
      return;
    }
    const text = this.#options.trim ? trimBlanks(run) : run;
    if (text === '') return;
    element.ordered ??= [];
    element.ordered.push(text);
  }
}

keepShapes(new ObjectBuilder({}, new Patterns({})));
