import { type CanonicalOptions, canonicalize } from '@xml/c14n';
import type { XmlLimits } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, ELEMENT_NODE, selfAndAncestors } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { openSource } from '@xml/core/internal/source';
import { declaredPrefix } from '@xml/core/internal/syntax';
import type { XmlDocument } from '@xml/document';
import { readFragment } from '@xml/document/internal';
import type { LightNode, NodeName } from '@xml/tree';
import { attributeValue, graft } from '@xml/tree';
import { DSIG } from './algorithms.js';
import { type Element, isNamed, treeOf } from './dom.js';
import { Refusal } from './refusal.js';
import type { ParsedSignature, Reference } from './signed-info.js';
import { asXml, transformBytes } from './transforms/bytes.js';
import type { Expression } from './transforms/expressions.js';
import { memberOf, Selection, SUBTREE, withinAnyOf } from './transforms/selection.js';
import type { Filter } from './transforms/steps.js';
import { isXades } from './xades/read.js';

/**
 * What signed elements inherit: all that the standard says, nothing (each is cut out of the file),
 * or only what is inside the signature's parent (that was signed alone and then put in an envelope).
 */
export type Cut = 'none' | 'each' | 'parent';

const ID_NAMES = new Set(['Id', 'ID', 'id', 'AssertionID', 'ResponseID', 'RequestID']);

/** Finds the exact XML that the parts of a signature cover. */
export class Coverage {
  readonly root: LightNode;
  readonly limits: XmlLimits | undefined;
  /** The rows of the elements that have each id. */
  readonly #byId = new Map<string, Set<number>>();
  readonly #grafted: Element[] = [];
  readonly #byName = new Map<string, Element[]>();

  /** Its elements are looked up by the rows that were read, so they are not to be moved. */
  constructor(document: XmlDocument) {
    this.root = treeOf(document);
    this.limits = openSource(document).limits;
    const { tree } = this.root;
    const isId = ({ localName, nodeName }: NodeName) =>
      ID_NAMES.has(localName ?? '') && declaredPrefix(nodeName) === undefined;
    for (const row of tree.rowsOf(ATTRIBUTE_NODE, isId)) {
      const id = tree.valueAt(row);
      this.#byId.set(id, (this.#byId.get(id) ?? new Set<number>()).add(tree.parentOf(row)));
    }
  }

  /** Puts a new signature into the tree, and returns it. That spares reading a large document twice. */
  graft(xml: string, parent: Element, before: Element | null): Element {
    const signature = readFragment(xml, parent, this.limits).firstChild as Element;
    graft(parent, [signature], before);
    signature
      .nodeAt(1)
      .eachDescendant(
        undefined,
        (node) => node.nodeType === ELEMENT_NODE && this.#grafted.push(node as Element) < 0,
      );
    this.#byName.clear();
    return signature;
  }

  /** In document order. */
  readonly named = (local: string, uri = DSIG): Element[] => {
    const key = `${local} ${uri}`;
    const isWanted = (name: NodeName) => name.localName === local && name.namespaceURI === uri;
    const read = () => this.root.tree.rowsOf(ELEMENT_NODE, isWanted).map((row) => this.root.nodeAt(row));
    const found = this.#byName.get(key) ?? [...read(), ...this.#grafted.filter(isWanted)];
    this.#byName.set(key, found);
    return found;
  };

  /** One element, or none. */
  withId(id: string): Element[] {
    const found = this.#allWithId(id);
    if (found.length > 1)
      throw new Refusal('DUPLICATE_ID', `Duplicate id "${id}": more than one element has it.`);
    return found;
  }

