import { XmlException } from '@xml/core';
import {
  declarationName,
  declaredPrefix,
  localNameOf,
  prefixOf,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '@xml/core/internal/syntax';
import type { Attr, Document, Element } from '@xmldom/xmldom';
import xmldom from '@xmldom/xmldom/lib/dom.js';
import { editCountOf, live } from './live-nodes.js';

/** `setAttribute` and `createAttribute` make their nodes through this. */
type WithAttributeFactory = Document & { _createAttribute(name: string): Attr };

/** An empty xmldom document, mended so that queries and saving see every edit alike. */
export function createDom(): Document {
  const dom = new xmldom.DOMImplementation().createDocument(null, '') as WithAttributeFactory;
  const base: WithAttributeFactory = Object.getPrototypeOf(dom);
  const methods = {
    _createAttribute(name: string) {
      const attribute = live(base._createAttribute.call(dom, name));
      return withPrefixResolved(attribute, () => attribute.ownerElement);
    },
    createAttributeNS: (uri: string | null, name: string) =>
      live(base.createAttributeNS.call(dom, uri, name)),
    createTextNode: (data: string) => live(base.createTextNode.call(dom, data)),
    createCDATASection: (data: string) => live(base.createCDATASection.call(dom, data)),
    createComment: (data: string) => live(base.createComment.call(dom, data)),
    createProcessingInstruction: (target: string, data: string) =>
      live(base.createProcessingInstruction.call(dom, target, data)),
    createElement(name: string) {
      const element = base.createElement.call(dom, name);
      return withPrefixResolved(element, () => element);
    },
  };
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(dom, name, { value, writable: true });
  return dom;
}

let areEditsCounted = false;

/** With a version of xmldom that stopped counting, queries would silently miss edits. */
export function checkEditsAreCounted(dom = areEditsCounted ? undefined : createDom()): void {
  if (!dom) return;
  const element = dom.createElement('a');
  const edits = [
    () => dom.appendChild(element),
    () => element.setAttribute('b', ''),
    () => element.removeAttribute('b'),
    () => dom.removeChild(element),
  ];
  for (const edit of edits) {
    const before = editCountOf(dom);
    edit();
    if (!(editCountOf(dom) > before))
      throw new XmlException(
        'UNSUPPORTED_RUNTIME',
        'This version of @xmldom/xmldom does not count edits. Install the one that @xml/tree asks for.',
      );
  }
  areEditsCounted = true;
}

/** A node made from a bare `p:name` gets the namespace that the prefix has where it stands, as it will once saved. */
function withPrefixResolved<T extends Attr | Element>(node: T, placeOf: () => Element | null): T {
  const prefix = prefixOf(node.nodeName);
  if (prefix === '') return node;
  const get = () => {
    if (declaredPrefix(node.nodeName) !== undefined) return XMLNS_NAMESPACE;
    if (prefix === 'xml') return XML_NAMESPACE;
    for (let element = placeOf(); element?.attributes; element = element.parentNode as Element | null) {
      const declared = element.getAttribute(declarationName(prefix));
      if (declared) return declared;
      if (element !== node && element.prefix === prefix) return element.namespaceURI;
    }
    return null;
  };
  Object.assign(node, { prefix, localName: localNameOf(node.nodeName) });
  return Object.defineProperty(node, 'namespaceURI', { get, enumerable: true });
}
