export type { DomNode } from './dom/nodes.js';
export type { XmlErrorCode } from './errors/error-codes.js';
export { XmlException, type XmlIssue } from './errors/exception.js';
export type { XmlLimits, XmlReadOptions } from './options/read-options.js';
export type { ChunkSource } from './reader/chunks.js';
export type { Bytes } from './runtime/objects.js';
export type { XmlSource } from './source.js';
