import type { Attributes } from '@xml/core/internal/events';
import { isBlank } from '@xml/core/internal/syntax';
import type { ResultHandler } from '../running/content-writer.js';
import { isInlineHtml } from './html.js';

const [START, END, TEXT, RAW, COMMENT, INSTRUCTION] = [0, 1, 2, 3, 4, 5];

/** Three entries for each event. One growing list would be copied again and again. */
const PAGE_SIZE = 3 * 256;

/** What an element holds, as bits. Indentation needs to know it at the start tag. */
export const HOLDS = { blank: 1, text: 2, inline: 4 } as const;

export interface RecordingHandler extends ResultHandler {
  startElement(name: string, attributes: Attributes | undefined, holds?: number): void;
}

/** The events of a result, kept so that it can be written in any form. It is lighter than a tree. */
export class Recording implements ResultHandler {
  /** The first element, unless text comes before it. */
  root: { name: string; attributes: Attributes | undefined } | undefined;
  /** Whether there is text or a second element at the top level. */
  isFragment = false;
  readonly #pages: unknown[][] = [];
  #page: unknown[] = [];
  #length = 0;
  readonly #open: number[] = [];

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  startElement(name: string, attributes: Attributes | undefined): void {
    if (this.#open.length === 0) {
      this.isFragment ||= this.root !== undefined;
      if (!this.isFragment) this.root = { name, attributes };
    }
    if (isInlineHtml(name)) this.#note(HOLDS.inline);
    this.#open.push(this.#length);
    this.#add(START, name, attributes);
  }

  endElement(name: string): void {
    this.#open.pop();
    this.#add(END, name);
  }

  text(text: string, kind = TEXT): void {
    const isSpace = text.charCodeAt(0) <= 32 && isBlank(text);
    if (this.#open.length === 0) this.isFragment ||= !isSpace;
    this.#note(isSpace ? HOLDS.blank : HOLDS.text);
    this.#add(kind, text);
  }

  raw(text: string): void {
    this.text(text, RAW);
  }

  comment(text: string): void {
    this.#add(COMMENT, text);
  }

  processingInstruction(target: string, data: string): void {
    this.#add(INSTRUCTION, target, data);
  }

  replay(handler: RecordingHandler): void {
    for (let index = 0; index < this.#length; index += 3) {
      const events = this.#pages[Math.floor(index / PAGE_SIZE)];
      const at = index % PAGE_SIZE;
      const kind = (events[at] as number) & 7;
      const first = events[at + 1] as string;
      if (kind === START)
        handler.startElement(first, events[at + 2] as Attributes | undefined, (events[at] as number) >> 3);
      else if (kind === END) handler.endElement(first);
      else if (kind === RAW && handler.raw) handler.raw(first);
      else if (kind === TEXT || kind === RAW) handler.text(first);
      else if (kind === COMMENT) handler.comment?.(first);
      else handler.processingInstruction?.(first, events[at + 2] as string);
    }
  }

  #add(kind: number, first: string, second?: Attributes | string): void {
    const at = this.#length % PAGE_SIZE;
    if (at === 0) {
      this.#page = new Array(PAGE_SIZE);
      this.#pages.push(this.#page);
    }
    this.#page[at] = kind;
    this.#page[at + 1] = first;
    this.#page[at + 2] = second;
    this.#length += 3;
  }

  /** It is kept in the bits above the kind of the open element's event. */
  #note(holds: number): void {
    if (this.#open.length === 0) return;
    const index = this.#open[this.#open.length - 1];
    (this.#pages[Math.floor(index / PAGE_SIZE)][index % PAGE_SIZE] as number) |= holds << 3;
  }
}
