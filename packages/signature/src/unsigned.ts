import type { TreeNode } from '@xml/core/internal/dom';
import {
  attributesOf,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isText,
  PROCESSING_INSTRUCTION_NODE,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { declaredPrefix, isBlank } from '@xml/core/internal/syntax';
import { isNode, Places, stringValue } from '@xml/tree';
import type { Element } from './dom.js';
import { isNamed } from './dom.js';
import type { Selection } from './transforms/selection.js';
import { isUsualAttribute, usualContentOf } from './usual-parts.js';

/** A valid signature, with what its references and its signature value cover. */
export interface Covering {
  readonly element: Element;
  readonly selections: readonly Selection[];
}

/** The paths of the content that no valid signature covers. Comments, whitespace and a signature's usual parts are none. */
export function unsignedPaths(document: TreeNode, signatures: readonly Covering[]): string[] {
  const places = new Places();
  return new UnsignedSearch(signatures).run(document).map((node) => places.pathOf(node));
}

class UnsignedSearch {
  readonly #unsigned: TreeNode[] = [];
  readonly #signatures: ReadonlySet<TreeNode>;
  readonly #byTop = new Map<TreeNode, Selection[]>();
  /** The nodes at or around which a selection starts, and those at or around which one leaves something out. */
  readonly #aroundTops = new Set<TreeNode>();
  readonly #aroundGaps = new Set<TreeNode>();

  constructor(signatures: readonly Covering[]) {
    this.#signatures = new Set(signatures.map(({ element }) => element));
    for (const selection of signatures.flatMap(({ selections }) => selections)) {
      if (selection.isLeftOut) continue;
      this.#byTop.set(selection.top, [...(this.#byTop.get(selection.top) ?? []), selection]);
      addLineage(this.#aroundTops, selection.top);
      for (const node of selection.excluded) addLineage(this.#aroundGaps, node);
    }
  }

  run(document: TreeNode): TreeNode[] {
    this.#visit(document, [], false);
    return this.#unsigned;
  }

  /** Returns whether any of the node is accounted for. If none is, it is listed as a whole. */
  #visit(node: TreeNode, outer: readonly Selection[], mayBeText: boolean): boolean {
    const reaching = outer
      .filter(({ excluded }) => !excluded.includes(node as Element))
      .concat(this.#byTop.get(node) ?? []);
    const isWhole = ({ filters, isOnlyText }: Selection) => filters.length === 0 && !isOnlyText;
    if (!this.#aroundGaps.has(node) && reaching.some(isWhole)) return true;
    const isSigned = (part: TreeNode) => reaching.some((selection) => selection.passes(part));
    if (node.nodeType !== ELEMENT_NODE && node.nodeType !== DOCUMENT_NODE)
      return isSigned(node) || (mayBeText && isText(node)) || this.#list(node);

    const usual = this.#usualContentOf(node);
    if (!usual && reaching.length === 0 && !this.#aroundTops.has(node)) return this.#list(node);
    const start = this.#unsigned.length;
    const isAccounted = usual !== undefined || isSigned(node);
    let hasAccounted = isAccounted;
    for (const attribute of attributesOf(node)) {
      if (declaredPrefix(attribute.nodeName) !== undefined || (usual && isUsualAttribute(attribute)))
        continue;
      if (isSigned(attribute)) hasAccounted = true;
      else this.#list(attribute);
    }
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (isContent(child) && this.#visit(child, reaching, usual === 'text')) hasAccounted = true;
    }
    if (!hasAccounted) this.#unsigned.length = start;
    // An element around signed content could itself be changed, which needs saying if nothing else in it does.
    if (!isAccounted && this.#unsigned.length === start) this.#list(node);
    return hasAccounted;
  }

  #usualContentOf(node: TreeNode): 'text' | 'elements' | undefined {
    if (node.nodeType === DOCUMENT_NODE) return 'elements';
    if (isNamed(node as Element, 'Signature') && !this.#signatures.has(node)) return undefined;
    // Such a name counts only in or around a valid signature, or as its token in the same header.
    const isPlaced =
      this.#aroundTops.has(node) ||
      selfAndAncestors(node).some(
        (each) =>
          this.#signatures.has(each) ||
          (each === node.parentNode && this.#aroundTops.has(each) && usualContentOf(each)),
      );
    return isPlaced ? usualContentOf(node) : undefined;
  }

  #list(node: TreeNode): false {
    this.#unsigned.push(node);
    return false;
  }
}

function addLineage(nodes: Set<TreeNode>, start: TreeNode): void {
  for (let node: TreeNode | null = start; node && !nodes.has(node); node = node.parentNode) nodes.add(node);
}

function isContent(node: TreeNode): boolean {
  if (isText(node)) return isNode(node) && !isBlank(stringValue(node));
  return node.nodeType === ELEMENT_NODE || node.nodeType === PROCESSING_INSTRUCTION_NODE;
}
