import { XmlException } from '@xml/core';
import { messageOf } from '@xml/core/internal/errors';
import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';
import { NamespaceScope } from '@xml/core/internal/syntax';

// Methods, not function fields, so that any DOM's narrower node types fit.
interface Parent {
  appendChild(node: object): unknown;
}

interface NewElement extends Parent {
  setAttributeNodeNS(attribute: object): unknown;
}

/** The part of a W3C document that building needs. */
interface EmptyDocument extends Parent {
  readonly implementation: {
    createDocumentType(name: string, publicId: string, systemId: string, internalSubset?: string): object;
  };
  createElementNS(uri: string | null, name: string): NewElement;
  createAttributeNS(uri: string | null, name: string): object;
  createTextNode(text: string): object;
  createCDATASection(text: string): object;
  createComment(text: string): object;
  createProcessingInstruction(target: string, data: string): object;
}

/** Builds the events' nodes into an empty document from `createDom` in @xml/xpath. */
export class DomBuilder implements XmlHandler {
  readonly #document: EmptyDocument;
  readonly #scope = new NamespaceScope();
  readonly #parents: Parent[];
  #text = '';

  constructor(document: EmptyDocument, parent: Parent = document) {
    this.#document = document;
    this.#parents = [parent];
  }

  doctype({ name, publicId = '', systemId = '', internalSubset }: Doctype): void {
    const document = this.#document;
    const doctype = refusing(() =>
      document.implementation.createDocumentType(name, quoted(publicId), quoted(systemId), internalSubset),
    );
    this.#append(Object.assign(doctype, { ownerDocument: document }));
    // xmldom sets this only when it makes the document.
    Object.assign(document, { doctype });
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    const scope = this.#scope;
    scope.enter(attributes);
    const element = refusing(() => this.#document.createElementNS(scope.uriOf(name) || null, name));
    for (const key in attributes) {
      const attribute = this.#document.createAttributeNS(
        scope.uriOfAttribute(key) || null,
        key,
      ) as Attributes;
      attribute.value = attributes[key];
      element.setAttributeNodeNS(attribute);
    }
    this.#append(element);
    this.#parents.push(element);
  }

  endElement(): void {
    this.#flushText();
    this.#parents.pop();
    this.#scope.leave();
  }

  text(text: string): void {
    this.#text += text;
  }

  cdata(text: string): void {
    this.#append(this.#document.createCDATASection(text));
  }

  comment(text: string): void {
    this.#append(this.#document.createComment(text));
  }

  processingInstruction(target: string, data: string): void {
    this.#append(this.#document.createProcessingInstruction(target, data));
  }

  #append(node: object): void {
    this.#flushText();
    this.#parents[this.#parents.length - 1].appendChild(node);
  }

  #flushText(): void {
    if (this.#text === '') return;
    this.#parents[this.#parents.length - 1].appendChild(this.#document.createTextNode(this.#text));
    this.#text = '';
  }
}

/** xmldom's serializer expects the quotes to be part of an identifier, as its parser leaves them. */
function quoted(identifier: string): string {
  return identifier && (identifier.includes('"') ? `'${identifier}'` : `"${identifier}"`);
}

/** The DOM forbids a few names that XML allows, such as an element called `xmlns`. */
function refusing<T>(create: () => T): T {
  try {
    return create();
  } catch (cause) {
    throw new XmlException('INVALID_NAME', `A DOM cannot hold this name: ${messageOf(cause)}.`, { cause });
  }
}
