import { type Attributes, setOwn, type XmlHandler } from '@xml/core/internal';

/** V8 copies a shorter slice anyway. */
const SHORTEST_VIEW = 13;

/** A slice of a string is a view that keeps the whole alive. Joining and slicing again makes a copy. */
function copyOf(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** Copies values on their way to another handler, so that a kept record does not pin its chunk. */
export class StringCopier implements XmlHandler {
  readonly #next: XmlHandler;

  constructor(next: XmlHandler) {
    this.#next = next;
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    for (const key in attributes) {
      if (attributes[key].length >= SHORTEST_VIEW) setOwn(attributes, key, copyOf(attributes[key]));
    }
    this.#next.startElement(name, attributes);
  }

  endElement(name: string): void {
    this.#next.endElement(name);
  }

  text(text: string): void {
    this.#next.text(copyOf(text));
  }

  comment(text: string): void {
    this.#next.comment?.(copyOf(text));
  }

  processingInstruction(target: string, data: string): void {
    this.#next.processingInstruction?.(copyOf(target), copyOf(data));
  }
}
