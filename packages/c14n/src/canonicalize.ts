import { type Bytes, XmlException, type XmlSource } from '@xml/core';
import { encodeLatin1 } from '@xml/core/internal/charsets';
import type { TreeNode } from '@xml/core/internal/dom';
import { ELEMENT_NODE, selfAndAncestors, walkDom } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import type { Attributes } from '@xml/core/internal/events';
import { invalidOption } from '@xml/core/internal/options';
import { placeAtEnd } from '@xml/core/internal/reader';
import { isXmlDocument, openSource, readSource } from '@xml/core/internal/source';
import { codePointName } from '@xml/core/internal/syntax';
import { CanonicalWriter } from './canonical-writer.js';
import { Canonicalizer } from './canonicalizer.js';
import { NodeSetWriter } from './node-set.js';
import {
  BYTES_RULES,
  CANONICAL_RULES,
  type CanonicalBytesOptions,
  type CanonicalOptions,
  checkCanonicalOptions,
} from './options.js';
import { inheritedXmlAttributes, xmlAttributesOf } from './xml-attributes.js';

/**
 * Returns the canonical form (C14N) of a document, an element or a node set. Signatures hash it as UTF-8.
 *
 * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
 * @param options - The form. By default it is Canonical XML 1.0 without comments.
 * @throws `XmlException` with `INVALID_OPTION`, or a reading code such as `MISMATCHED_TAG` if the XML is not
 * well-formed.
 * @example
 * ```ts
 * canonicalize(`<a z='1' b="2"/>`); // '<a b="2" z="1"></a>'
 * ```
 */
export function canonicalize(source: XmlSource, options?: CanonicalOptions): string {
  return render(source, checkCanonicalOptions(options, CANONICAL_RULES));
}

/**
 * Returns the canonical form as bytes: UTF-8, or one of the ISO-8859-1 forms that some receivers require.
 *
 * @param source - XML text, its bytes, an `XmlDocument`, or a DOM node. A string is never a path.
 * @param options - The form, and the charset of the result.
 * @throws `XmlException` with `UNENCODABLE_CHARACTER` for a character outside ISO-8859-1, or as
 * `canonicalize` does.
 * @example
 * ```ts
 * canonicalizeToBytes('<a>ñ</a>', { encoding: 'ISO-8859-1' });
 * ```
 */
export function canonicalizeToBytes(source: XmlSource, options?: CanonicalBytesOptions): Bytes {
  const checked = checkCanonicalOptions(options, BYTES_RULES);
  const xml = render(source, checked);
  if (checked.encoding !== 'ISO-8859-1') return new TextEncoder().encode(xml);
  const found = /[\u0100-\u{10FFFF}]/u.exec(xml);
  if (!found) return encodeLatin1(xml);
  throw new XmlException(
    'UNENCODABLE_CHARACTER',
    `${quote(found[0])} (${codePointName(found[0])}) is not in ISO-8859-1, and the canonical form has no character references. The place is in the canonical text.`,
    placeAtEnd(xml.slice(0, found.index), xml.slice(found.index)),
  );
}

function render(source: XmlSource, options: CanonicalBytesOptions): string {
  const { entities, unknownEntities, repair, nodes, exclude, detached } = options;
  const writer = new CanonicalWriter(options);
  const namesNodes = nodes !== undefined || exclude !== undefined || typeof detached === 'object';
  if (namesNodes && isXmlDocument(source)) source.getDomDocument();
  const { content, limits } = openSource(source, { limits: options.limits, repair });
  if (typeof content === 'string') {
    if (namesNodes)
      throw invalidOption('Options that name nodes need their DOM or XmlDocument as the source, not text.');
    readSource(content, new Canonicalizer(writer, options), { entities, unknownEntities, repair, limits });
  } else if (nodes) {
    new NodeSetWriter(writer, options).write(content);
  } else {
    const cutAt = detached === true ? content : ((detached || undefined) as TreeNode | undefined);
    const handler = new Canonicalizer(writer, options, topXmlAttributes(content, cutAt, options));
    walkDom(content, handler, { limits, cutAt, skip: exclude && new Set([exclude].flat() as TreeNode[]) });
  }
  return writer.xml.take();
}

function topXmlAttributes(
  top: TreeNode,
  cutAt: TreeNode | undefined,
  { exclusive, version }: CanonicalOptions,
): Attributes | undefined {
  if (top.nodeType !== ELEMENT_NODE) return undefined;
  const lineage = selfAndAncestors(top, cutAt);
  if (cutAt && lineage.at(-1) !== cutAt)
    throw invalidOption('"detached" must be the source element or one around it.');
  if (exclusive) return undefined;
  return { ...xmlAttributesOf(top), ...inheritedXmlAttributes(top, lineage.slice(1), Infinity, version) };
}
