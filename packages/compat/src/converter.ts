import type { XmlSource } from '@xml/core';
import { withFile } from '@xml/core/internal/files';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, aString, checkArgument, checkOptions } from '@xml/core/internal/options';
import { type XmlData, XmlDecoder } from '@xml/decoder';
import { saveData } from './save-data.js';

/** The options of `Converter` and `FileConverter`. */
interface ConverterOptions {
  /**
   * Puts attributes among the children, not under `'@attributes'`.
   * @defaultValue true
   */
  mergeAttributes?: boolean;
  /**
   * Leaves booleans and numerals as strings.
   * @defaultValue false
   */
  typesAsString?: boolean;
  /**
   * Keeps the root's name as the one key.
   * @defaultValue false
   */
  preserveFirstTag?: boolean;
  /**
   * Gives `null` for an empty element, as PHP does.
   * @defaultValue false, which gives `''`
   */
  emptyAsNull?: boolean;
}

const RULES: Rules<ConverterOptions> = {
  mergeAttributes: aBoolean,
  typesAsString: aBoolean,
  preserveFirstTag: aBoolean,
  emptyAsNull: aBoolean,
};

/**
 * Turns XML into an object, with the calls of PHP's susina/xml-to-array.
 *
 * @example
 * ```ts
 * Converter.create().convert('<config><port>80</port></config>'); // { port: 80 }
 * ```
 */
export class Converter {
  readonly #decoder: XmlDecoder;

  /**
   * The same as `new Converter(options)`.
   *
   * @param options - How attributes, types and the root are treated.
   */
  static create(options?: ConverterOptions): Converter {
    return new Converter(options);
  }

  /**
   * Keeps the options for every call.
   *
   * @param options - How attributes, types and the root are treated.
   */
  constructor(options?: ConverterOptions) {
    const {
      mergeAttributes = true,
      typesAsString,
      preserveFirstTag = false,
      emptyAsNull,
    } = checkOptions(options, RULES);
    this.#decoder = new XmlDecoder({
      attributes: mergeAttributes ? 'merge' : 'group',
      types: typesAsString ? undefined : 'auto',
      root: preserveFirstTag,
      valueKey: 'value',
      nulls: emptyAsNull ? 'empty' : undefined,
      repair: false,
    });
  }

  /**
   * Returns the document's data.
   *
   * @param xml - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @throws `XmlException` with a reading code such as `MISMATCHED_TAG` if the XML is not well-formed.
   */
  convert(xml: XmlSource): XmlData {
    return this.#decoder.decode(xml);
  }

  /**
   * Converts a document and saves the result.
   *
   * @param xml - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param path - `.json` gives JSON; `.js`, `.mjs`, `.ts` and `.mts` give an ES module with a default
   * export.
   * @throws `XmlException` with `FILE_ERROR`, `INVALID_OPTION` for another extension, or as `convert` does.
   */
  convertAndSave(xml: XmlSource, path: string): void {
    saveData(this.convert(xml), path);
  }
}

/** A `Converter` that takes the paths of files. */
export class FileConverter {
  readonly #converter: Converter;

  /**
   * The same as `new FileConverter(options)`.
   *
   * @param options - As for `Converter`.
   */
  static create(options?: ConverterOptions): FileConverter {
    return new FileConverter(options);
  }

  /**
   * Keeps the options for every call.
   *
   * @param options - As for `Converter`.
   */
  constructor(options?: ConverterOptions) {
    this.#converter = new Converter(options);
  }

  /**
   * Returns a file's data.
   *
   * @param xmlPath - The file to read.
   * @throws `XmlException` with `FILE_ERROR`, or a reading code such as `MISMATCHED_TAG` if the XML is not
   * well-formed.
   */
  convert(xmlPath: string): XmlData {
    checkArgument('The path', xmlPath, aString);
    return withFile(xmlPath, (bytes) => this.#converter.convert(bytes));
  }

  /**
   * Converts a file and saves the result, as `Converter.convertAndSave` does.
   *
   * @param xmlPath - The file to read.
   * @param path - The file to write.
   */
  convertAndSave(xmlPath: string, path: string): void {
    saveData(this.convert(xmlPath), path);
  }
}
