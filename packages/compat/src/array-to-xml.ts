import { XmlException } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  anObject,
  aString,
  checkArgument,
  checkOptions,
  either,
  oneOf,
} from '@xml/core/internal/options';
import { XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { XmlDocument } from '@xml/document';
import { type EncodeOptions, XmlEncoder } from '@xml/encoder';
import { ENCODE_RULES, entriesOf, isList } from '@xml/encoder/internal';
import { type KeyRules, ROOT_ATTRIBUTES, translateKey } from './array-to-xml-keys.js';
import { isEmptyList } from './php-arrays.js';

interface RootElement {
  rootElementName?: string;
  _attributes?: object;
  '@attributes'?: object;
}

/** The properties of PHP's DOMDocument that bear on writing. */
interface DomProperties {
  formatOutput?: boolean;
  /** Accepted because it usually comes with `formatOutput`. As in PHP, it changes nothing in the output. */
  preserveWhiteSpace?: boolean;
  encoding?: string | null;
  xmlVersion?: '1.0' | '1.1';
  xmlStandalone?: boolean | null;
}

interface Options extends Pick<EncodeOptions, 'invalidCharacters'> {
  convertNullToXsiNil?: boolean;
  /** Accepted for PHP's sake. Booleans are always written as `true` and `false`. */
  convertBoolToString?: boolean;
}

type Arguments = [
  array: object,
  rootElement?: string | RootElement | readonly [],
  replaceSpacesByUnderScoresInKeyNames?: boolean,
  xmlEncoding?: string | null,
  xmlVersion?: '1.0' | '1.1',
  domProperties?: DomProperties | readonly [],
  xmlStandalone?: boolean | null,
  addXmlDeclaration?: boolean,
  options?: Options | null,
];

const OPTION_RULES: Rules<Options> = {
  convertNullToXsiNil: aBoolean,
  convertBoolToString: aBoolean,
  invalidCharacters: ENCODE_RULES.invalidCharacters,
};

const ROOT_RULES: Rules<RootElement> = {
  rootElementName: aString,
  _attributes: anObject,
  '@attributes': anObject,
};

const PROPERTY_RULES: Rules<DomProperties> = {
  formatOutput: aBoolean,
  preserveWhiteSpace: aBoolean,
  encoding: either(aString, oneOf(null)),
  xmlVersion: oneOf('1.0', '1.1'),
  xmlStandalone: either(aBoolean, oneOf(null)),
};

/**
 * Turns an object into XML, with the calls and special keys of PHP's spatie/array-to-xml.
 *
 * @example
 * ```ts
 * ArrayToXml.convert({ port: { _attributes: { berths: 4 }, name: 'Vigo' } }, 'harbours');
 * ```
 */
export class ArrayToXml {
  readonly #data: object;
  readonly #root: RootElement;
  readonly #keyRules: KeyRules;
  readonly #options: Options;
  readonly #properties: DomProperties = {};
  readonly #instructions: { target: string; data: string }[] = [];
  #isDeclared: boolean;

  /**
   * Returns the XML for the data in one call.
   *
   * @param parts - The constructor's arguments.
   * @throws `XmlException` with `INVALID_NAME`, `INVALID_VALUE` or `CIRCULAR_DATA` for data that cannot be
   * written.
   */
  static convert(...parts: Arguments): string {
    return new ArrayToXml(...parts).toXml();
  }

  /**
   * Keeps the data and the settings. Nothing is written before `toXml` or `toDom`.
   *
   * @param parts - In PHP's order: the data; the root (`'root'`); whether spaces in keys become underscores
   * (true); the encoding; the version (`'1.0'`); DOM properties; standalone; whether to write the declaration
   * (true); and options.
   */
  constructor(...parts: Arguments) {
    const [data, root = '', replacesSpaces = true, ...rest] = parts;
    const [encoding, xmlVersion, properties, xmlStandalone, isDeclared = true, options] = rest;
    checkArgument('The data', data, anObject);
    checkArgument('The third argument', replacesSpaces, aBoolean);
    if (isList(data) && !isEmptyList(data))
      throw new XmlException('INVALID_VALUE', 'A list has no names for its elements. Put it under a key.');
    this.#data = data;
    if (typeof root === 'string') this.#root = { rootElementName: root };
    else this.#root = isEmptyList(root) ? {} : checkOptions(root, ROOT_RULES);
    this.#keyRules = { replacesSpaces, numericPrefix: 'numeric_' };
    this.#options = checkOptions(options ?? undefined, OPTION_RULES);
    this.#isDeclared = isDeclared;
    this.setDomProperties({ encoding, xmlVersion, xmlStandalone }).setDomProperties(properties ?? {});
  }

  /**
   * Sets those properties of PHP's DOMDocument that affect writing.
   *
   * @param properties - Such as `{ formatOutput: true }`.
   * @throws `XmlException` with `INVALID_OPTION` for any other property.
   */
  setDomProperties(properties: DomProperties | readonly []): this {
    if (!isEmptyList(properties)) Object.assign(this.#properties, checkOptions(properties, PROPERTY_RULES));
    return this;
  }

  /**
   * Sets what comes before the number in the element names under `__numeric`.
   *
   * @param prefix - By default `'numeric_'`.
   */
  setNumericTagNamePrefix(prefix: string): this {
    checkArgument('The prefix', prefix, aString);
    this.#keyRules.numericPrefix = prefix;
    return this;
  }

  /** Indents the output by two spaces. */
  prettify(): this {
    return this.setDomProperties({ formatOutput: true });
  }

  /** Leaves out the XML declaration. */
  dropXmlDeclaration(): this {
    this.#isDeclared = false;
    return this;
  }

  /**
   * Adds a processing instruction before the root.
   *
   * @param target - Its name, such as `'xml-stylesheet'`.
   * @param data - The text after the name.
   */
  addProcessingInstruction(target: string, data: string): this {
    this.#instructions.push({ target, data });
    return this;
  }

  /**
   * Returns the XML as a string.
   *
   * @throws `XmlException` with `INVALID_NAME`, `INVALID_VALUE` or `CIRCULAR_DATA` for data that cannot be
   * written.
   */
  toXml(): string {
    const document = this.#encode();
    return this.#isDeclared ? document.saveXml() : document.getXml();
  }

  /** Returns the XML as a new DOM document. It throws as `toXml` does. */
  toDom(): ReturnType<XmlDocument['getDomDocument']> {
    return this.#encode().getDomDocument();
  }

  #encode(): XmlDocument {
    const { formatOutput = false, encoding, xmlVersion, xmlStandalone } = this.#properties;
    const { rootElementName, _attributes, '@attributes': attributes = _attributes } = this.#root;
    const { convertNullToXsiNil: usesNil, invalidCharacters } = this.#options;
    const encoder = new XmlEncoder({
      invalidCharacters,
      indent: formatOutput,
      encoding: encoding || null,
      version: xmlVersion,
      standalone: xmlStandalone ?? undefined,
      nulls: usesNil ? 'nil' : 'empty',
      namespaces: usesNil ? { xsi: XSI_NAMESPACE } : undefined,
      replacer: (key, value) => translateKey(key, value, this.#keyRules),
    });
    const content = new Map([[ROOT_ATTRIBUTES, attributes], ...entriesOf(this.#data)]);
    return encoder.encode({ '@pi': this.#instructions, [rootElementName || 'root']: content });
  }
}
