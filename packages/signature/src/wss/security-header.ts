import { XmlException } from '@xml/core';
import { toBase64 } from '@xml/core/internal/charsets';
import { namespacesOf, selfAndAncestors } from '@xml/core/internal/dom';
import { XMLNS_NAMESPACE } from '@xml/core/internal/syntax';
import type { Editor } from '@xml/document/internal';
import { attributeValue, rootElementOf } from '@xml/tree';
import type { Element } from '../dom.js';
import { childElements, childrenNamed } from '../dom.js';
import { spellTag } from '../tag.js';
import { BASE64_TOKEN, SOAP_11, SOAP_12, WSSE, WSU, X509_TOKEN } from './names.js';

const ULTIMATE_RECEIVER = `${SOAP_12}/role/ultimateReceiver`;

/** The parts of an envelope. `security` is the header for the final receiver. */
export function partsOfEnvelope(document: Element) {
  const envelope = rootElementOf(document) as Element;
  const soap = envelope.namespaceURI ?? '';
  const [body, second] = childrenNamed(envelope, 'Body', soap);
  if (envelope.localName !== 'Envelope' || ![SOAP_11, SOAP_12].includes(soap) || !body || second)
    throw new XmlException('SIGNING_FAILED', 'The document is not a SOAP 1.1 or 1.2 Envelope with one Body.');
  const header = childrenNamed(envelope, 'Header', soap).at(0);
  const isForReceiver = (each: Element) =>
    ['', ULTIMATE_RECEIVER].includes(
      attributeValue(each, soap === SOAP_11 ? 'actor' : 'role', soap)?.trim() ?? '',
    );
  return {
    soap,
    envelope,
    header,
    body,
    security: childrenNamed(header, 'Security', WSSE).find(isForReceiver),
  };
}

export function declaredPrefixFor(element: Element, uri: string): string | undefined {
  return [...namespacesOf(selfAndAncestors(element))].find(
    ([prefix, bound]) => prefix !== '' && bound === uri,
  )?.[0];
}

/** Adds to a message what its signature will refer to. */
export class SecurityHeader {
  readonly element: Element;
  readonly body: Element;
  readonly #editor: Editor;

  /** Finds or makes the header. */
  constructor(editor: Editor, document: Element, mustUnderstand: boolean) {
    this.#editor = editor;
    const { soap, envelope, header, body, security } = partsOfEnvelope(document);
    this.body = body;
    this.element =
      security ??
      this.#add(
        header ?? this.#add(envelope, soap, '', 'Header', '', childElements(envelope)[0]),
        WSSE,
        'wsse',
        'Security',
      );
    if (!security && mustUnderstand)
      this.#set(this.element, soap, 'soap', 'mustUnderstand', soap === SOAP_11 ? '1' : 'true');
    this.#prefixFor(this.element, WSU, 'wsu');
  }

  timestamp(created: Date, seconds: number): Element {
    const [known] = childrenNamed(this.element, 'Timestamp', WSU);
    if (known) return known;
    const timestamp = this.#add(this.element, WSU, 'wsu', 'Timestamp', '', this.element.firstChild);
    this.#add(timestamp, WSU, 'wsu', 'Created', created.toISOString());
    this.#add(timestamp, WSU, 'wsu', 'Expires', new Date(created.getTime() + seconds * 1000).toISOString());
    return timestamp;
  }

  addToken(certificate: Uint8Array): Element {
    const token = this.#add(this.element, WSSE, 'wsse', 'BinarySecurityToken', toBase64(certificate));
    this.#editor.addAttribute(token, 'EncodingType', '', BASE64_TOKEN);
    this.#editor.addAttribute(token, 'ValueType', '', X509_TOKEN);
    return token;
  }

  /** The element gets a `wsu:Id` if it has none. */
  uriOf(element: Element): string {
    if (attributeValue(element, 'Id', WSU) === null)
      this.#set(element, WSU, 'wsu', 'Id', `${element.localName}-${crypto.randomUUID()}`);
    return `#${attributeValue(element, 'Id', WSU)}`;
  }

  #add(
    parent: Element,
    uri: string,
    wanted: string,
    local: string,
    text = '',
    before: Element | null = null,
  ): Element {
    const prefix = parent.namespaceURI === uri ? parent.prefix : (declaredPrefixFor(parent, uri) ?? wanted);
    const isDeclared = !prefix || namespacesOf(selfAndAncestors(parent)).get(prefix) === uri;
    this.#editor.insert(
      parent,
      spellTag([local, isDeclared ? {} : { [`xmlns:${prefix}`]: uri }, text], prefix ?? ''),
      before,
    );
    return (before ? before.previousSibling : parent.lastChild) as Element;
  }

  #set(element: Element, uri: string, wanted: string, local: string, value: string): void {
    this.#editor.addAttribute(element, `${this.#prefixFor(element, uri, wanted)}:${local}`, uri, value);
  }

  /** A prefix that an attribute of this element can have, declared there if none is in force. */
  #prefixFor(element: Element, uri: string, wanted: string): string {
    const known = declaredPrefixFor(element, uri);
    if (known) return known;
    let prefix = wanted;
    while (namespacesOf(selfAndAncestors(element)).has(prefix)) prefix += '_';
    this.#editor.addAttribute(element, `xmlns:${prefix}`, XMLNS_NAMESPACE, uri);
    return prefix;
  }
}
