import { XmlException, type XmlSource } from '@xml/core';
import { checkArgument, rule } from '@xml/core/internal/options';
import { type DecodeOptions, type XmlData, XmlDecoder } from '@xml/decoder';
import type { XmlDocument } from '@xml/document';
import { XmlEncoder, type XmlNamespace } from '@xml/encoder';

/** The encoding part of an `XmlService`, such as an `XmlEncoder` or an `XmlBinding`. */
export interface XmlEncoderInterface {
  /**
   * Returns the document for the data.
   *
   * @param data - What the caller gave to `XmlService.encode`.
   * @param namespace - The namespace for its elements, if any.
   */
  encode(data: unknown, namespace?: XmlNamespace | null): XmlDocument;
}

/** The decoding part of an `XmlService`, such as an `XmlDecoder` or an `XmlBinding`. */
export interface XmlDecoderInterface {
  /**
   * Returns a document's data.
   *
   * @param source - The document.
   * @param options - What the caller gave to `XmlService.decode`.
   */
  decode(source: XmlSource, options?: DecodeOptions): unknown;
}

/** The validating part of an `XmlService`, such as an `XmlValidator`, an `XmlBinding` or a `Schematron`. */
export interface XmlValidatorInterface {
  /**
   * Returns if the document is valid, and throws if not.
   *
   * @param source - The document.
   * @param schemaPath - The schema, if the caller named one.
   * @param translations - Replacements for names and phrases in the messages.
   */
  validate(
    source: XmlSource,
    schemaPath?: string | null,
    translations?: Readonly<Record<string, string>>,
  ): void;
}

/**
 * Encodes, decodes and validates through one object, whose three parts you can replace.
 *
 * @example
 * ```ts
 * const service = new XmlService(new XmlEncoder(), new XmlDecoder(), new XmlValidator());
 * const document = service.encode({ order: { qty: 2 } });
 * service.validate(document, 'order.xsd');
 * ```
 */
export class XmlService {
  readonly #encoder: XmlEncoderInterface;
  readonly #decoder: XmlDecoderInterface;
  readonly #validator: XmlValidatorInterface | undefined;

  /**
   * Joins the parts.
   *
   * @param encoder - By default `new XmlEncoder()`.
   * @param decoder - By default `new XmlDecoder()`.
   * @param validator - None by default, so that a program which does not validate need not install one.
   */
  constructor(
    encoder: XmlEncoderInterface = new XmlEncoder(),
    decoder: XmlDecoderInterface = new XmlDecoder(),
    validator?: XmlValidatorInterface,
  ) {
    checkPart('encoder', encoder, 'encode');
    checkPart('decoder', decoder, 'decode');
    if (validator !== undefined) checkPart('validator', validator, 'validate');
    this.#encoder = encoder;
    this.#decoder = decoder;
    this.#validator = validator;
  }

  /**
   * Turns data into a document. It throws what the encoder throws.
   *
   * @param data - An object whose one key is the root element.
   * @param namespace - `[uri, prefix]` puts every unprefixed element in that namespace.
   */
  encode(data: unknown, namespace?: XmlNamespace | null): XmlDocument {
    return this.#encoder.encode(data, namespace);
  }

  /**
   * Turns a document into data. It throws what the decoder throws.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param options - As for `decode`.
   */
  decode<T = XmlData>(source: XmlSource, options?: DecodeOptions): T {
    return this.#decoder.decode(source, options) as T;
  }

  /**
   * Throws if the document is invalid.
   *
   * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
   * @param schemaPath - Whatever the validator takes. By default, the document's own `xsi:schemaLocation`.
   * @param translations - Replacements for element names and phrases in the messages.
   * @throws `XmlException` with `VALIDATION_FAILED`, whose `getErrors()` lists every error, or
   * `NO_VALIDATOR`.
   */
  validate(
    source: XmlSource,
    schemaPath?: string | object | null,
    translations?: Readonly<Record<string, string>>,
  ): void {
    if (!this.#validator) {
      throw new XmlException(
        'NO_VALIDATOR',
        'This XmlService has no validator. Pass one from @xml/validator: new XmlService(encoder, decoder, new XmlValidator()).',
      );
    }
    this.#validator.validate(source, schemaPath as string | undefined, translations);
  }
}

function checkPart(name: string, part: unknown, method: string): void {
  const hasMethod = (value: unknown) => typeof Object(value)[method] === 'function';
  checkArgument(`The ${name}`, part, rule(`an object with the method ${method}()`, hasMethod));
}
