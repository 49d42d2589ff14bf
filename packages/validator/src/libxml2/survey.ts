import type { Attributes, XmlHandler } from '@xml/core/internal/events';
import { keepShapes } from '@xml/core/internal/runtime';

/** What the validator must know of a document before the engine gets it. */
export class Survey implements XmlHandler {
  elementCount = 0;
  hasDoctype = false;
  rootName = '';
  rootAttributes: Attributes | undefined;

  doctype(): void {
    this.hasDoctype = true;
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    if (this.elementCount++ > 0) return;
    this.rootName = name;
    this.rootAttributes = attributes;
  }

  endElement(): void {}

  text(): void {}
}

keepShapes(new Survey());
