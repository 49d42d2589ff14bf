export type { ChunkSource } from './chunks.js';
export type { DomNode } from './dom/nodes.js';
export type { XmlErrorCode } from './error-codes.js';
export { XmlException, type XmlIssue } from './exception.js';
export type { Bytes } from './objects.js';
export type { XmlLimits, XmlReadOptions } from './read-options.js';
export type { XmlSource } from './source.js';
