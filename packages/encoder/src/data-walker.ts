import { describeValue, withPlace } from '@xml/core/internal/errors';
import type { Attributes } from '@xml/core/internal/events';
import { asLimit } from '@xml/core/internal/options';
import { getOwn, isPlainObject, keepShapes } from '@xml/core/internal/runtime';
import type { XmlWriter } from '@xml/core/internal/writer';
import { doctypeOf } from './doctype.js';
import { Frame } from './frame.js';
import type { EncodeOptions, XmlNamespace } from './options.js';
import { Output } from './output.js';
import {
  addAttributes,
  instructionOf,
  invalidValue,
  isList,
  isMarkup,
  keysOf,
  scalarText,
  simplify,
  valuesOf,
} from './values.js';
import type { Pause, Walker } from './walker.js';

const AT_SIGN = 64;
const TEXT_KEYS = new Set(['@value', '@cdata', '@children', '@xml']);

/** The source that turns plain data into XML. It keeps its own stack, so it can pause and go to any depth. */
export class DataWalker implements Walker {
  readonly writer: XmlWriter;
  readonly #output: Output;
  readonly #options: EncodeOptions;
  #top: Frame | undefined;

  constructor(data: unknown, options: EncodeOptions, namespace?: XmlNamespace) {
    this.#options = options;
    this.#output = new Output(options, namespace);
    this.writer = this.#output.writer;
    let top = simplify(data);
    if (isPlainObject(top) && top['@doctype'] !== undefined) {
      // It comes first, wherever its key stands.
      const { '@doctype': doctype, ...rest } = top;
      this.#doctype(doctype);
      top = rest;
    }
    const { root, itemName } = options;
    const isTopList = typeof top === 'object' && top !== null && isList(top);
    if (isTopList && (root === undefined || itemName === undefined)) {
      throw invalidValue(
        'A list needs names for its elements. Put it under keys, or set "root" and "itemName".',
      );
    }
    if (root !== undefined)
      this.#pushFields({ [root]: isTopList ? { [itemName as string]: top } : (top ?? {}) });
    else if (isMarkup(top)) this.#pushFields({ '@xml': top });
    else if (typeof top === 'object' && top !== null) this.#pushFields(top);
    else throw invalidValue(`The data must be an object, not ${describeValue(data)}.`);
  }

  run(length = Infinity): Pause {
    try {
      for (let frame = this.#top; frame !== undefined; frame = this.#top) {
        if (this.writer.holds(length)) return 'full';
        if (frame.index < frame.values.length) {
          const index = frame.index++;
          this.#entry(frame.keys ? frame.keys[index] : frame.key, frame.values[index], frame);
        } else if (frame.iterator) {
          this.#advance(frame, frame.iterator.next());
        } else if (frame.asyncIterator) {
          return 'waiting';
        } else {
          this.#top = frame.parent;
          if (frame.isElement) this.#output.close(frame.key);
        }
      }
      this.#output.finish();
      return 'done';
    } catch (error) {
      throw this.placed(error);
    }
  }

  async pull(): Promise<void> {
    const frame = this.#top as Frame;
    const next = await (frame.asyncIterator as AsyncIterator<unknown>).next();
    try {
      this.#advance(frame, next);
    } catch (error) {
      throw this.placed(error);
    }
  }

  *openIterators(): Generator<Iterator<unknown> | AsyncIterator<unknown>> {
    for (let frame = this.#top; frame; frame = frame.parent) {
      const iterator = frame.iterator ?? frame.asyncIterator;
      if (iterator) yield iterator;
    }
  }

