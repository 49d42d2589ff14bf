import { type Attributes, type Doctype, detached, setOwn, type XmlHandler } from '@xml/core/internal';

/** Copies values on their way to another handler, so that a kept record does not pin its chunk. */
export class StringCopier implements XmlHandler {
  readonly #next: XmlHandler;

  constructor(next: XmlHandler) {
    this.#next = next;
  }

  doctype(doctype: Doctype): void {
    this.#next.doctype?.(doctype);
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    for (const key in attributes) setOwn(attributes, key, detached(attributes[key]));
    this.#next.startElement(name, attributes);
  }

  endElement(name: string): void {
    this.#next.endElement(name);
  }

  text(text: string): void {
    this.#next.text(detached(text));
  }

  comment(text: string): void {
    this.#next.comment?.(detached(text));
  }

  processingInstruction(target: string, data: string): void {
    this.#next.processingInstruction?.(detached(target), detached(data));
  }
}
