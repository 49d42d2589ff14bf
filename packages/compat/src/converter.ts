import type { XmlSource } from '@xml/core';
import { withFile } from '@xml/core/internal/files';
import type { Rules } from '@xml/core/internal/options';
import { aBoolean, aString, checkArgument, checkOptions } from '@xml/core/internal/options';
import { type XmlData, XmlDecoder } from '@xml/decoder';
import { saveData } from './save-data.js';

interface ConverterOptions {
  /** Puts attributes among the children, not under `'@attributes'`. Default: true. */
  mergeAttributes?: boolean;
  /** Leaves booleans and numerals as strings. Default: false. */
  typesAsString?: boolean;
  /** Keeps the root's name as the one key. Default: false. */
  preserveFirstTag?: boolean;
  /** Gives `null` for an empty element, as PHP does. Default: false, which gives `''`. */
  emptyAsNull?: boolean;
}

const RULES: Rules<ConverterOptions> = {
  mergeAttributes: aBoolean,
  typesAsString: aBoolean,
  preserveFirstTag: aBoolean,
  emptyAsNull: aBoolean,
};

/** The class of susina/xml-to-array for XML in memory. */
export class Converter {
  readonly #decoder: XmlDecoder;

  static create(options?: ConverterOptions): Converter {
    return new Converter(options);
  }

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

  convert(xml: XmlSource): XmlData {
    return this.#decoder.decode(xml);
  }

  /** Saves the result as JSON (`.json`) or as an ES module's default export (`.js`, `.mjs`, `.ts`, `.mts`). */
  convertAndSave(xml: XmlSource, path: string): void {
    saveData(this.convert(xml), path);
  }
}

/** `Converter` for files. */
export class FileConverter {
  readonly #converter: Converter;

  static create(options?: ConverterOptions): FileConverter {
    return new FileConverter(options);
  }

  constructor(options?: ConverterOptions) {
    this.#converter = new Converter(options);
  }

  convert(xmlPath: string): XmlData {
    checkArgument('The path', xmlPath, aString);
    return withFile(xmlPath, (bytes) => this.#converter.convert(bytes));
  }

  convertAndSave(xmlPath: string, path: string): void {
    saveData(this.convert(xmlPath), path);
  }
}
