export { XmlException } from '@xml/core';
export { XmlEncoder } from './encode.js';
export { encodeStream } from './encode-stream.js';
export type { EncodeOptions, XmlEntry, XmlNamespace } from './options.js';
export { stringify } from './stringify.js';
