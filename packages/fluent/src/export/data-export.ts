import { replaceFile } from '@xml/core/internal/files';
import { aBoolean, aString, checkArgument } from '@xml/core/internal/options';
import type { XmlDocument } from '@xml/document';
import { XmlEncoder } from '@xml/encoder';
import { entriesOf, isList, isMarkup, simplify } from '@xml/encoder/internal';
import { Export } from './export.js';

/** What `XML.export` returns: set the root and the layout, then call `toString` or `toFile`. */
export class DataExport extends Export {
  readonly #data: unknown;
  #itemName = 'item';
  #isPretty = false;

  /** @internal */
  constructor(data: unknown) {
    super();
    this.#data = data;
  }

  /**
   * Sets the element name for the items of a list that has no key.
   *
   * @param name - By default `'item'`.
   */
  itemName(name: string): this {
    checkArgument('The item name', name, aString);
    this.#itemName = name;
    return this;
  }

  /**
   * Indents by two spaces.
   *
   * @param isPretty - `false` turns that off again.
   */
  usePrettyOutput(isPretty = true): this {
    checkArgument('The argument', isPretty, aBoolean);
    this.#isPretty = isPretty;
    return this;
  }

  /**
   * Returns the document, with its declaration. It throws as `stringify` does.
   *
   * @param isPretty - Overrides `usePrettyOutput`.
   */
  override toString(isPretty: boolean = this.#isPretty): string {
    return this.#encode(isPretty).saveXml();
  }

  /**
   * Saves the document in its declared encoding. It makes missing folders, and replaces an old file
   * atomically.
   *
   * @param path - The file to write.
   * @throws `XmlException` with `FILE_ERROR`, or as `toString` does.
   */
  toFile(path: string): void {
    replaceFile(path, [this.#encode(this.#isPretty).toBytes()]);
  }

  #encode(indent: boolean): XmlDocument {
    const { root, rootAttributes, version, encoding } = this.settings;
    const options = { root: root || undefined, itemName: this.#itemName, indent, version, encoding };
    const data = root && rootAttributes ? this.#withAttributes(rootAttributes) : this.#data;
    return new XmlEncoder(options).encode(data);
  }

  #withAttributes(attributes: object): object {
    const data = simplify(this.#data) ?? {};
    let fields: Map<string, unknown>;
    if (typeof data === 'string' || isMarkup(data)) fields = new Map([['@children', data]]);
    else fields = new Map(isList(data) ? [[this.#itemName, data]] : entriesOf(data));
    const own = entriesOf(fields.get('@attributes') ?? {});
    return fields.set('@attributes', new Map([...own, ...entriesOf(attributes)]));
  }
}
