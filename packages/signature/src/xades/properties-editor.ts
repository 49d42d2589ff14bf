import { prefixOf } from '@xml/core/internal/syntax';
import type { XmlDocument } from '@xml/document';
import { documentLike } from '@xml/document/internal';
import { Coverage } from '../coverage.js';
import type { Element } from '../dom.js';
import { brokenSignature } from '../earlier-signatures.js';
import type { Relation } from '../insertion.js';
import { findInsertion } from '../insertion.js';
import { Refusal } from '../refusal.js';
import { spellTag } from '../tag.js';
import { qualifyingPropertiesOf, xadesAt } from './read.js';

const ABOVE = ['UnsignedProperties', 'UnsignedSignatureProperties'];

/** In the schema, each of these stands first in its parent, and OCSPValues before OtherValues. */
const FIRST = ['UnsignedSignatureProperties', 'CRLValues'];

/** Adds to one signature's unsigned properties by splices, so that every other byte of the document stays. */
export class PropertiesEditor {
  coverage: Coverage;
  #document: XmlDocument;
  readonly #before: Coverage;
  readonly #index: number;

  /** `index` is the signature's place among the document's. */
  constructor(document: XmlDocument, index: number) {
    this.#document = document;
    this.#index = index;
    this.coverage = this.#before = new Coverage(document);
  }

  /** It is a new node after each addition. */
  get signature(): Element {
    return this.coverage.named('Signature')[this.#index];
  }

  /** The prefix that XAdES has at a path below UnsignedSignatureProperties. */
  prefixAt(path: readonly string[]): string {
    return prefixOf(this.#follow(path).parent.nodeName);
  }

  /** Appends markup at such a path, and makes the elements that are missing on the way. */
  add(path: readonly string[], xml: string): void {
    const { parent, missing } = this.#follow(path);
    const prefix = prefixOf(parent.nodeName);
    const wrapped = missing.reduceRight(
      (content, name) => spellTag([name, {}, { xml: content }], prefix),
      xml,
    );
    const [others] = xadesAt(parent, 'OtherValues');
    if (FIRST.includes(missing[0])) this.insert(parent, 'prepend', wrapped);
    else if (others) this.insert(others, 'before', wrapped);
    else this.insert(parent, 'append', wrapped);
  }

  insert(anchor: Element, relation: Relation, xml: string): void {
    this.#document = documentLike(
      this.#document,
      findInsertion(this.#document, anchor, relation).splice(xml),
    );
    this.coverage = new Coverage(this.#document);
  }

  /** Throws if another signature covers what was changed. */
  async finish(): Promise<XmlDocument> {
    const broken = await brokenSignature(this.#before, this.coverage, this.#follow([]).parent);
    if (broken)
      throw new Refusal('DIGEST_MISMATCH', `That would break signature ${broken}, which covers it.`);
    return this.#document;
  }

  #follow(path: readonly string[]): { parent: Element; missing: string[] } {
    let [parent] = qualifyingPropertiesOf(this.signature);
    const missing = [...ABOVE, ...path];
    while (missing.length > 0) {
      const [child] = xadesAt(parent, missing[0]);
      if (!child) break;
      parent = child;
      missing.shift();
    }
    return { parent, missing };
  }
}
