export { XmlException } from '@xml/core';
export { XPath2Query } from './query.js';
export type { XPath2Params, XPathItem, XPathValue } from './user-values.js';
