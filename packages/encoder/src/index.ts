export { XmlException } from '@xml/core';
export { stringify, XmlEncoder } from './encode.js';
export type { EncodeOptions, XmlEntry, XmlNamespace } from './options.js';
