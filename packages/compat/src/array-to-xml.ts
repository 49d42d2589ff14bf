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

/** The class of spatie/array-to-xml. */
export class ArrayToXml {
  readonly #data: object;
  readonly #root: RootElement;
  readonly #keyRules: KeyRules;
  readonly #options: Options;
  readonly #properties: DomProperties = {};
  readonly #instructions: { target: string; data: string }[] = [];
  #isDeclared: boolean;

  static convert(...parts: Arguments): string {
    return new ArrayToXml(...parts).toXml();
  }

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

  setDomProperties(properties: DomProperties | readonly []): this {
    if (!isEmptyList(properties)) Object.assign(this.#properties, checkOptions(properties, PROPERTY_RULES));
    return this;
  }

  /** Default: `'numeric_'`. */
  setNumericTagNamePrefix(prefix: string): this {
    checkArgument('The prefix', prefix, aString);
    this.#keyRules.numericPrefix = prefix;
    return this;
  }

  prettify(): this {
    return this.setDomProperties({ formatOutput: true });
  }

  dropXmlDeclaration(): this {
    this.#isDeclared = false;
    return this;
  }

  addProcessingInstruction(target: string, data: string): this {
    this.#instructions.push({ target, data });
    return this;
  }

  toXml(): string {
    const document = this.#encode();
    return this.#isDeclared ? document.saveXml() : document.getXml();
  }

  /** A new DOM each time. */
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
