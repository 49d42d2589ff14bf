import type { DomNode, XmlSource } from '@xml/core';
import { withFile } from '@xml/core/internal/files';
import { aBoolean, aFunction, aString, checkArgument, either, oneOf } from '@xml/core/internal/options';
import { decode, type XmlData } from '@xml/decoder';
import { snakeCase } from '@xml/decoder/internal';
import { ATTRIBUTES, indexedLists } from './indexed-lists.js';

/** Gives another form of a name, or nothing if it has none. */
export type NameMapper = (name: string) => string | null | undefined;

/**
 * Turns XML into an object, with the calls of PHP's lucid/xml. Each setter returns the parser.
 *
 * @example
 * ```ts
 * new Parser().setMergeAttributes(true).parseString('<user id="7"><name>Ana</name></user>');
 * ```
 */
export class Parser {
  #attributesKey = '@attributes';
  #mergesAttributes = false;
  #normalize: (name: string) => string = snakeCase;
  #indexKey: string | null = null;
  #pluralize: NameMapper | undefined;
  #isEmptyNull = false;
  #keepsRootName = false;

  /**
   * Parses text or a file. Give untrusted input to `parseString`, which never opens a file.
   *
   * @param textOrPath - XML if it starts with `<`, and otherwise the path of a file.
   * @throws `XmlException` with `FILE_ERROR`, or a reading code such as `MISMATCHED_TAG` if the XML is not
   * well-formed.
   */
  parse(textOrPath: string): XmlData {
    checkArgument('The XML or the path', textOrPath, aString);
    if (/^\s*(?:<|$)/.test(textOrPath)) return this.parseString(textOrPath);
    return withFile(textOrPath, (bytes) => this.parseString(bytes));
  }

  /**
   * Returns a document's data, under the root's name.
   *
   * @param xml - XML text or its bytes.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  parseString(xml: string | Uint8Array | ArrayBuffer): XmlData {
    return this.#decode(xml, true);
  }

  /**
   * Returns the data of a DOM document, under the root's name.
   *
   * @param document - A DOM document, or any other source.
   */
  parseDom(document: XmlSource): XmlData {
    return this.#decode(document, true);
  }

  /**
   * Returns an element's content, without a key for the element itself.
   *
   * @param element - An element of any W3C DOM.
   */
  parseDomElement(element: DomNode): XmlData {
    return this.#decode(element, false);
  }

  /**
   * Sets the key that holds attributes.
   *
   * @param key - By default `'@attributes'`.
   */
  setAttributesKey(key: string): this {
    checkArgument('The key', key, aString);
    this.#attributesKey = key;
    return this;
  }

  /**
   * Puts attributes among the children.
   *
   * @param merges - By default false.
   */
  setMergeAttributes(merges: boolean): this {
    checkArgument('The argument', merges, aBoolean);
    this.#mergesAttributes = merges;
    return this;
  }

  /**
   * Sets the function that turns names into keys.
   *
   * @param normalize - By default, dashes and camel case become snake case.
   */
  setKeyNormalizer(normalize: NameMapper): this {
    checkArgument('The normalizer', normalize, aFunction);
    this.#normalize = (name) => normalize(name) ?? name;
    return this;
  }

  /**
   * Gives `null` for an empty element, as PHP does.
   *
   * @param isNull - By default false, which gives `''`.
   */
  setEmptyAsNull(isNull: boolean): this {
    checkArgument('The argument', isNull, aBoolean);
    this.#isEmptyNull = isNull;
    return this;
  }

  /**
   * Leaves the root's name as it is written, as PHP does.
   *
   * @param keeps - By default false, which normalizes it.
   */
  setKeepRootName(keeps: boolean): this {
    checkArgument('The argument', keeps, aBoolean);
    this.#keepsRootName = keeps;
    return this;
  }

  /**
   * Makes the elements of one name the items of a list. Their `index` attributes become keys.
   *
   * @param name - Such as `'item'`, or `null` for none.
   */
  setIndexKey(name: string | null): this {
    checkArgument('The index key', name, either(aString, oneOf(null)));
    this.#indexKey = name;
    return this;
  }

  /**
   * Makes elements the items of a list where their plural is their parent's name.
   *
   * @param pluralize - Returns the plural of a name.
   */
  setPluralizer(pluralize: NameMapper): this {
    checkArgument('The pluralizer', pluralize, aFunction);
    this.#pluralize = pluralize;
    return this;
  }

  #decode(source: XmlSource, root: boolean): XmlData {
    const normalize = this.#normalize;
    const isItemAsSpelt = (child: string, parent: string) =>
      child === this.#indexKey || this.#pluralize?.(child) === parent;
    const isItem = (child: string, parent: string) =>
      isItemAsSpelt(child, parent) || isItemAsSpelt(normalize(child), normalize(parent));
    const attributesKey = this.#mergesAttributes ? undefined : this.#attributesKey;
    const revive =
      this.#indexKey === null
        ? undefined
        : indexedLists({ attributesKey, empty: this.#isEmptyNull ? null : '', isItem });
    let rootName = '';
    const data = decode(source, {
      root,
      types: 'auto',
      valueKey: 'value',
      attributes: this.#mergesAttributes && !revive ? 'merge' : 'group',
      attributesKey: revive ? ATTRIBUTES : this.#attributesKey,
      nulls: this.#isEmptyNull ? 'empty' : undefined,
      repair: false,
      rename: normalize,
      isItem: this.#indexKey !== null || this.#pluralize ? isItem : undefined,
      reviver(value, name) {
        rootName = name;
        return revive ? revive(value, name) : value;
      },
    });
    return root && this.#keepsRootName ? { [rootName]: Object.values(data)[0] } : data;
  }
}
