import type { TreeNode } from '@xml/core/internal/dom';
import { declarationName, prefixOf, XMLNS_NAMESPACE } from '@xml/core/internal/syntax';
import type { LightNode, LoadedXml } from '@xml/tree';
import { changeValue, childNodesOf, cut, graft, SourceSpans, TreeBuilder } from '@xml/tree';
import { lineEndOf, splitDeclaration } from '../saving.js';
import { spellTree } from '../spelling/spell-tree.js';
import type { Editor } from './editor.js';
import { readFragment } from './editor.js';

/** Edits the light tree of a text, and writes the text again with all that is untouched copied. */
export class TreeEditor implements Editor {
  readonly withoutText = new Set<TreeNode>();
  /** Whether the tree's names no longer hold, so that the text must be read anew. */
  hasMovedNames = false;
  readonly #loaded: LoadedXml;
  readonly #root: LightNode;
  readonly #lineEnd: string;
  /** The markup that each grafted tree was read from. */
  readonly #sources = new Map<object, string | SourceSpans>();
  #text: string | undefined;

  constructor(loaded: LoadedXml) {
    this.#loaded = loaded;
    this.#root = loaded.tree as LightNode;
    this.#lineEnd = lineEndOf(loaded.source);
    this.#text = loaded.source;
  }

  get text(): string {
    this.#text ??= spellTree(this.#root, (node) => this.#spansOf(node), this.#lineEnd);
    return this.#text;
  }

  insert(parent: LightNode, xml: string, before: LightNode | null): void {
    const source = xml.replaceAll('\n', this.#lineEnd);
    const holder = readFragment(source, parent, this.#loaded.options.limits);
    this.#sources.set(holder.tree, source);
    graft(parent, childNodesOf(holder), before);
    this.#text = undefined;
  }

  remove(nodes: readonly LightNode[]): void {
    for (const node of nodes) cut(node);
    this.#text = undefined;
  }

  setValue(node: LightNode, value: string): void {
    changeValue(node, value);
    this.#text = undefined;
  }

  addAttribute(element: LightNode, name: string, uri: string, value: string): void {
    const builder = new TreeBuilder({});
    const declaration =
      name.includes(':') && uri !== XMLNS_NAMESPACE ? { [declarationName(prefixOf(name))]: uri } : {};
    const holder = builder.buildNode(() => builder.startElement('_', { [name]: value, ...declaration }));
    graft(element, [holder.nodeAt(1)], null);
    this.#text = undefined;
  }

  move(): void {
    this.hasMovedNames = true;
  }

  #spansOf(node: LightNode): SourceSpans {
    let spans = this.#sources.get(node.tree);
    if (typeof spans === 'object') return spans;
    const { source } = this.#loaded;
    spans =
      spans === undefined
        ? new SourceSpans(node, source, splitDeclaration(source).head.length)
        : new SourceSpans(node, spans);
    this.#sources.set(node.tree, spans);
    return spans;
  }
}
