export { XmlException } from '@xml/core';
export { type XPath2Options, XPath2Query } from './query.js';
export type { XPath2Params, XPathItem, XPathValue } from './user-values.js';
