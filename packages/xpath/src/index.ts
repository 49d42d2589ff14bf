export { XmlException } from '@xml/core';
export type { XPathNamespaces, XPathParams } from './bindings.js';
export { XPathQuery } from './query.js';
export type { XPathData } from './structure.js';
