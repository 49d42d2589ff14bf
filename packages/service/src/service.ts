import { XmlException, type XmlSource } from '@xml/core';
import { checkArgument, rule } from '@xml/core/internal/options';
import { type DecodeOptions, type XmlData, XmlDecoder } from '@xml/decoder';
import type { XmlDocument } from '@xml/document';
import { XmlEncoder, type XmlNamespace } from '@xml/encoder';

export interface XmlEncoderInterface {
  encode(data: unknown, namespace?: XmlNamespace | null): XmlDocument;
}

export interface XmlDecoderInterface {
  decode(source: XmlSource, options?: DecodeOptions): unknown;
}

export interface XmlValidatorInterface {
  /** Returns if the source is valid, and throws if not. */
  validate(
    source: XmlSource,
    schemaPath?: string | null,
    translations?: Readonly<Record<string, string>>,
  ): void;
}

/** Encodes, decodes and validates, each through a part that you can replace. */
export class XmlService {
  readonly #encoder: XmlEncoderInterface;
  readonly #decoder: XmlDecoderInterface;
  readonly #validator: XmlValidatorInterface | undefined;

  /** The validator has no default, so that programs that do not validate need not install one. */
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

  encode(data: unknown, namespace?: XmlNamespace | null): XmlDocument {
    return this.#encoder.encode(data, namespace);
  }

  decode<T = XmlData>(source: XmlSource, options?: DecodeOptions): T {
    return this.#decoder.decode(source, options) as T;
  }

  /** Throws an `XmlException` whose `getErrors()` lists every fault. The schema is whatever the validator takes. */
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
