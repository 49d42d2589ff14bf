import { decodeBytes } from './charsets/byte-decoder.js';
import { DOCUMENT_NODE, type DomNode, ELEMENT_NODE, isDomNode, type TreeNode } from './dom/nodes.js';
import { type WalkOptions, walkDom } from './dom/walk.js';
import { describeValue, XmlException } from './errors/exception.js';
import type { Declaration, XmlHandler } from './handler.js';
import type { ReaderOptions, XmlLimits, XmlReadOptions } from './options/read-options.js';
import { refusePath } from './reader/not-a-path.js';
import { XmlReader } from './reader/reader.js';
import { isBytes, viewIfBuffer } from './runtime/objects.js';
import { XmlWriter } from './writer/writer.js';

/** An `XmlDocument`, for packages that accept one without depending on `@xml/document`. */
interface XmlDocumentLike {
  getDomDocument(): DomNode;
  saveXml(): string;
}

/** What a stylesheet gives. */
interface TransformResultLike {
  readonly [Symbol.toStringTag]: 'TransformResult';
}

/** XML text, its bytes, an `XmlDocument`, a stylesheet's result, or a W3C DOM document or element. A string is never a path. */
export type XmlSource = string | Uint8Array | ArrayBuffer | XmlDocumentLike | TransformResultLike | DomNode;

/** The method by which an `XmlDocument` shows its text, or its DOM once it has one. */
export const OPEN_DOCUMENT = Symbol.for('@xml/open-document');

export interface OpenSource {
  readonly content: string | TreeNode;
  /** The limits in force: the caller's, over those that an `XmlDocument` was loaded with. */
  readonly limits?: XmlLimits;
  /** The charset, if the source has one beyond what its text declares. */
  readonly encoding?: string;
  /** For bytes, the name that they were decoded by, which tells their order too. */
  readonly charset?: string;
  /** The declaration that goes with a DOM. */
  readonly declaration?: Declaration;
  /** For a DOM that was built from text: saves it in that text's spelling. */
  readonly spell?: () => string;
}

export function isXmlDocument(value: unknown): value is XmlDocumentLike & { [OPEN_DOCUMENT](): OpenSource } {
  return typeof value === 'object' && value !== null && OPEN_DOCUMENT in value;
}

/** Brings any source down to text or a DOM node. */
export function openSource(given: XmlSource, { encoding, limits, repair }: XmlReadOptions = {}): OpenSource {
  if (typeof given === 'string') {
    refusePath(given);
    return { content: given, limits };
  }
  const source = viewIfBuffer(given);
  if (isBytes(source)) {
    const decoded = decodeBytes(source, encoding, repair);
    return { content: decoded.text, encoding: decoded.encoding, charset: decoded.charset, limits };
  }
  if (isXmlDocument(source)) {
    const open = source[OPEN_DOCUMENT]();
    if (typeof open.content !== 'string') checkHasRoot(open.content);
    return { ...open, limits: { ...open.limits, ...limits } };
  }
  const node = unwrapNode(source);
  if (node?.nodeType === ELEMENT_NODE || node?.nodeType === DOCUMENT_NODE) {
    checkHasRoot(node);
    return { content: node, limits };
  }
  throw new XmlException(
    'INVALID_SOURCE',
    `Expected XML text, a Uint8Array, an ArrayBuffer, an XmlDocument, or a DOM document or element, but got ${describeValue(source)}.`,
  );
}

/** The DOM node that the value is, or that it wraps as an xmlbuilder2 builder does. */
export function unwrapNode(value: unknown): TreeNode | undefined {
  if (isDomNode(value)) return value;
  const builder = value as { node?: unknown; ele?: unknown } | null | undefined;
  return typeof builder?.ele === 'function' && isDomNode(builder.node) ? builder.node : undefined;
}

function checkHasRoot(node: TreeNode): void {
  if (node.nodeType === ELEMENT_NODE) return;
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === ELEMENT_NODE) return;
  }
  throw new XmlException('NO_ROOT', 'The document has no root element.');
}

/** Reports any source to a handler. */
export function readSource(
  source: XmlSource,
  handler: XmlHandler,
  options: ReaderOptions & WalkOptions = {},
): void {
  const { content, limits } = openSource(source, options);
  if (typeof content === 'string') new XmlReader(handler, { ...options, limits }).end(content);
  else walkDom(content, handler, { ...options, limits });
}

/** The source as text: its own, or what its DOM is saved as. */
export function sourceTextOf({ content, limits, declaration, spell }: OpenSource): string {
  if (typeof content === 'string') return content;
  if (spell) return spell();
  const writer = new XmlWriter();
  if (declaration) writer.declaration(declaration);
  walkDom(content, writer, { limits });
  return writer.take();
}
