export { XmlException } from '@xml/core';
export { XPathQuery } from './query.js';
export type { XPathData } from './structure.js';
export type { XPathNamespaces, XPathParams } from './v1/bindings.js';
