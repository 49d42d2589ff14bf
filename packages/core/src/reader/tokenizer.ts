import { ILLEGAL_CHARACTERS, illegalCharacter } from '../syntax/characters.js';
import { type SAXError, SAXParser, type Tag } from '../vendor/sax.js';
import { escapeQuotedValue } from '../writer/escape.js';
import type { Cursor } from './cursor.js';
import type { ElementStack } from './element-stack.js';
import { lessThanInAttribute } from './entities.js';
import { mismatchedTag, translateSaxError } from './sax-errors.js';
import { hideWideCharacters, revealAttributeNames, revealName } from './wide-names.js';

/** The last four are sax's defaults. It takes a tenth of a small document's time to add them to its copy. */
const SAX_OPTIONS = {
  strictEntities: true,
  maxBufferLength: Infinity,
  lowercase: false,
  maxEntityCount: 512,
  maxEntityDepth: 4,
  unquotedAttributeValues: false,
};

/** Runs sax over stretches of tags and text, and keeps the cursor on the tag that is being reported. */
export class Tokenizer {
  readonly #sax = new SAXParser(true, SAX_OPTIONS);
  readonly #cursor: Cursor;
  readonly #elements: ElementStack;
  /** How many elements were open when this text began. It may not close those. */
  readonly #floor: number;
  /** Added to a position of sax, it gives an offset in the cursor's text. */
  #shift = 0;
  /** Where, for sax, the last finished tag began. */
  #finishedTag: number;
  #isRewritten = false;

  constructor(cursor: Cursor, elements: ElementStack, isFragment: boolean) {
    this.#cursor = cursor;
    this.#elements = elements;
    this.#floor = elements.names.length;
    const sax = this.#sax;
    // A fragment needs a root around it. After a space, sax no longer skips a byte-order mark.
    sax.write(isFragment || elements.run ? '<_>' : ' ');
    this.#finishedTag = sax.startTagPosition;
    sax.onopentag = (tag) => this.#open(tag);
    sax.onclosetag = () => this.#close();
    sax.ontext = (text) => {
      if (isFragment || elements.names.length > 0) elements.handler.text(text);
      else elements.run?.refuseText(text, cursor, sax.position + this.#shift);
    };
    sax.onerror = (error) => this.#refuse(error);
  }

  /** Whether this text has opened elements that it has not closed. */
  get hasOpenElements(): boolean {
    return this.#elements.names.length > this.#floor;
  }

  /** Reads from the cursor up to `end`, which must not be inside a tag. */
  readUpTo(end: number): void {
    const cursor = this.#cursor;
    if (end <= cursor.at) return;
    this.#shift = cursor.at - this.#sax.position;
    this.#sax.write(cursor.text.slice(cursor.at, end));
    if (this.#sax.startTagPosition !== this.#finishedTag) {
      const start = this.#tagStart();
      this.#refuseLessThan(start, cursor.text.length);
      cursor.fail('UNEXPECTED_END', 'The input ends inside this tag.', start);
    }
    cursor.at = end;
  }

  /** Reads one tag that sax would get wrong as it stands: it has entities in values, or wide names. */
  readRewrittenTag(end: number): void {
    const cursor = this.#cursor;
    const start = cursor.at;
    this.#refuseLessThan(start, end);
    const tag = cursor.text.slice(start, end).replace(/"[^"]*"|'[^']*'|[^"']+/g, (part, offset: number) => {
      const moveTo = (index: number) => {
        cursor.at = start + offset + index;
      };
      if (part[0] === '"' || part[0] === "'") {
        const value = this.#elements.entities.attributeValue(part.slice(1, -1), (index) => moveTo(index + 1));
        return `"${escapeQuotedValue(value)}"`;
      }
      const illegal = part.search(ILLEGAL_CHARACTERS);
      if (illegal < 0) return hideWideCharacters(part);
      moveTo(illegal);
      throw illegalCharacter(part[illegal]);
    });
    cursor.at = start;
    this.#isRewritten = true;
    this.#sax.write(tag);
    this.#isRewritten = false;
    cursor.at = end;
  }

  /** Reports the text that sax still holds, so that another event can follow it. */
  flush(): void {
    this.#sax.flush();
  }

  #tagStart(): number {
    return this.#isRewritten ? this.#cursor.at : this.#sax.startTagPosition - 1 + this.#shift;
  }

  #open({ name, attributes }: Tag): void {
    const start = this.#tagStart();
    this.#cursor.at = start;
    this.#finishedTag = this.#sax.startTagPosition;
    for (const _ in attributes) {
      if (this.#isRewritten) {
        this.#elements.open(revealName(name), revealAttributeNames(attributes));
      } else {
        this.#refuseLessThan(start, this.#sax.position + this.#shift);
        this.#elements.open(name, attributes);
      }
      return;
    }
    this.#elements.open(this.#isRewritten ? revealName(name) : name, undefined);
  }

  #close(): void {
    this.#cursor.at = this.#tagStart();
    this.#finishedTag = this.#sax.startTagPosition;
    if (!this.hasOpenElements) throw mismatchedTag('_', undefined, undefined);
    this.#elements.close();
  }

  #refuseLessThan(tagStart: number, tagEnd: number): void {
    const index = this.#cursor.text.indexOf('<', tagStart + 1);
    if (index < 0 || index >= tagEnd) return;
    this.#cursor.at = index;
    if (/["']/.test(this.#cursor.text.slice(tagStart, index))) throw lessThanInAttribute();
    this.#cursor.fail('MALFORMED_MARKUP', 'The tag before this one is not closed with ">".');
  }

  #refuse(error: SAXError): never {
    const cursor = this.#cursor;
    const { names, hasRoot } = this.#elements;
    const { position = 0, closeTag } = error.cause ?? {};
    const tagStart = this.#tagStart();
    if (closeTag !== undefined) {
      cursor.at = tagStart;
      throw mismatchedTag(revealName(closeTag), this.hasOpenElements ? names.at(-1) : undefined, names[0]);
    }
    if (!this.#isRewritten) {
      const end = position + this.#shift;
      // A missing quote shows as some later fault in the same tag.
      if (this.#sax.startTagPosition !== this.#finishedTag) this.#refuseLessThan(tagStart, end);
      cursor.at = /^(?:More than|Unencoded)/.test(error.message) ? tagStart : end - 1;
      if (error.message.includes('entity')) {
        cursor.at = cursor.text.lastIndexOf('&', end - 1);
        // This names the fault.
        this.#elements.entities.repairs.read(cursor);
      }
    }
    throw translateSaxError(error, hasRoot);
  }
}
