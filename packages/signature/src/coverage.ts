import { canonicalize } from '@xml/c14n';
import type { XmlLimits } from '@xml/core';
import { attributesOf, contentOf, declaredPrefix, ELEMENT_NODE, selfAndAncestors } from '@xml/core/internal';
import { type Document, type Element, elementsOf } from './dom.js';
import { Refusal } from './refusal.js';
import type { ParsedSignature, Reference } from './signed-info.js';

/**
 * What signed elements inherit: all that the standard says, nothing (each is cut out of the file),
 * or only what is inside the signature's parent (that was signed alone and then put in an envelope).
 */
export type Cut = 'none' | 'each' | 'parent';

const ID_NAMES = new Set(['Id', 'ID', 'id', 'AssertionID', 'ResponseID', 'RequestID']);

/** Finds the exact XML that the parts of a signature cover. */
export class Coverage {
  readonly elements: readonly Element[];
  readonly #document: Document;
  readonly #limits: XmlLimits | undefined;
  readonly #byId = new Map<string, Set<Element>>();

  constructor(document: Document, limits: XmlLimits | undefined) {
    this.#document = document;
    this.#limits = limits;
    this.elements = elementsOf(document);
    for (const element of this.elements) {
      for (const attribute of attributesOf(element)) {
        if (!ID_NAMES.has(attribute.localName ?? '') || declaredPrefix(attribute.nodeName) !== undefined)
          continue;
        const id = contentOf(attribute);
        this.#byId.set(id, (this.#byId.get(id) ?? new Set<Element>()).add(element));
      }
    }
  }

  /** The node that a same-document URI names (XML Signature §4.4.3.3). */
  targetOf(uri: string): Document | Element {
    if (uri === '' || uri === '#xpointer(/)') return this.#document;
    const id = /^#xpointer\(id\((["'])(.*)\1\)\)$/.exec(uri)?.[2] ?? uri.slice(1);
    const [element, twin] = this.#byId.get(id) ?? this.#byId.get(unescaped(id)) ?? [];
    if (twin) throw new Refusal('DUPLICATE_ID', `Duplicate id "${id}": more than one element has it.`);
    if (!element) throw new Refusal('REFERENCE_NOT_FOUND', `No element has the id "${id}".`);
    return element;
  }

  ofReference({ uri, form, isEnveloped }: Reference, { element }: ParsedSignature, cut: Cut): string {
    const target = this.targetOf(uri);
    if (isEnveloped && selfAndAncestors(target).includes(element)) {
      throw new Refusal('MALFORMED_SIGNATURE', `The enveloped transform leaves nothing of "${uri}" to sign.`);
    }
    return canonicalize(target, {
      ...form,
      // Only the xpointer spellings keep comments.
      withComments: form.withComments && uri.startsWith('#xpointer('),
      exclude: isEnveloped ? element : undefined,
      detached: cut === 'each' || (cut === 'parent' && parentAround(target, element)),
      limits: this.#limits,
    });
  }

  ofSignedInfo({ element, signedInfo, form }: ParsedSignature, cut: Cut): string {
    const detached = cut === 'each' ? element : cut === 'parent' && parentAround(signedInfo, element);
    return canonicalize(signedInfo, { ...form, detached, limits: this.#limits });
  }
}

function parentAround(target: Document | Element, { parentNode }: Element): Element | false {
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
