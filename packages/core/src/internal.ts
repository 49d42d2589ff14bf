// For the other @xml packages, which pin this package's exact version. It lists what they use, and is not public API.

// Charsets
export { ByteDecoder, checkFitsString, decodeBytes } from './charsets/byte-decoder.js';
export { withBadBytes } from './charsets/decoded-chunk.js';
export { createChunkDecoder, useExtraCharsets } from './charsets/decoders.js';
export { detectCharset } from './charsets/detect.js';
export { charsetName, isWideCharset } from './charsets/labels.js';
export { decodeLatin1, encodeLatin1 } from './charsets/latin1.js';
// The DOM
export { DomBuilder } from './dom/build.js';
export {
  ATTRIBUTE_NODE,
  attributesOf,
  CDATA_NODE,
  COMMENT_NODE,
  contentOf,
  DOCTYPE_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isDomNode,
  isText,
  isTextType,
  NAMESPACE_NODE,
  namespacesOf,
  nextAfterSubtree,
  nextInTree,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
  TEXT_NODE,
  type TreeNode,
} from './dom/nodes.js';
export { walkDom } from './dom/walk.js';
// Errors
export {
  createIssue,
  describeValue,
  messageOf,
  printable,
  quote,
  withoutControls,
  withPlace,
  XmlException,
  type XmlPlace,
} from './errors/exception.js';
export { readingFaults, summarize } from './errors/summary.js';
// Events, and the sources of them
export {
  type Attributes,
  type Declaration,
  type Doctype,
  IGNORE_EVENTS,
  type XmlHandler,
} from './handler.js';
// Options
export {
  asLimit,
  DEFAULT_LIMITS,
  limitExceeded,
  MAX_STRING_LENGTH,
  READ_RULES,
  someLimits,
  tooDeep,
  tooLong,
  withSilentRepairs,
} from './options/read-options.js';
export {
  aBoolean,
  aDate,
  aFunction,
  anObject,
  aString,
  checkArgument,
  checkOptions,
  either,
  invalidOption,
  listOf,
  oneOf,
  type Rule,
  type Rules,
  recordOf,
  rule,
  secret,
} from './options/rules.js';
// Reading
export { type ChunkSource, checkChunkSource, closingOnError, piecesOf } from './reader/chunks.js';
export { Cursor } from './reader/cursor.js';
export { DocumentRun } from './reader/document-run.js';
export { readInternalSubset } from './reader/dtd.js';
export { excerptAt, normalizeLineEnds, type Position, placeAtEnd } from './reader/line-counter.js';
export { findMarkupEnd, findTagEnd, findTokenEnd, readDeclaration } from './reader/markup.js';
export { XmlReader } from './reader/reader.js';
// JavaScript and its engine
export { fromHex, toHex } from './runtime/hex.js';
export { keepShapes } from './runtime/keep-shapes.js';
export {
  type Bytes,
  concatBytes,
  getOwn,
  isBytes,
  isPlainObject,
  setOwn,
  viewIfBuffer,
  withoutUndefined,
} from './runtime/objects.js';
export { detached, interned, SHORTEST_VIEW } from './runtime/strings.js';
export {
  isXmlDocument,
  OPEN_DOCUMENT,
  type OpenSource,
  openSource,
  readSource,
  textOf,
  unwrapNode,
} from './source.js';
// The grammar of names and characters
export {
  codePointName,
  ILLEGAL_CHARACTERS,
  isBlank,
  isNcName,
  isQualifiedName,
  NAME,
  NAME_PART,
  NAME_START,
  NAME_TOKEN,
  NC_NAME,
  splitOnBlanks,
  trimBlanks,
} from './syntax/characters.js';
export { checkName } from './syntax/names.js';
export {
  declarationName,
  declaredPrefix,
  localNameOf,
  NamespaceScope,
  prefixOf,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XSI_NAMESPACE,
} from './syntax/namespaces.js';
// Writing
export { createEscaper, escapeCdata, escapeQuotedValue, escapeText } from './writer/escape.js';
export { formatNumber } from './writer/numbers.js';
export { TextBuffer } from './writer/text-buffer.js';
export { formatDeclaration, legalText, XmlWriter } from './writer/writer.js';
