import { canonicalize } from '@xml/c14n';
import { XmlException, type XmlSource } from '@xml/core';
import { toBase64 } from '@xml/core/internal/charsets';
import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, ELEMENT_NODE, nextInTree, selfAndAncestors } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { openSource, sourceTextOf } from '@xml/core/internal/source';
import { declaredPrefix } from '@xml/core/internal/syntax';
import { XmlDocument } from '@xml/document';
import { documentLike } from '@xml/document/internal';
import { splitDeclaration } from '@xml/document/internal/text';
import { attributeValue, childNodesOf, graft, Places, rootElementOf, TreeBuilder } from '@xml/tree';
import { selectOnAnyTree } from '@xml/xpath/internal';
import { digest, utf8 } from './bytes.js';
import { Coverage, nothingSigned } from './coverage.js';
import type { Element } from './dom.js';
import { isNamed } from './dom.js';
import { brokenSignature } from './earlier-signatures.js';
import { findInsertion, type Insertion, type Relation } from './insertion.js';
import { keyInfoTags } from './key-info.js';
import { type Content, planSignature } from './plan.js';
import type { StrictReadOptions } from './reading.js';
import { Refusal } from './refusal.js';
import { checkSignOptions, type SignOptions } from './sign-options.js';
import { parseSignature } from './signed-info.js';
import { type SigningKey, signingKey } from './signing-key.js';
import { planReference, signatureXml } from './template.js';
import { timestampTag } from './timestamps/request.js';

export interface Layout {
  readonly content: Content;
  readonly insertion: Insertion;
}

/**
 * Signs a document, or elements of it. Nothing but the Signature element is added, and the encoding stays.
 *
 * @param source - The XML to sign.
 * @param options - The key, and what to sign. By default that is the whole document, with SHA-256.
 * @returns A signed copy. Send its `toBytes()`.
 * @throws `XmlException` with `INVALID_KEY`, `INVALID_OPTION`, or `SIGNING_FAILED` if a reference is not found, an
 * earlier signature would break, or the timestamp authority fails.
 * @example
 * ```ts
 * const signed = await sign('<pay>10</pay>', { privateKey, certificate, xades: true });
 * ```
 */
export async function sign(source: XmlSource, options: SignOptions): Promise<XmlDocument> {
  const checked = checkSignOptions(options);
  const document = load(source, checked);
  const key = await signingKey(checked);
  return addSignature(document, key, checked, (coverage) => {
    const keyInfo = keyInfoTags(key, checked);
    return checked.enveloping
      ? envelop(document, keyInfo, checked)
      : place(document, coverage, keyInfo, checked);
  });
}

export function load(
  source: XmlSource,
  { encoding, entities, unknownEntities, limits }: StrictReadOptions,
): XmlDocument {
  return XmlDocument.parse(source, { encoding, entities, unknownEntities, limits, repair: false });
}

export async function addSignature(
  original: XmlDocument,
  key: SigningKey,
  options: SignOptions,
  layOut: (coverage: Coverage) => Layout,
): Promise<XmlDocument> {
  try {
    const before = new Coverage(original);
    rejectRelativeNamespaces(before);
    const { content, insertion } = layOut(before);
    const plan = await planSignature(content, key, options);
    // The values are worked out where the signature will stand, since it inherits from that place.
    const { coverage, element } = await draftOf(
      original,
      before,
      insertion,
      signatureXml(plan, key, options),
    );
    const signature = parseSignature(element);
    const cut = options.detached ? 'each' : 'none';
    const digests: string[] = [];
    for (const [index, reference] of signature.references.entries()) {
      const { file } = plan.references[index];
      const data =
        file?.bytes ?? coverage.dataOf(coverage.select(reference, element), reference, element, cut);
      if (!file && data.length === 0) throw nothingSigned(reference.uri);
      digests.push(fill(reference.digestValue, await digest(reference.hash, data)));
    }
    const value = fill(signature.signatureValue, await key.sign(utf8(coverage.ofSignedInfo(signature, cut))));
    const authority = typeof options.xades === 'object' ? options.xades.timestamp : undefined;
    const timestamp = authority
      ? await timestampTag(signature.signatureValue, key.method.hash, authority, 'xades')
      : undefined;
    return documentLike(
      original,
      insertion.splice(signatureXml(plan, key, options, { digests, signature: value, timestamp })),
    );
  } catch (error) {
    throw error instanceof Refusal ? new XmlException('SIGNING_FAILED', error.message) : error;
  }
}

/** Puts the value into its element of the template, and returns it as Base64. */
function fill(element: Element, value: Uint8Array): string {
  const text = toBase64(value);
  graft(element, childNodesOf(new TreeBuilder({}).readFragment(text, {})), null);
  return text;
}

