import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { escapeQuotedValue } from '@xml/core/internal/writer';

/**
 * Writes a document for libxml2, with each start tag on the line that the caller picks. Line feeds go
 * inside the tags, where they are not content. Comments, instructions and the DOCTYPE are left out.
 */
export class LineWriter implements XmlHandler {
  xml = '';
  readonly #lineOf: (element: number) => number;
  #line = 1;
  #elements = 0;

  /** `lineOf` gets each element's index in document order, and must not go down. */
  constructor(lineOf: (element: number) => number) {
    this.#lineOf = lineOf;
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    const line = this.#lineOf(this.#elements++);
    this.xml += `<${name}${'\n'.repeat(line - this.#line)}`;
    this.#line = line;
    for (const key in attributes) this.xml += ` ${key}="${escapeQuotedValue(attributes[key])}"`;
    this.xml += '>';
  }

  endElement(name: string): void {
    this.xml += `</${name}>`;
  }

  text(text: string): void {
    this.xml += escapeQuotedValue(text);
  }
}
