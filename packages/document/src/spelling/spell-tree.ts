import { attributesOf, contentOf, ELEMENT_NODE, TEXT_NODE, walkDom } from '@xml/core/internal/dom';
import type { Attributes } from '@xml/core/internal/events';
import { setOwn } from '@xml/core/internal/runtime';
import { XmlWriter } from '@xml/core/internal/writer';
import type { LightNode, SourceSpans } from '@xml/tree';
import { addText, respellTag, respellText, withoutClose } from './respell.js';

/** The text of an edited light tree. What is untouched is copied from the text that it was read from. */
export function spellTree(
  root: LightNode,
  spansOf: (node: LightNode) => SourceSpans,
  lineEnd: string,
): string {
  const { source } = spansOf(root);
  const pieces = [source.slice(0, spansOf(root).start(root))];
  let isAfterNewNode = false;

  /** At the top level, a new node needs a line of its own. */
  const leadOf = (node: LightNode) => {
    const lead = spansOf(node).lead(node);
    if (node.parentNode !== root) return lead;
    const needsLine = isAfterNewNode || node.tree !== root.tree;
    isAfterNewNode = node.tree !== root.tree;
    if (pieces.length === 1 && pieces[0] === '' && (isAfterNewNode || node.row > 1)) return '';
    return lead || (needsLine ? lineEnd : '');
  };

  for (let node = root.firstChild as LightNode; ; node = node.nextSibling as LightNode) {
    for (; ; node = node.firstChild) {
      const spans = spansOf(node);
      const lead = leadOf(node);
      if (lead) pieces.push(lead);
      const markup = changedMarkup(node, spans, lineEnd);
      for (const part of markup ?? [spans.source.slice(spans.start(node), spans.end(node))])
        addText(pieces, part);
      if (!node.edit?.isOpen || node.nodeType !== ELEMENT_NODE) break;
      if (node.firstChild) continue;
      pieces.push(spans.closing(node));
      break;
    }
    while (!node.nextSibling) {
      node = node.parentNode as LightNode;
      pieces.push(spansOf(node).closing(node) || (node === root ? '' : `</${node.nodeName}>`));
      if (node === root) return pieces.join('');
    }
  }
}

/** The start tag of a changed element, or the pieces of any other changed node. */
function changedMarkup(node: LightNode, spans: SourceSpans, lineEnd: string): string[] | undefined {
  const { nodeType, tree, row } = node;
  if (!node.edit?.isOpen) return undefined;
  if (nodeType === ELEMENT_NODE) {
    const before: Attributes = {};
    for (let each = row + 1, end = tree.contentOf(row); each < end; each++)
      setOwn(before, tree.nameAt(each).nodeName, tree.valueAt(each));
    const now = Object.fromEntries(attributesOf(node).map((each) => [each.nodeName, contentOf(each)]));
    const tag = respellTag(spans.startTag(node), before, now, true);
    return [node.firstChild && tag.endsWith('/>') ? `${withoutClose(tag)}>` : tag];
  }
  const value = contentOf(node);
  if (value === tree.valueAt(row)) return undefined;
  if (nodeType === TEXT_NODE) return respellText(spans.whole(node), tree.valueAt(row), value, lineEnd);
  const writer = new XmlWriter({ fragment: true });
  walkDom(node, writer);
  return [writer.take().replace(/\r?\n/g, lineEnd)];
}
