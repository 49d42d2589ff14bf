export { XmlException } from '@xml/core';
export { decode, XmlDecoder } from './decode.js';
export {
  type DecodeRecordsOptions,
  type DecodeStreamOptions,
  decodeStream,
  type XmlRecord,
} from './decode-stream.js';
export type { DecodeOptions, XmlData } from './options.js';
