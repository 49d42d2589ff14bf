import {
  ATTRIBUTE_NODE,
  CDATA_NODE,
  COMMENT_NODE,
  ELEMENT_NODE,
  PROCESSING_INSTRUCTION_NODE,
  TEXT_NODE,
} from '@xml/core/internal/dom';
import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { setOwn } from '@xml/core/internal/runtime';
import type { LightTree } from './light-tree.js';

/** Reports the rows inside an element as events, and makes no views of them. */
export function replayRows(
  tree: LightTree,
  top: number,
  handler: XmlHandler,
  skipped: ReadonlySet<number> | undefined,
): void {
  const end = tree.endOf(top);
  let open = top;
  for (let row = tree.contentOf(top); ; ) {
    for (; open !== top && tree.endOf(open) <= row; open = tree.parentOf(open))
      handler.endElement(tree.nameAt(open).nodeName);
    if (row >= end) return;
    const type = tree.typeAt(row);
    if (type !== TEXT_NODE && skipped?.has(row)) {
      row = tree.endOf(row);
    } else if (type === ELEMENT_NODE) {
      let attributes: Attributes | undefined;
      for (open = row++; tree.typeAt(row) === ATTRIBUTE_NODE; row++) {
        attributes ??= {};
        setOwn(attributes, tree.nameAt(row).nodeName, tree.valueAt(row));
      }
      handler.startElement(tree.nameAt(open).nodeName, attributes);
    } else {
      const value = tree.valueAt(row);
      if (type === COMMENT_NODE) handler.comment?.(value);
      else if (type === PROCESSING_INSTRUCTION_NODE)
        handler.processingInstruction?.(tree.nameAt(row).nodeName, value);
      else if (type === CDATA_NODE && handler.cdata) handler.cdata(value);
      else handler.text(value);
      row++;
    }
  }
}
