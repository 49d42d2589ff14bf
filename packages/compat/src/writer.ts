import {
  aFunction,
  aString,
  checkArgument,
  either,
  listOf,
  oneOf,
  recordOf,
  rule,
} from '@xml/core/internal/options';
import { getOwn } from '@xml/core/internal/runtime';
import type { XmlDocument } from '@xml/document';
import { XmlEncoder, type XmlEntry } from '@xml/encoder';
import { entriesOf, isList, isMarkup, simplify } from '@xml/encoder/internal';
import type { NameMapper } from './parser.js';
import { numberedEntries } from './php-arrays.js';

/** Turns the keys of data into element names, for a `Writer`. */
export class Normalizer {
  /**
   * Returns the key with dashes in place of spaces.
   *
   * @param key - A key in the data.
   */
  normalize(key: string): string {
    return key.replaceAll(' ', '-');
  }
}

const aNormalizer = rule(
  'an object with normalize(key)',
  (value) => typeof Object(value).normalize === 'function',
);
const INDEX = '@index';

/**
 * Turns an object into XML, with the calls of PHP's lucid/xml. Each setter returns the writer.
 *
 * @example
 * ```ts
 * new Writer().addMappedAttribute('user', 'id').dump({ user: { id: 7, name: 'Ana' } });
 * ```
 */
export class Writer {
  #normalizer = new Normalizer();
  #encoding = 'UTF-8';
  #inflect: NameMapper | undefined;
  #keyMap: Record<string, readonly string[]> = {};
  #valueKey: string | null = null;
  #indexKey = 'item';

  /**
   * Makes a writer.
   *
   * @param normalizer - Turns keys into element names. By default, spaces become dashes.
   * @param encoding - The charset to declare. By default UTF-8.
   */
  constructor(normalizer?: Normalizer | null, encoding = 'UTF-8') {
    if (normalizer) this.setNormalizer(normalizer);
    this.setEncoding(encoding);
  }

  /**
   * Returns the XML for the data, with its declaration.
   *
   * @param data - The content of the root element.
   * @param rootName - By default `'root'`.
   * @throws `XmlException` with `INVALID_NAME`, `INVALID_VALUE` or `CIRCULAR_DATA` for data that cannot be
   * written.
   */
  dump(data: unknown, rootName = 'root'): string {
    return this.#encode(data, rootName).saveXml();
  }

  /**
   * Like `dump`, but returns a DOM document.
   *
   * @param data - The content of the root element.
   * @param rootName - By default `'root'`.
   */
  writeToDom(data: unknown, rootName = 'root'): ReturnType<XmlDocument['getDomDocument']> {
    return this.#encode(data, rootName).getDomDocument();
  }

  /**
   * Sets what turns keys into element names.
   *
   * @param normalizer - Any object with `normalize(key)`.
   */
  setNormalizer(normalizer: Normalizer): this {
    checkArgument('The normalizer', normalizer, aNormalizer);
    this.#normalizer = normalizer;
    return this;
  }

  /**
   * Names the items of a list by the singular of its key.
   *
   * @param inflect - Returns the singular of a key.
   */
  setInflector(inflect: NameMapper): this {
    checkArgument('The inflector', inflect, aFunction);
    this.#inflect = inflect;
    return this;
  }

  /**
   * Sets the charset to declare.
   *
   * @param encoding - Such as `'ISO-8859-1'`.
   */
  setEncoding(encoding: string): this {
    checkArgument('The encoding', encoding, aString);
    this.#encoding = encoding;
    return this;
  }

  /**
   * Sets which keys become attributes.
   *
   * @param map - The keys for each element's name, or for `'*'`, which is any element.
   */
  setKeyMap(map: Readonly<Record<string, readonly string[]>>): this {
    checkArgument('The key map', map, recordOf(listOf(aString)));
    this.#keyMap = { ...map };
    return this;
  }

  /**
   * PHP's name for `setKeyMap`.
   *
   * @param map - The keys for each element's name, or for `'*'`.
   */
  setAttributeMap(map: Readonly<Record<string, readonly string[]>>): this {
    return this.setKeyMap(map);
  }

  /**
   * Makes one more key an attribute.
   *
   * @param element - The element's name, or `'*'` for any.
   * @param key - The key in its data.
   */
  addMappedAttribute(element: string, key: string): this {
    return this.setKeyMap({ ...this.#keyMap, [element]: [...(getOwn(this.#keyMap, element) ?? []), key] });
  }

  /**
   * Sets the key that holds an element's text.
   *
   * @param key - Such as `'value'`, or `null` for none.
   */
  useKeyAsValue(key: string | null): this {
    checkArgument('The key', key, either(aString, oneOf(null)));
    this.#valueKey = key;
    return this;
  }

  /**
   * Sets the element name for the items of a list.
   *
   * @param name - By default `'item'`.
   */
  useKeyAsIndex(name: string): this {
    checkArgument('The name', name, aString);
    this.#indexKey = name;
    return this;
  }

  #encode(data: unknown, root: string): XmlDocument {
    const encoder = new XmlEncoder({
      indent: false,
      encoding: this.#encoding,
      nulls: 'empty',
      replacer: (key, value, element) => [this.#entry(key, value, element)],
    });
    return encoder.encode({ [root]: this.#content(root, data ?? '') });
  }

  #entry(key: string, value: unknown, element: string): XmlEntry {
    if (key === INDEX) return ['@attributes', { index: value }];
    if (key.startsWith('@')) return [key, value];
    const name = this.#normalizer.normalize(key);
    if (key === this.#valueKey && isScalar(value)) return ['@value', value];
    if (this.#isMapped(element, key) && isScalar(value)) return ['@attributes', { [name]: value }];
    return [name, this.#content(key, value)];
  }

  #isMapped(element: string, key: string): boolean {
    return Object.entries(this.#keyMap).some(
      ([name, keys]) =>
        keys.includes(key) &&
        (name === '*' || name === element || this.#normalizer.normalize(name) === element),
    );
  }

  /** A list becomes one element that holds its items. */
  #content(key: string, value: unknown): unknown {
    const entries = listEntries(value) ?? numberedEntries(value);
    return entries ? { '@children': this.#items(key, entries) } : value;
  }

  *#items(key: string, entries: readonly XmlEntry[]): Generator<object> {
    const singular = this.#inflect?.(key);
    const itemKey = singular && singular !== key ? singular : this.#indexKey;
    const isSparse = entries.some(([index], position) => index !== String(position));
    for (const [index, item] of entries) {
      const content = this.#content(itemKey, item ?? '');
      yield { [this.#normalizer.normalize(itemKey)]: isSparse ? withIndex(index, content) : content };
    }
  }
}

function listEntries(value: unknown): XmlEntry[] | undefined {
  if (isScalar(value) || value instanceof Map || !(Symbol.iterator in Object(value))) return undefined;
  return Object.entries(Array.isArray(value) ? value : [...(value as Iterable<unknown>)]);
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null || typeof simplify(value) === 'string';
}

function withIndex(index: string, content: unknown): object {
  const simple = simplify(content);
  const hasFields = typeof simple === 'object' && simple !== null && !isMarkup(simple) && !isList(simple);
  return new Map([[INDEX, index], ...(hasFields ? entriesOf(simple) : [['@children', simple] as const])]);
}
