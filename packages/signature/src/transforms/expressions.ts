import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import { messageOf } from '@xml/core/internal/errors';
import { stringValue } from '@xml/tree';
import { XPathQuery } from '@xml/xpath';
import { parse } from '@xml/xpath/internal';
import { DSIG } from '../algorithms.js';
import { type Element, isNamed } from '../dom.js';
import { Refusal } from '../refusal.js';

const UBL_SIGNATURES = 'urn:oasis:names:specification:ubl:schema:xsd:CommonSignatureComponents-2';

/** The spellings that leave out every signature, and those that leave out the one around the expression. */
const FORMS = {
  test: {
    all: /^not\(ancestor-or-self::([\w.:-]+)\)$/,
    own: /^count\(ancestor-or-self::([\w.:-]+)\|here\(\)\/ancestor::\1\[1\]\)>count\(ancestor-or-self::\1\)$/,
  },
  subtract: {
    all: /^\/(?:\/|descendant(?:-or-self)?::)([\w.:-]+)$/,
    own: /^here\(\)\/ancestor::([\w.:-]+)(?:\[1\])$/,
  },
};

/** Literals come first, so that nothing inside one is taken for a call. */
const CALLS = /(?<![\w.:$-])(?:here\s*\(\s*\)|id\s*\(\s*(?:"([^"]*)"|'([^']*)')\s*\))|"[^"]*"|'[^']*'/g;

/** The text of an XPath element, with the namespaces in force there. */
export class Expression {
  readonly text: string;
  readonly #element: Element;
  readonly #namespaces: Record<string, string>;

  constructor(element: Element) {
    this.text = stringValue(element).trim() ?? '';
    this.#element = element;
    this.#namespaces = Object.fromEntries(
      [...namespacesOf(selfAndAncestors(element))].filter(([prefix]) => prefix),
    );
  }

  /** If all that it does is leave out signatures: which of the document's elements those are. */
  signaturesLeftOut(
    role: keyof typeof FORMS,
    named: (local: string, uri: string) => Element[],
  ): Element[] | undefined {
    const bare = this.text.replace(/\s+(?![\w])|(?<![\w])\s+/g, '');
    const [all, own] = [FORMS[role].all, FORMS[role].own].map((form) => form.exec(bare)?.[1]);
    const [prefix, name] = (all ?? own ?? '').split(':');
    const uri = this.#namespaces[prefix];
    if (name === 'Signature' ? uri !== DSIG : name !== 'UBLDocumentSignatures' || uri !== UBL_SIGNATURES)
      return undefined;
    if (all) return named(name, uri);
    const around = (selfAndAncestors(this.#element) as Element[]).find((element) =>
      isNamed(element, name, uri),
    );
    return around && [around];
  }

  /** `within` makes the query from the expression. `byId` finds the ids that no DTD declares. */
  select(document: Element, byId: (id: string) => Element[], within = (xpath: string) => xpath): TreeNode[] {
    const params: Record<string, Element[]> = {};
    const xpath = this.text.replace(CALLS, (call, double?: string, single?: string) => {
      if (/^["']/.test(call)) return call;
      const name = `node${Object.keys(params).length}`;
      params[name] = (double ?? single)?.split(/\s+/).flatMap(byId) ?? [this.#element];
      return `$${name} `;
    });
    try {
      // On its own first, so that it cannot reach out of the brackets that it is put in.
      parse(xpath);
      return new XPathQuery(document, this.#namespaces).getNodes(within(xpath), params) as TreeNode[];
    } catch (error) {
      if (!(error instanceof XmlException)) throw error;
      throw new Refusal('MALFORMED_SIGNATURE', `The transform's XPath fails: ${messageOf(error)}`);
    }
  }
}
