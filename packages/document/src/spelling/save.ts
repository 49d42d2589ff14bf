import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, DOCUMENT_NODE, nextInTree, walkDom } from '@xml/core/internal/dom';
import type { LoadedXml } from '@xml/tree';
import { lineEndOf, splitDeclaration } from '../saving.js';
import { FaithfulWriter } from './faithful-writer.js';
import type { Original } from './originals.js';
import { Originals } from './originals.js';

const known = new WeakMap<LoadedXml, Originals>();

function originalsOf(loaded: LoadedXml): Originals {
  const { dom, source, options } = loaded;
  const { head, body } = splitDeclaration(source);
  const builtNodes = () => loaded.nodes.filter((node) => node !== dom && node.nodeType !== ATTRIBUTE_NODE);
  const originals = known.get(loaded) ?? new Originals(body, head, builtNodes(), options);
  known.set(loaded, originals);
  return originals;
}

/** For nodes that were just built from `source`, in its root `holder`, and that will stand in `parent`. */
export function keepSpelling(loaded: LoadedXml, source: string, holder: TreeNode, parent: TreeNode): void {
  const nodes = [parent.nodeType === DOCUMENT_NODE ? holder : parent];
  for (let node = holder.firstChild; node; node = nextInTree(node, holder)) nodes.push(node);
  const added = new Originals(source, '', nodes, { limits: { maxDepth: Infinity } }).byNode;
  const { byNode } = originalsOf(loaded);
  for (const node of nodes.slice(1)) byNode.set(node, added.get(node) as Original);
}

/** The DOM as text, with only what was edited changed. `head` is the XML declaration, which may have changed too. */
export function saveFaithfully(loaded: LoadedXml, head: string): string {
  const { dom, source, options } = loaded;
  const lineEnd = lineEndOf(source);
  const hadHead = splitDeclaration(source).head !== '';
  const writer = new FaithfulWriter(originalsOf(loaded), head && !hadHead ? head + lineEnd : head, lineEnd);
  const onNode = (node: TreeNode) => {
    writer.node = node;
  };
  walkDom(dom, writer, { limits: options.limits, onNode });
  return writer.take();
}
