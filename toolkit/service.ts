import {
  type XmlDecoderInterface,
  type XmlEncoderInterface,
  XmlService as XmlServiceOfParts,
  type XmlValidatorInterface,
} from '@xml/service';
import { XmlValidator } from '@xml/validator';

export * from '@xml/service';

/**
 * Encodes, decodes and validates through one object, whose three parts you can replace.
 *
 * @example
 * ```ts
 * const service = new XmlService();
 * service.validate(service.encode({ order: { qty: 2 } }), 'order.xsd');
 * ```
 */
export class XmlService extends XmlServiceOfParts {
  /**
   * Joins the parts.
   *
   * @param encoder - By default `new XmlEncoder()`.
   * @param decoder - By default `new XmlDecoder()`.
   * @param validator - By default `new XmlValidator()`.
   */
  constructor(
    encoder?: XmlEncoderInterface,
    decoder?: XmlDecoderInterface,
    validator: XmlValidatorInterface = new XmlValidator(),
  ) {
    super(encoder, decoder, validator);
  }
}
