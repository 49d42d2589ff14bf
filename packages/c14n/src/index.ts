export { XmlException } from '@xml/core';
export { canonicalize, canonicalizeToBytes } from './canonicalize.js';
export type { CanonicalBytesOptions, CanonicalOptions } from './options.js';
