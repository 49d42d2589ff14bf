import { invalidOption } from '@xml/core/internal/options';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import type { XmlDocument } from '@xml/document';
import { splitDeclaration } from '@xml/document/internal/text';
import { SourceSpans } from '@xml/tree';
import type { Element } from './dom.js';

export type Relation = 'append' | 'prepend' | 'before' | 'after';

/** A place in a document's text. Splicing there leaves every other character as it was. */
export interface Insertion {
  splice(xml: string): string;
  /** The row that the first new element will have in the tree. */
  readonly row: number;
  /** The same place in the tree that it was found in. */
  readonly place?: { readonly parent: Element; readonly before: Element | null };
}

/** `anchor` is an element of the document's tree. */
export function findInsertion(document: XmlDocument, anchor: Element, relation: Relation): Insertion {
  const { tree, row: own, nodeName } = anchor;
  if (tree.unwritten?.has(own))
    throw invalidOption(`<${nodeName}> comes from an entity, so a signature cannot be put there.`);
  const text = sourceTextOf(openSource(document));
  const spans = new SourceSpans(anchor, text, splitDeclaration(text).head.length);
  const [start, end, tag] = [spans.start(anchor), spans.end(anchor), spans.startTag(anchor)];
  const [row, at] = {
    before: [own, start],
    prepend: [tree.contentOf(own), start + tag.length],
    append: [tree.endOf(own), text.lastIndexOf('<', end - 1)],
    after: [tree.endOf(own), end],
  }[relation];
  const isInside = relation === 'append' || relation === 'prepend';
  const before = { before: anchor, prepend: anchor.firstChild, append: null, after: anchor.nextSibling }[
    relation
  ];
  const place = { parent: isInside ? anchor : (anchor.parentNode as Element), before };
  if (tag.endsWith('/>') && isInside)
    return {
      row,
      place,
      splice: (xml) => `${text.slice(0, end - 2)}>${xml}</${nodeName}>${text.slice(end)}`,
    };
  return { row, place, splice: (xml) => text.slice(0, at) + xml + text.slice(at) };
}
