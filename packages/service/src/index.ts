export { XmlException } from '@xml/core';
export {
  type XmlDecoderInterface,
  type XmlEncoderInterface,
  XmlService,
  type XmlValidatorInterface,
} from './service.js';
