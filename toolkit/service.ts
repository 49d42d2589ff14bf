import {
  type XmlDecoderInterface,
  type XmlEncoderInterface,
  XmlService as XmlServiceOfParts,
  type XmlValidatorInterface,
} from '@xml/service';
import { XmlValidator } from '@xml/validator';

export * from '@xml/service';

/** Encodes, decodes and validates, each through a part that you can replace. */
export class XmlService extends XmlServiceOfParts {
  constructor(
    encoder?: XmlEncoderInterface,
    decoder?: XmlDecoderInterface,
    validator: XmlValidatorInterface = new XmlValidator(),
  ) {
    super(encoder, decoder, validator);
  }
}
