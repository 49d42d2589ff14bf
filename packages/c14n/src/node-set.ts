import type { TreeNode } from '@xml/core/internal/dom';
import {
  attributesOf,
  COMMENT_NODE,
  contentOf,
  ELEMENT_NODE,
  isText,
  NAMESPACE_NODE,
  nextInTree,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { invalidOption } from '@xml/core/internal/options';
import { declaredPrefix, prefixOf, XML_NAMESPACE } from '@xml/core/internal/syntax';
import {
  type Attribute,
  type CanonicalWriter,
  type Namespace,
  type Side,
  spellAttributes,
} from './canonical-writer.js';
import { type CanonicalOptions, inclusivePrefixesOf } from './options.js';
import { inheritedXmlAttributes } from './xml-attributes.js';

type Bindings = ReadonlyMap<string, string>;

interface OpenElement {
  readonly element: TreeNode;
  /** The namespace nodes in the set of the nearest element in the set. */
  readonly nearest: Bindings;
  /** For the exclusive form: each prefix's namespace node on the nearest such element that uses it. */
  readonly used: Bindings;
}

const NONE: Bindings = new Map();

/** Writes a document subset (Canonical XML 1.0 §2.3, Exclusive §3), where each node is in or out on its own. */
export class NodeSetWriter {
  readonly #writer: CanonicalWriter;
  readonly #options: CanonicalOptions;
  readonly #inclusive: ReadonlySet<string>;
  readonly #nodes = new Set<TreeNode>();
  readonly #namespaceNodes = new Map<TreeNode, Map<string, string>>();
  readonly #open: OpenElement[] = [];

  constructor(writer: CanonicalWriter, options: CanonicalOptions) {
    this.#writer = writer;
    this.#options = options;
    this.#inclusive = inclusivePrefixesOf(options);
    for (const node of options.nodes as readonly TreeNode[]) {
      // The second test is for the namespace nodes of the `xpath` package.
      if (node.nodeType !== NAMESPACE_NODE && typeof node.nodeType === 'number') this.#nodes.add(node);
      else this.#addNamespaceNode(node);
    }
  }

  write(source: TreeNode): void {
    let root = source;
    while (root.parentNode) root = root.parentNode;
    let side: Side = 'before';
    let isTextInSet = false;
    const unmet = new Set([...this.#nodes].map((node) => node.ownerElement ?? node));
    for (let node: TreeNode | null = root; node; node = nextInTree(node, root)) {
      unmet.delete(node);
      this.#closeUpTo(node.parentNode);
      const isInside = this.#open.length > 0;
      const isInSet = this.#nodes.has(node);
      // XPath has one text node for a run of them in the DOM.
      isTextInSet = isText(node) && (isInSet || (isTextInSet && isText(node.previousSibling)));
      if (node.nodeType === ELEMENT_NODE) {
        this.#startElement(node, isInSet);
        side = 'after';
      } else if (isTextInSet && isInside) {
        this.#writer.text(contentOf(node));
      } else if (isInSet && node.nodeType === COMMENT_NODE) {
        this.#writer.comment(contentOf(node), isInside ? 'inside' : side);
      } else if (isInSet && node.nodeType === PROCESSING_INSTRUCTION_NODE && node.nodeName !== 'xml') {
        this.#writer.instruction(node.nodeName, contentOf(node), isInside ? 'inside' : side);
      }
    }
    this.#closeUpTo(null);
    this.#writer.markup('');
    if (unmet.size > 0) throw invalidOption('"nodes" holds nodes of another document than the source.');
  }

  #addNamespaceNode(node: TreeNode): void {
    const prefix = node.localName ?? '';
    if (!node.ownerElement || prefix === 'xml') return;
    const bindings = this.#namespaceNodes.get(node.ownerElement) ?? new Map<string, string>();
    this.#namespaceNodes.set(node.ownerElement, bindings.set(prefix, node.nodeValue ?? ''));
  }

  #closeUpTo(parent: TreeNode | null): void {
    for (let top = this.#open.at(-1); top && top.element !== parent; top = this.#open.at(-1)) {
      if (this.#nodes.has(top.element)) this.#writer.markup(`</${top.element.nodeName}>`);
      this.#open.pop();
    }
  }

  #startElement(element: TreeNode, isInSet: boolean): void {
    const { exclusive } = this.#options;
    const outer = this.#open.at(-1) ?? { nearest: NONE, used: NONE };
    const own = this.#namespaceNodes.get(element) ?? NONE;
    const attributes = this.#attributesOf(element, isInSet);
    const namespaces: Namespace[] = [];
    const addIfNew = (prefix: string, before: Bindings) => {
      const uri = own.get(prefix) ?? '';
      // Only the default namespace can be undeclared, and only on an element that is written.
      if (uri !== (before.get(prefix) ?? '') && (uri !== '' || (prefix === '' && isInSet)))
        namespaces.push([prefix, uri]);
    };
    for (const prefix of exclusive ? this.#inclusive : new Set(['', ...own.keys()]))
      addIfNew(prefix, outer.nearest);

    let { used } = outer;
    if (exclusive && isInSet) {
      const names = attributes.filter(({ uri }) => uri !== '').map(({ name }) => name);
      const prefixes = [...new Set([element.nodeName, ...names].map(prefixOf))].filter(
        (prefix) => !this.#inclusive.has(prefix),
      );
      for (const prefix of prefixes) addIfNew(prefix, outer.used);
      used = new Map([...used, ...prefixes.map((prefix) => [prefix, own.get(prefix) ?? ''] as const)]);
    }
    const spelt = spellAttributes(namespaces, attributes);
    this.#writer.markup(isInSet ? `<${element.nodeName}${spelt}>` : spelt);
    this.#open.push({ element, nearest: isInSet ? own : outer.nearest, used });
  }

  #attributesOf(element: TreeNode, isInSet: boolean): Attribute[] {
    const { exclusive, version } = this.#options;
    const byName = new Map<string, Attribute>();
    for (const attribute of attributesOf(element)) {
      const name = attribute.nodeName;
      if (!this.#nodes.has(attribute) || declaredPrefix(name) !== undefined) continue;
      byName.set(name, { name, uri: attribute.namespaceURI ?? '', value: contentOf(attribute) });
    }
    const parent = element.parentNode;
    if (isInSet && !exclusive && parent && !this.#nodes.has(parent)) {
      const ancestors = selfAndAncestors(parent);
      const nearest = ancestors.findIndex((ancestor) => this.#nodes.has(ancestor));
      const inherited = inheritedXmlAttributes(element, ancestors, nearest < 0 ? Infinity : nearest, version);
      for (const [name, value] of Object.entries(inherited))
        byName.set(name, { name, uri: XML_NAMESPACE, value });
    }
    return [...byName.values()];
  }
}