  #allWithId(id: string): Element[] {
    const read = Array.from(this.#byId.get(id) ?? [], (row) => this.root.nodeAt(row));
    return [...read, ...this.#grafted.filter((element) => attributeValue(element, 'Id') === id)];
  }

  /** The node that a same-document URI names (XML Signature §4.4.3.3). */
  targetOf(uri: string): Element {
    if (uri === '' || uri === '#xpointer(/)') return this.root;
    const [element] = this.namedBy(uri);
    if (!element) throw new Refusal('REFERENCE_NOT_FOUND', `No element has the id "${idIn(uri)}".`);
    return element;
  }

  /** One element, or none. */
  namedBy(uri: string): Element[] {
    const id = idIn(uri);
    return this.withId(this.#allWithId(id).length > 0 ? id : unescaped(id));
  }

  /** The nodes that a reference signs. Without `allowsXPath`, an expression that would have to run is refused. */
  select({ uri, steps }: Reference, signature: Element, allowsXPath = false): Selection {
    // Only the xpointer spellings keep comments.
    const firstToBytes = steps.find(({ kind }) => kind === 'base64' || kind === 'canonical');
    const selection = new Selection(
      this.targetOf(uri),
      uri.startsWith('#xpointer('),
      firstToBytes?.kind === 'base64',
    );
    const run = (expression: Expression, within?: (xpath: string) => string) => {
      if (allowsXPath) return expression.select(this.root, (id) => this.withId(id), within);
      throw new Refusal(
        'XPATH_NOT_ALLOWED',
        `The transform's XPath ${quote(expression.text)} is refused unless you set "allowXPath".`,
      );
    };
    for (const step of steps) {
      if (step.kind === 'enveloped') {
        selection.excluded.push(signature);
      } else if (step.kind === 'xpath') {
        const signatures = step.expression.signaturesLeftOut('test', this.named);
        if (signatures) selection.excluded.push(...signatures);
        else
          selection.filters.push(
            memberOf(run(step.expression, (test) => `${SUBTREE}[self::node()[boolean(${test})]]`)),
          );
      } else if (step.kind === 'filter') {
        this.#filter(selection, step.filters, run);
      }
    }
    return selection;
  }

  /** What is digested: text, or bytes after the base64 transform. */
  dataOf(selection: Selection, { steps }: Reference, signature: Element, cut: Cut): string | Uint8Array {
    const { limits } = this;
    const detached = cut === 'each' || (cut === 'parent' && parentAround(selection.top, signature));
    const first = steps.findIndex(({ kind }) => kind === 'base64' || kind === 'canonical');
    const step = steps[first];
    // XML Signature §4.4.3.2: what is still a node set at the end is put in Canonical XML 1.0.
    if (!step) return selection.canonical({ detached, limits });
    if (step.kind !== 'canonical') return transformBytes(selection.text(), steps.slice(first), limits);
    const canonical = asXml(() => selection.canonical({ ...step.form, detached, limits }));
    return transformBytes(canonical, steps.slice(first + 1), limits);
  }

  /** XPath Filter 2.0, §3.4. */
  #filter(
    selection: Selection,
    filters: readonly Filter[],
    run: (expression: Expression) => TreeNode[],
  ): void {
    const leftOut = filters.map(({ operation, expression }) =>
      operation === 'subtract' ? expression.signaturesLeftOut('subtract', this.named) : undefined,
    );
    if (leftOut.every((signatures) => signatures !== undefined)) {
      selection.excluded.push(...leftOut.flat());
      return;
    }
    const tests = filters.map(({ operation, expression }) => ({
      operation,
      has: withinAnyOf(run(expression)),
    }));
    selection.filters.push((node) =>
      tests.reduce(
        (isIn, { operation, has }) =>
          operation === 'union' ? isIn || has(node) : isIn && has(node) === (operation === 'intersect'),
        true,
      ),
    );
  }

  ofSignedInfo({ element, signedInfo, form }: ParsedSignature, cut: Cut): string {
    return this.ofPart(signedInfo, element, form, cut);
  }

  /** The canonical form of one of a signature's own elements. */
  ofPart(part: Element, signature: Element, form: CanonicalOptions, cut: Cut): string {
    const detached = cut === 'each' ? signature : cut === 'parent' && parentAround(part, signature);
    return canonicalize(part, { ...form, detached, limits: this.limits });
  }
}

function idIn(uri: string): string {
  return /^#xpointer\(id\((["'])(.*)\1\)\)$/.exec(uri)?.[2] ?? uri.slice(1);
}

export function nothingSigned(uri: string): Refusal {
  return new Refusal('MALFORMED_SIGNATURE', `The transforms leave nothing of "${uri}" to sign.`);
}

/** Whether a reference to this node says nothing of the document, only of the signature itself. */
export function isOwnPart(node: Element, signature: Element): boolean {
  const isKeyInfo = (element: Element) => element.parentNode === signature && isNamed(element, 'KeyInfo');
  return (
    isXades(node as Element, 'SignedProperties') || (selfAndAncestors(node) as Element[]).some(isKeyInfo)
  );
}

function parentAround(target: Element, { parentNode }: Element): Element | false {
  return (
    parentNode?.nodeType === ELEMENT_NODE &&
    selfAndAncestors(target).includes(parentNode) &&
    (parentNode as Element)
  );
}

function unescaped(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
