import type { XmlSource } from '@xml/core';
import { aBoolean, checkArgument, checkOptions, rule } from '@xml/core/internal/options';
import { isPlainObject } from '@xml/core/internal/runtime';
import { decode, type XmlData } from '@xml/decoder';
import { isEmptyList } from './php-arrays.js';

/** The options of `DomToArray.toArrayWithOptions`. */
export class DomOptions {
  /** The key of the option that leaves out all attributes. */
  static readonly SKIP_ATTRIBUTES = 'skip_attributes';
  readonly #skipsAttributes: boolean;

  /**
   * Makes the options from an object.
   *
   * @param options - Such as `{ [DomOptions.SKIP_ATTRIBUTES]: true }`.
   */
  static fromArray(options: { skip_attributes?: boolean } | readonly []): DomOptions {
    const checked = isEmptyList(options) ? {} : checkOptions(options, { skip_attributes: aBoolean });
    return new DomOptions(checked.skip_attributes ?? false);
  }

  private constructor(skipsAttributes: boolean) {
    this.#skipsAttributes = skipsAttributes;
  }

  /** Whether attributes are left out. */
  getSkipAttributes(): boolean {
    return this.#skipsAttributes;
  }
}

const someDomOptions = rule('the result of DomOptions.fromArray()', (value) => value instanceof DomOptions);

/**
 * Turns XML into an object, with the calls of PHP's vaclavvanik/dom-to-array.
 *
 * @example
 * ```ts
 * DomToArray.toArray('<a id="1">x</a>'); // { a: 'x', 'a@id': '1' }
 * ```
 */
export const DomToArray = {
  /**
   * Returns the document's data, with each attribute beside its element as `name@attribute`.
   *
   * @param document - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  toArray(document: XmlSource): XmlData {
    return decode(document, { attributes: 'beside', reviver: liftSoleList, repair: false });
  },

  /**
   * Like `toArray`, with options.
   *
   * @param document - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - From `DomOptions.fromArray`.
   */
  toArrayWithOptions(document: XmlSource, options: DomOptions): XmlData {
    checkArgument('The options', options, someDomOptions);
    return options.getSkipAttributes()
      ? decode(document, { attributes: 'skip', repair: false })
      : DomToArray.toArray(document);
  },
};

/** Repeated text with attributes carries its name in each item, so a parent with nothing else is the list. */
function liftSoleList(value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  const [name, ...others] = Object.keys(value);
  const list = value[name];
  const isTextWithAttributes = (item: unknown) =>
    isPlainObject(item) &&
    typeof item[name] === 'string' &&
    Object.keys(item).length > 1 &&
    Object.keys(item).every((key) => key === name || key.startsWith(`${name}@`));
  return others.length === 0 && Array.isArray(list) && list.every(isTextWithAttributes) ? list : value;
}
