import { XmlException, type XmlSource } from '@xml/core';
import { ELEMENT_NODE, namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import type { Rules } from '@xml/core/internal/options';
import {
  aBoolean,
  aDate,
  aString,
  checkOptions,
  invalidOption,
  listOf,
  rule,
} from '@xml/core/internal/options';
import { XMLNS_NAMESPACE } from '@xml/core/internal/syntax';
import { XmlDocument } from '@xml/document';
import { toBase64 } from '../bytes.js';
import { childElements, childrenNamed, type Element, elementsOf } from '../dom.js';
import { findInsertion } from '../insertion.js';
import { STRICT_READ_RULES, type StrictReadOptions } from '../reading.js';
import { addSignature, load } from '../sign.js';
import { checkSignOptions, SIGN_RULES, type SignOptions } from '../sign-options.js';
import { signingKey } from '../signing-key.js';
import type { Tag } from '../tag.js';
import { planReference } from '../template.js';
import { BASE64_TOKEN, SOAP_11, SOAP_12, WSSE, WSU, X509_TOKEN } from './names.js';

const ULTIMATE_RECEIVER = `${SOAP_12}/role/ultimateReceiver`;

export interface SoapSignOptions
  extends StrictReadOptions,
    Pick<
      SignOptions,
      'privateKey' | 'certificate' | 'hash' | 'pss' | 'keyKind' | 'inclusivePrefixes' | 'minKeySize'
    > {
  /** The timestamp's start. Default: now. */
  created?: Date;
  /** Seconds until it expires. Default: 300. */
  expiresIn?: number;
  /** XPaths of more elements to sign, such as WS-Addressing headers. */
  alsoSign?: readonly string[];
  /** Default: true. */
  mustUnderstand?: boolean;
}

const { privateKey, certificate, hash, pss, keyKind, inclusivePrefixes, minKeySize } = SIGN_RULES;
const RULES: Rules<SoapSignOptions> = {
  ...{ privateKey, certificate, hash, pss, keyKind, inclusivePrefixes, minKeySize },
  created: aDate,
  expiresIn: rule('a number of seconds', (value) => typeof value === 'number' && value > 0 && value < 1e10),
  alsoSign: listOf(aString),
  mustUnderstand: aBoolean,
  ...STRICT_READ_RULES,
};

/** Returns a copy of a SOAP 1.1 or 1.2 message with a WS-Security header that signs the body and a timestamp. */
export async function signSoap(source: XmlSource, options: SoapSignOptions): Promise<XmlDocument> {
  const {
    created = new Date(),
    expiresIn = 300,
    alsoSign = [],
    mustUnderstand = true,
    ...rest
  } = checkOptions(options, RULES);
  const signing = checkSignOptions({ ...rest, prefix: 'ds' });
  if (signing.certificate === undefined) throw invalidOption('The option "certificate" is required.');
  const original = load(source, signing);
  const key = await signingKey(signing);

  const message = XmlDocument.parse(original);
  const { body, security } = openEnvelope(message.getDocumentElement(), mustUnderstand);
  const more = alsoSign.flatMap((xpath) => elementsAt(message, xpath));
  const timestamp =
    childrenNamed(security, 'Timestamp', WSU)[0] ?? addTimestamp(security, created, expiresIn);
  const token = add(security, WSSE, 'wsse', 'BinarySecurityToken', toBase64(key.certificates[0].der));
  token.setAttribute('EncodingType', BASE64_TOKEN);
  token.setAttribute('ValueType', X509_TOKEN);
  const tokenReference: Tag = ['wsse:Reference', { URI: uriOf(token), ValueType: X509_TOKEN }];
  const declaration: Record<string, string> =
    declaredPrefix(security, WSSE) === 'wsse' ? {} : { 'xmlns:wsse': WSSE };
  const references = [...new Set([timestamp, body, ...more])].map((element) =>
    planReference(uriOf(element), false, signing),
  );
  return addSignature(original, key, signing, () => ({
    content: { references, keyInfo: [['wsse:SecurityTokenReference', declaration, tokenReference]] },
    insertion: findInsertion(message, elementsOf(message.getDomDocument()).indexOf(security), 'append'),
  }));
}

/** Finds the body, and finds or makes the Security header for the final receiver. */
function openEnvelope(envelope: Element, mustUnderstand: boolean): { body: Element; security: Element } {
  const soap = envelope.namespaceURI ?? '';
  const [body, second] = childrenNamed(envelope, 'Body', soap);
  if (envelope.localName !== 'Envelope' || ![SOAP_11, SOAP_12].includes(soap) || !body || second)
    throw new XmlException('SIGNING_FAILED', 'The document is not a SOAP 1.1 or 1.2 Envelope with one Body.');
  let [header] = childrenNamed(envelope, 'Header', soap);
  if (!header) {
    header = add(envelope, soap, envelope.prefix ?? '', 'Header');
    envelope.insertBefore(header, childElements(envelope)[0]);
  }
  const isForReceiver = (each: Element) =>
    ['', ULTIMATE_RECEIVER].includes(
      each.getAttributeNS(soap, soap === SOAP_11 ? 'actor' : 'role')?.trim() ?? '',
    );
  let security = childrenNamed(header, 'Security', WSSE).find(isForReceiver);
  if (!security) {
    security = add(header, WSSE, 'wsse', 'Security');
    if (mustUnderstand)
      security.setAttributeNS(
        soap,
        `${prefixFor(security, soap, 'soap')}:mustUnderstand`,
        soap === SOAP_11 ? '1' : 'true',
      );
  }
  prefixFor(security, WSU, 'wsu');
  return { body, security };
}

function elementsAt(message: XmlDocument, xpath: string): Element[] {
  const nodes = message.getNodes(xpath);
  const holdsHeader = (element: Element) =>
    element.getElementsByTagNameNS(WSSE, 'Security').length > 0 || element.localName === 'Security';
  if (
    nodes.length > 0 &&
    nodes.every((node) => node.nodeType === ELEMENT_NODE && !holdsHeader(node as Element))
  )
    return nodes as Element[];
  throw invalidOption(
    `"alsoSign" must select elements that do not hold the signature, and ${xpath} does not.`,
  );
}

function addTimestamp(security: Element, created: Date, seconds: number): Element {
  const { firstChild } = security;
  const timestamp = add(security, WSU, 'wsu', 'Timestamp');
  add(timestamp, WSU, 'wsu', 'Created', created.toISOString());
  add(timestamp, WSU, 'wsu', 'Expires', new Date(created.getTime() + seconds * 1000).toISOString());
  if (firstChild) security.insertBefore(timestamp, firstChild);
  return timestamp;
}

function add(parent: Element, uri: string, wanted: string, name: string, text?: string): Element {
  const prefix = parent.namespaceURI === uri ? parent.prefix : (declaredPrefix(parent, uri) ?? wanted);
  const element = (parent.ownerDocument as NonNullable<Element['ownerDocument']>).createElementNS(
    uri,
    prefix ? `${prefix}:${name}` : name,
  );
  if (prefix && namespacesOf(selfAndAncestors(parent)).get(prefix) !== uri)
    element.setAttributeNS(XMLNS_NAMESPACE, `xmlns:${prefix}`, uri);
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element) as Element;
}

function declaredPrefix(element: Element, uri: string): string | undefined {
  return [...namespacesOf(selfAndAncestors(element))].find(
    ([prefix, bound]) => prefix !== '' && bound === uri,
  )?.[0];
}

/** A prefix that an attribute of this element can have, declared there if none is in force. */
function prefixFor(element: Element, uri: string, wanted: string): string {
  const known = declaredPrefix(element, uri);
  if (known) return known;
  let prefix = wanted;
  while (namespacesOf(selfAndAncestors(element)).has(prefix)) prefix += '_';
  element.setAttributeNS(XMLNS_NAMESPACE, `xmlns:${prefix}`, uri);
  return prefix;
}

/** The element gets a `wsu:Id` if it has none. */
function uriOf(element: Element): string {
  if (!element.hasAttributeNS(WSU, 'Id'))
    element.setAttributeNS(
      WSU,
      `${prefixFor(element, WSU, 'wsu')}:Id`,
      `${element.localName}-${crypto.randomUUID()}`,
    );
  return `#${element.getAttributeNS(WSU, 'Id')}`;
}