  placed(error: unknown): unknown {
    return withPlace(asLimit(error), { path: this.#top?.path ?? '/' });
  }

  #advance(frame: Frame, next: IteratorResult<unknown>): void {
    if (next.done) {
      this.#top = frame.parent;
    } else {
      frame.index++;
      this.#entry(frame.key, next.value, frame);
    }
  }

  #entry(key: string, given: unknown, frame: Frame): void {
    if (key.charCodeAt(0) === AT_SIGN) {
      this.#special(key, given, frame);
      return;
    }
    const value = typeof given === 'string' ? given : simplify(given);
    if (typeof value === 'string') this.#output.textElement(key, value);
    else if (value === null) this.#nothing(key, given);
    else if (!isList(value))
      this.#element(key, isPlainObject(value) || !isMarkup(value) ? value : { '@xml': value });
    else if (frame.keys) this.#pushList(key, value);
    else if (this.#options.itemName !== undefined) this.#element(key, { [this.#options.itemName]: value });
    else
      throw invalidValue(
        'A list inside a list has no name for its items. Put it under a key, or set "itemName".',
      );
  }

  #nothing(key: string, given: unknown): void {
    if (given === undefined) return;
    if (this.#options.nulls === 'nil') this.#output.nilElement(key);
    else if (this.#options.nulls === 'empty') this.#output.textElement(key, '');
  }

  #element(key: string, fields: object): void {
    const frame = this.#frameOf(key, fields);
    const keys = frame.keys as readonly string[];
    let attributes: Attributes | undefined;
    let holdsText = false;
    for (let index = 0; index < keys.length; index++) {
      if (keys[index].charCodeAt(0) !== AT_SIGN) continue;
      const value = frame.values[index];
      if (keys[index] === '@attributes') attributes = addAttributes(attributes, value);
      else if (value !== null && value !== undefined && TEXT_KEYS.has(keys[index])) holdsText = true;
    }
    this.#output.open(key, attributes, holdsText || getOwn(attributes, 'xml:space') === 'preserve');
    frame.isElement = true;
    this.#top = frame;
  }

  #special(key: string, given: unknown, frame: Frame): void {
    const output = this.#output;
    if (key === '@attributes' && frame.isElement) return;
    if (key === '@doctype') {
      this.#doctype(given);
      return;
    }
    if (key === '@value') {
      output.text(scalarText(given, '"@value"') ?? '');
      return;
    }
    if (key !== '@comment' && key !== '@pi' && !TEXT_KEYS.has(key)) {
      throw invalidValue(
        key === '@attributes'
          ? '"@attributes" must stand directly inside an element.'
          : `"${key}" is not a name or one of @attributes, @value, @cdata, @comment, @pi, @children, @xml and @doctype. Attributes go inside "@attributes".`,
      );
    }
    const value = simplify(given);
    if (value === null) return;
    if (typeof value === 'object' && isList(value)) this.#pushList(key, value);
    else if (key === '@pi') output.instruction(...instructionOf(value));
    else if (key === '@comment') output.comment(scalarText(value, '"@comment"') ?? '');
    else if (key === '@cdata') output.text(scalarText(value, '"@cdata"') ?? '', true);
    else if (isMarkup(value) || (key === '@xml' && typeof value === 'string')) output.markup(value);
    else if (key === '@xml')
      throw invalidValue(`"@xml" must be XML text or a node, not ${describeValue(value)}.`);
    else if (typeof value === 'string') output.text(value);
    else this.#pushFields(value);
  }

  #doctype(value: unknown): void {
    if (value !== null && value !== undefined) this.#output.doctype(doctypeOf(value));
  }

  /** Entries that go into the open element, with no element of their own. */
  #pushFields(fields: object): void {
    this.#top = this.#frameOf('', fields);
  }

  #pushList(key: string, list: Iterable<unknown> | AsyncIterable<unknown>): void {
    const frame = new Frame(this.#top, key, list);
    if (Array.isArray(list)) frame.values = list;
    else if (Symbol.iterator in list) frame.iterator = list[Symbol.iterator]();
    else frame.asyncIterator = list[Symbol.asyncIterator]();
    this.#top = frame;
  }

  #frameOf(key: string, fields: object): Frame {
    const frame = new Frame(this.#top, key, fields);
    const keys = keysOf(fields);
    const values = valuesOf(fields);
    const { replacer, attributesKey, valueKey } = this.#options;
    const entries =
      replacer && key !== ''
        ? keys.flatMap(
            (name, index) => replacer(name, values[index], key) ?? [[name, values[index]] as const],
          )
        : undefined;
    frame.keys = entries ? entries.map(([name]) => name) : keys;
    frame.values = entries ? entries.map(([, value]) => value) : values;
    if ((attributesKey ?? valueKey) !== undefined && key !== '')
      frame.keys = this.#withOwnKeys(frame.keys, frame.values);
    return frame;
  }

  /** As in the decoder, `valueKey` names a child if `'@value'` stands beside it, or if it holds more than text. */
  #withOwnKeys(keys: readonly string[], values: readonly unknown[]): string[] {
    const { attributesKey, valueKey } = this.#options;
    return keys.map((key, index) => {
      if (key === attributesKey) return '@attributes';
      if (key !== valueKey || keys.includes('@value')) return key;
      const value = simplify(values[index]);
      return value === null || typeof value === 'string' ? '@value' : key;
    });
  }
}

keepShapes(new DataWalker({}, {}));
