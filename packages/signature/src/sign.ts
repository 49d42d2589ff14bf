import { canonicalize } from '@xml/c14n';
import { XmlException, type XmlLimits, type XmlSource } from '@xml/core';
import { ELEMENT_NODE, invalidOption, openSource, selfAndAncestors, textOf } from '@xml/core/internal';
import { XmlDocument } from '@xml/document';
import { documentLike, splitDeclaration } from '@xml/document/internal';
import { XPathQuery } from '@xml/xpath';
import { digest, toBase64, utf8 } from './bytes.js';
import { Coverage } from './coverage.js';
import type { Element } from './dom.js';
import { findInsertion, type Insertion, type Relation } from './insertion.js';
import { Refusal } from './refusal.js';
import { checkSignOptions, type SignOptions } from './sign-options.js';
import { parseSignature } from './signed-info.js';
import { signingKey } from './signing-key.js';
import { type Plan, signatureXml } from './template.js';

/** Returns a signed copy. Nothing but the Signature element is added, and the encoding stays. */
export async function sign(source: XmlSource, options: SignOptions): Promise<XmlDocument> {
  const checked = checkSignOptions(options);
  const { encoding, entities, unknownEntities } = checked;
  const document = XmlDocument.parse(source, {
    encoding,
    entities,
    unknownEntities,
    repair: false,
    limits: checked.limits,
  });
  const open = openSource(document);
  const text = textOf(open);
  const withText = (xml: string) => documentLike(document, xml);
  const key = await signingKey(checked);
  try {
    const { plan, insertion } = checked.enveloping
      ? envelop(text, checked, open.limits)
      : place(document, text, checked, open.limits);
    // The values are worked out where the signature will stand, since it inherits from that place.
    const draft = withText(insertion.splice(signatureXml(plan, key, checked))).getDomDocument();
    const coverage = new Coverage(draft, open.limits);
    const signature = parseSignature(coverage.elements[insertion.elementIndex]);
    const cut = checked.detached ? 'each' : 'none';
    const digests: string[] = [];
    for (const reference of signature.references) {
      const value = toBase64(await digest(reference.hash, coverage.ofReference(reference, signature, cut)));
      reference.digestValue.textContent = value;
      digests.push(value);
    }
    const value = toBase64(await key.sign(utf8(coverage.ofSignedInfo(signature, cut))));
    return withText(insertion.splice(signatureXml(plan, key, checked, { digests, signature: value })));
  } catch (error) {
    throw error instanceof Refusal ? new XmlException('SIGNING_FAILED', error.message) : error;
  }
}

interface Layout {
  readonly plan: Plan;
  readonly insertion: Insertion;
}

function envelop(text: string, { enveloping }: SignOptions, limits: XmlLimits | undefined): Layout {
  const id = typeof enveloping === 'string' ? enveloping : 'object';
  const { head, body } = splitDeclaration(text);
  // A DOCTYPE cannot stand inside an element; the canonical form has what it declared worked in.
  const xml = body.includes('<!DOCTYPE') ? canonicalize(text, { withComments: true, limits }) : body.trim();
  return {
    plan: { references: [{ uri: `#${id}`, holdsSignature: false }], object: { id, xml } },
    insertion: { elementIndex: 0, splice: (signature) => `${head && `${head}\n`}${signature}\n` },
  };
}

function place(
  document: XmlDocument,
  text: string,
  { reference = '', position }: SignOptions,
  limits: XmlLimits | undefined,
): Layout {
  const coverage = new Coverage(document.getDomDocument(), limits);
  const uris = [reference].flat();
  const targets = uris.map((uri) => coverage.targetOf(uri));
  const root = document.getDocumentElement();
  const [[relation, xpath]] = Object.entries(position ?? { append: undefined }) as [
    Relation,
    string | undefined,
  ][];
  const named = targets.length === 1 && targets[0].nodeType === ELEMENT_NODE ? (targets[0] as Element) : root;
  const anchor = xpath === undefined ? named : selectOne(document, xpath);
  const isInside = relation === 'append' || relation === 'prepend';
  if (!isInside && anchor === root)
    throw invalidOption(`A signature cannot stand ${relation} the root element.`);
  const around = selfAndAncestors(isInside ? anchor : anchor.parentNode);
  const references = targets.map((target, index) => ({
    uri: uris[index],
    holdsSignature: target.nodeType !== ELEMENT_NODE || around.includes(target),
  }));
  return {
    plan: { references },
    insertion: findInsertion(text, coverage.elements.indexOf(anchor), relation, { limits }),
  };
}

function selectOne(document: XmlDocument, xpath: string): Element {
  const nodes = new XPathQuery(document).getNodes<Element>(xpath);
  if (nodes.length === 1 && nodes[0].nodeType === ELEMENT_NODE) return nodes[0];
  throw invalidOption(`"position" must select one element, but ${xpath} selects ${nodes.length} node(s).`);
}
