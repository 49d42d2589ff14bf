import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, walkDom } from '@xml/core/internal/dom';
import type { LoadedXml } from '@xml/tree';
import { lineEndOf, splitDeclaration } from '../saving.js';
import { FaithfulWriter } from './faithful-writer.js';
import { Originals } from './originals.js';

const known = new WeakMap<LoadedXml, Originals>();

/** The DOM as text, with only what was edited changed. `head` is the XML declaration, which may have changed too. */
export function saveFaithfully(forms: LoadedXml, head: string): string {
  const { dom, source, limits } = forms;
  const { head: oldHead, body } = splitDeclaration(source);
  const builtNodes = () => forms.nodes.filter((node) => node !== dom && node.nodeType !== ATTRIBUTE_NODE);
  const originals = known.get(forms) ?? new Originals(body, oldHead, builtNodes(), limits);
  known.set(forms, originals);
  const lineEnd = lineEndOf(source);
  const writer = new FaithfulWriter(originals, head && !oldHead ? head + lineEnd : head, lineEnd);
  const onNode = (node: TreeNode) => {
    writer.node = node;
  };
  walkDom(dom, writer, { limits, onNode });
  return writer.take();
}