/** The document with the signature's template in it. */
async function draftOf(
  original: XmlDocument,
  before: Coverage,
  { place, row, splice }: Insertion,
  xml: string,
): Promise<{ coverage: Coverage; element: Element }> {
  const { tree } = before.root;
  // A DTD may add attributes to the signature, and earlier signatures are compared before and after.
  const isSimple = place?.parent.tree === tree && !tree.doctype && before.named('Signature').length === 0;
  const coverage = isSimple ? before : new Coverage(documentLike(original, splice(xml)));
  const element = isSimple ? coverage.graft(xml, place.parent, place.before) : coverage.root.nodeAt(row);
  refuseDuplicateIds(element, coverage);
  const broken = !isSimple && (await brokenSignature(before, coverage, element));
  if (broken)
    throw new XmlException(
      'SIGNING_FAILED',
      `The new signature would break signature ${broken} of the document. Make each signature with "cosign", sign elements apart by their ids, or give "position" a place outside what is signed.`,
    );
  return { coverage, element };
}

/** Canonical XML 1.0 §2.1 demands a failure, and receivers give one. */
function rejectRelativeNamespaces({ root }: Coverage): void {
  const { tree } = root;
  for (const row of tree.rowsOf(ATTRIBUTE_NODE, ({ nodeName }) => declaredPrefix(nodeName) !== undefined)) {
    const uri = tree.valueAt(row);
    if (/^(?:[a-z][a-z\d+.-]*:|$)/i.test(uri)) continue;
    const message = `The namespace ${quote(uri)} is a relative URI, which has no canonical form. Give it a scheme, such as urn:.`;
    throw new XmlException('SIGNING_FAILED', message, {
      path: new Places().pathOf(root.nodeAt(tree.parentOf(row))),
    });
  }
}

/** Only the signature's own ids. Those of an enveloped document are not ours. */
function refuseDuplicateIds(signature: Element, coverage: Coverage): void {
  const own = attributeValue(signature, 'Id');
  for (let node: TreeNode | null = signature; own && node; node = nextInTree(node, signature)) {
    const id = node.nodeType === ELEMENT_NODE ? attributeValue(node, 'Id') : null;
    if (own && id?.startsWith(own)) coverage.withId(id);
  }
}

function envelop(document: XmlDocument, keyInfo: Content['keyInfo'], options: SignOptions): Layout {
  const id = typeof options.enveloping === 'string' ? options.enveloping : 'object';
  const { head, body } = splitDeclaration(sourceTextOf(openSource(document)));
  // A DOCTYPE cannot stand inside an element; the canonical form has what it declared worked in.
  const xml = body.includes('<!DOCTYPE') ? canonicalize(document, { withComments: true }) : body.trim();
  return {
    content: {
      references: [planReference(`#${id}`, false, options)],
      keyInfo,
      object: ['Object', { Id: id }, { xml }],
    },
    insertion: { row: 1, splice: (signature) => `${head && `${head}\n`}${signature}\n` },
  };
}

function place(
  document: XmlDocument,
  coverage: Coverage,
  keyInfo: Content['keyInfo'],
  options: SignOptions,
): Layout {
  const uris = [options.reference ?? ''].flat();
  const targets = uris.map((uri) => coverage.targetOf(uri));
  const root = rootElementOf(coverage.root) as Element;
  const [relation, anchor] = positionFor(root, targets, options);
  const isInside = relation === 'append' || relation === 'prepend';
  if (!isInside && anchor === root)
    throw invalidOption(`A signature cannot stand ${relation} the root element.`);
  const around = selfAndAncestors(isInside ? anchor : anchor.parentNode);
  if (closedSignatureAround(around[0]))
    throw invalidOption(
      'The new signature would destroy the one that it stands in. Give "position" a place outside that, or in its Object.',
    );
  const references = targets.map((target, index) =>
    planReference(uris[index], target.nodeType !== ELEMENT_NODE || around.includes(target), options),
  );
  return {
    content: { references, keyInfo },
    insertion: findInsertion(document, anchor, relation),
  };
}

function positionFor(
  root: Element,
  targets: readonly TreeNode[],
  { position }: SignOptions,
): [Relation, Element] {
  if (position) {
    const [[relation, xpath]] = Object.entries(position);
    return [relation as Relation, selectOne(root.nodeAt(0), xpath)];
  }
  if (targets.length !== 1 || targets[0].nodeType !== ELEMENT_NODE) return ['append', root];
  // A countersignature stands beside the signature that it is over.
  const signature = closedSignatureAround(targets[0]);
  return signature && signature !== root ? ['after', signature] : ['append', targets[0] as Element];
}

/** The signature that the element is or is in, unless it is in an Object, the one place that takes any content. */
function closedSignatureAround(element: TreeNode): Element | undefined {
  const nearest = (selfAndAncestors(element) as Element[]).find(
    (each) => isNamed(each, 'Signature') || isNamed(each, 'Object'),
  );
  return nearest?.localName === 'Signature' ? nearest : undefined;
}

function selectOne(document: Element, xpath: string): Element {
  const nodes = selectOnAnyTree(document, xpath);
  if (nodes.length === 1 && nodes[0].nodeType === ELEMENT_NODE) return nodes[0] as Element;
  throw invalidOption(`"position" must select one element, but ${xpath} selects ${nodes.length} node(s).`);
}
