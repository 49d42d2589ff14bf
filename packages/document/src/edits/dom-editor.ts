import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, ELEMENT_NODE } from '@xml/core/internal/dom';
import { readSource } from '@xml/core/internal/source';
import { XmlWriter } from '@xml/core/internal/writer';
import type { Attr, Document, Element, Node } from '@xml/tree';
import { childNodesOf, DomBuilder, LoadedXml } from '@xml/tree';
import { lineEndOf } from '../saving.js';
import { keepSpelling } from '../spelling/save.js';
import type { Editor } from './editor.js';
import { declarationsAt } from './editor.js';

/** Edits the live DOM. */
export class DomEditor implements Editor {
  readonly withoutText = new Set<TreeNode>();
  readonly #dom: Document;
  /** None for a document that was built by hand, which has no spelling to keep. */
  readonly #loaded: LoadedXml | undefined;

  constructor(content: LoadedXml | Document) {
    this.#loaded = content instanceof LoadedXml ? content : undefined;
    this.#dom = content instanceof LoadedXml ? content.dom : content;
  }

  insert(parent: Node, xml: string, before: Node | null): void {
    const loaded = this.#loaded;
    const writer = new XmlWriter({ fragment: true });
    writer.startElement('_', declarationsAt(parent));
    writer.raw(xml.replaceAll('\n', lineEndOf(loaded?.source ?? '')));
    writer.endElement('_');
    const source = writer.take();
    const fragment = this.#dom.createDocumentFragment();
    readSource(source, new DomBuilder(this.#dom, fragment), { limits: { maxDepth: Infinity } });
    const holder = fragment.firstChild as Node;
    if (loaded) keepSpelling(loaded, source, holder, parent);

    // One insertion for all, since xmldom lists the children anew after each.
    const nodes = childNodesOf(holder);
    this.remove([holder, ...nodes]);
    for (const node of nodes) fragment.appendChild(node);
    if (nodes.length > 0) parent.insertBefore(fragment, before);
  }

  remove(nodes: readonly Node[]): void {
    const parents = new Set<Node>();
    for (const node of nodes) {
      if (node.nodeType === ATTRIBUTE_NODE) (node as Attr).ownerElement?.removeAttributeNode(node as Attr);
      else if (node.nodeType === ELEMENT_NODE && node.parentNode === this.#dom) this.#dom.removeChild(node);
      else if (node.parentNode) parents.add(unlink(node));
    }
    // Any removal makes xmldom list the children anew.
    for (const parent of parents) parent.removeChild(parent.appendChild(this.#dom.createComment('')));
  }

  setValue(node: Node, value: string): void {
    Object.assign(node, node.nodeType === ATTRIBUTE_NODE ? { value, nodeValue: value } : { data: value });
  }

  addAttribute(element: Element, name: string, uri: string, value: string): void {
    element.setAttributeNS(uri || null, name, value);
  }

  move(nodes: Iterable<TreeNode>, uri: string): void {
    // A node that was made from a bare `p:name` looks up its namespace itself, and has no setter.
    for (const node of nodes) Reflect.set(node, 'namespaceURI', uri || null);
  }
}

/** xmldom's `removeChild` takes time for every sibling, which is quadratic on a long list. Returns the parent. */
function unlink(node: Node): Node {
  const { previousSibling, nextSibling } = node;
  const parent = node.parentNode as Node;
  Object.assign(previousSibling ?? parent, previousSibling ? { nextSibling } : { firstChild: nextSibling });
  Object.assign(nextSibling ?? parent, nextSibling ? { previousSibling } : { lastChild: previousSibling });
  Object.assign(node, { parentNode: null, previousSibling: null, nextSibling: null });
  return parent;
}
