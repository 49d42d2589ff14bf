import type { Attributes, Doctype, XmlHandler } from '@xml/core/internal/events';

/** Hands every event on. A filter overrides those that it changes. */
export class Relay implements XmlHandler {
  protected next: XmlHandler;

  constructor(next: XmlHandler) {
    this.next = next;
  }

  doctype(doctype: Doctype): void {
    this.next.doctype?.(doctype);
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    this.next.startElement(name, attributes);
  }

  endElement(name: string): void {
    this.next.endElement(name);
  }

  text(text: string): void {
    this.next.text(text);
  }

  comment(text: string): void {
    this.next.comment?.(text);
  }

  processingInstruction(target: string, data: string): void {
    this.next.processingInstruction?.(target, data);
  }
}
