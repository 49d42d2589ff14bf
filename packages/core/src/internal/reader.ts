// Reading XML text. For the other @xml packages.
export { type ChunkSource, checkChunkSource, closingOnError, piecesOf } from '../reader/chunks.js';
export { Cursor } from '../reader/cursor.js';
export { DocumentRun } from '../reader/document-run.js';
export { readInternalSubset } from '../reader/dtd.js';
export { excerptAt, normalizeLineEnds, type Position, placeAtEnd } from '../reader/line-counter.js';
export { findMarkupEnd, findTagEnd, findTokenEnd, readDeclaration } from '../reader/markup.js';
export { XmlReader } from '../reader/reader.js';
