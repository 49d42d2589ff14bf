export { XmlException } from '@xml/core';
export { decode, XmlDecoder } from './decode.js';
export { type DecodeStreamOptions, decodeStream } from './decode-stream.js';
export type { DecodeOptions, XmlData } from './options.js';
