import type { Attributes } from '@xml/core/internal/events';
import { detached, setOwn } from '@xml/core/internal/runtime';
import { Relay } from './relay.js';

/** Copies values on their way to another handler, so that a kept record does not pin its chunk. */
export class StringCopier extends Relay {
  override startElement(name: string, attributes: Attributes | undefined): void {
    for (const key in attributes) setOwn(attributes, key, detached(attributes[key]));
    this.next.startElement(name, attributes);
  }

  override text(text: string): void {
    this.next.text(detached(text));
  }

  override comment(text: string): void {
    this.next.comment?.(detached(text));
  }

  override processingInstruction(target: string, data: string): void {
    this.next.processingInstruction?.(detached(target), detached(data));
  }
}
