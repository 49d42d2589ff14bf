import { withPlace } from '../errors/exception.js';
import { emitCdata } from '../handler.js';
import { isBlank, SUSPECT_CHARACTERS } from '../syntax/characters.js';
import { DtdReader } from './dtd.js';
import { DtdCursor } from './dtd-cursor.js';
import type { ElementStack } from './element-stack.js';
import {
  findTagEnd,
  findTokenEnd,
  readCdata,
  readComment,
  readDeclaration,
  readProcessingInstruction,
} from './markup.js';
import { strayLessThan, textOutsideRoot } from './sax-errors.js';
import { Tokenizer } from './tokenizer.js';
import { NAME_MARK } from './wide-names.js';

const PLAIN_TEXT = String.raw`[^<&\]\r${NAME_MARK}${SUSPECT_CHARACTERS}]*`;
/** Matching what is fine is twice as quick as searching for what is not. The bound spares the engine's stack. */
function regularWith(references: string): RegExp {
  const mark = String.raw`<(?![!? \t\n\r]|/[ \t\n\r])|&(?:amp|lt|gt|quot|apos${references});|\](?!\]>)`;
  return new RegExp(`${PLAIN_TEXT}(?:(?:${mark})${PLAIN_TEXT}){0,1000}`, 'y');
}

const REGULAR = regularWith('|#[0-9]+|#x[0-9a-fA-F]+');
/** sax cannot go on after a bad character reference, so it gets none where those are to be repaired. */
const REGULAR_IN_REPAIR = regularWith('');

/** The index of the next thing that sax would pass although XML forbids it, or would read wrongly. */
function findIrregular(regular: RegExp, text: string, start: number): number {
  let index: number;
  regular.lastIndex = start;
  do {
    index = regular.lastIndex;
  } while (regular.test(text) && regular.lastIndex > index);
  return index;
}

type Kind = 'document' | 'fragment' | 'entity';

/** The strictness layer. It hands plain tags and text to sax, and reads what lies between them itself. */
export class Scanner {
  readonly cursor = new DtdCursor();
  readonly #elements: ElementStack;
  readonly #tokenizer: Tokenizer;
  readonly #kind: Kind;
  #mayDeclare: boolean;
  #standalone = false;

  constructor(elements: ElementStack, kind: Kind) {
    this.#elements = elements;
    this.#kind = kind;
    this.#mayDeclare = kind === 'document';
    this.cursor.onIllegal = elements.entities.repairs.dropCharacter;
    this.#tokenizer = new Tokenizer(this.cursor, elements, kind !== 'document');
  }

  /** Reads as much of the text as is complete. The cursor is left at the rest. */
  scan(text: string, isLast: boolean): void {
    const { cursor } = this;
    cursor.text = text;
    cursor.at = 0;
    const end = isLast ? text.length : this.#completeLength(text);
    // Up to this index we are known to be in text, so a long text is not searched for its start again.
    let textEnd = 0;
    let from = 0;
    const regular = this.#elements.entities.repairs.isOn ? REGULAR_IN_REPAIR : REGULAR;
    while (true) {
      const index = findIrregular(regular, text, Math.max(from, cursor.at));
      if (index >= end) break;
      if (text[index] === '<') {
        this.#tokenizer.readUpTo(index);
        if (!this.#markup(isLast)) return;
        continue;
      }
      if (index >= textEnd) {
        if (this.#irregularTag(index)) continue;
        textEnd = text.indexOf('<', index);
        if (textEnd < 0) textEnd = text.length;
      }
      from = this.#irregularText(index);
    }
    this.#tokenizer.readUpTo(end);
    if (isLast) this.#finish();
  }

  get #isOutsideRoot(): boolean {
    return this.#kind === 'document' && this.#elements.names.length === 0;
  }

  /** How much can be read without cutting a tag or a reference in two. */
  #completeLength(text: string): number {
    const lastTag = text.lastIndexOf('<');
    if (lastTag < 0) return this.#isOutsideRoot ? text.length : 0;
    const tagEnd = findTagEnd(text, lastTag);
    return text[tagEnd - 1] === '>' ? tagEnd : lastTag;
  }

  /** Reads the tag around the index, if there is one. */
  #irregularTag(index: number): boolean {
    const { text, at } = this.cursor;
    const start = text.lastIndexOf('<', index);
    if (start < at) return false;
    const end = findTagEnd(text, start);
    if (end >= 0 && end <= index) return false;
    this.#tokenizer.readUpTo(start);
    // sax names the fault in a tag that does not end properly.
    if (text[end - 1] !== '>') this.#tokenizer.readUpTo(end < 0 ? text.length : end);
    else this.#tokenizer.readRewrittenTag(end);
    return true;
  }

  /** Deals with what stands at the index, and returns where to search on. */
  #irregularText(index: number): number {
    const { cursor } = this;
    const character = cursor.text[index];
    if (character === NAME_MARK) return index + 1;
    if ((cursor.text.codePointAt(index) ?? 0) > 0xffff) return index + 2;
    this.#tokenizer.readUpTo(index);
    this.#tokenizer.flush();
    if (character === ']') cursor.fail('MALFORMED_MARKUP', 'Text cannot hold "]]>". Write ]]&gt;.');
    if (character === '\r') {
      // Line ends are normalized by now, so this one came from a character reference in an entity.
      this.#elements.handler.text(character);
      cursor.at++;
    } else {
      this.#reference();
    }
    return cursor.at;
  }

  /** Or an illegal character. */
  #reference(): void {
    const { cursor } = this;
    const elements = this.#elements;
    if (this.#isOutsideRoot && cursor.sees('&')) throw textOutsideRoot(elements.hasRoot, '&');
    const start = cursor.at;
    const reference = elements.entities.repairs.read(cursor);
    if ('character' in reference) {
      if (reference.character !== '') elements.handler.text(reference.character);
      return;
    }
    const { entity } = reference;
    const end = cursor.at;
    cursor.at = start;
    elements.entities.expand(entity, (replacement) => {
      if ('text' in replacement) return elements.handler.text(replacement.text);
      if (!/[<&\]]/.test(replacement.xml)) return elements.handler.text(replacement.xml);
      try {
        new Scanner(elements, 'entity').scan(replacement.xml, true);
      } catch (error) {
        throw this.#kind === 'entity' ? error : withPlace(error, {}, `In &${entity};: `);
      }
    });
    cursor.at = end;
  }

  /** Reads what starts with `<` and is no tag. Returns false if the rest of it has not come yet. */
  #markup(isLast: boolean): boolean {
    const { cursor } = this;
    const { handler } = this.#elements;
    const start = cursor.at;
    if (cursor.sees('</')) cursor.fail('MALFORMED_MARKUP', 'An end tag cannot have a space before its name.');
    if (!cursor.sees('<!') && !cursor.sees('<?')) throw strayLessThan();
    if (!isLast && findTokenEnd(cursor.text, start) < 0) return false;
    this.#tokenizer.flush();

    const run = this.#isOutsideRoot ? this.#elements.run : undefined;
    const declaration =
      run || (this.#mayDeclare && !this.#elements.hasRoot) ? readDeclaration(cursor) : undefined;
    run?.see(declaration, this.#elements, cursor, start);
    this.#mayDeclare = false;
    if (declaration) {
      this.#standalone = declaration.standalone === true;
      handler.declaration?.(declaration);
    } else if (cursor.take('<?')) {
      const [target, data] = readProcessingInstruction(cursor);
      handler.processingInstruction?.(target, data);
    } else if (cursor.take('<!--')) {
      const text = readComment(cursor);
      handler.comment?.(text);
    } else if (cursor.take('<![CDATA[')) {
      if (this.#isOutsideRoot)
        cursor.fail('TEXT_OUTSIDE_ROOT', 'A CDATA section must be inside the root.', start);
      emitCdata(handler, readCdata(cursor));
    } else if (cursor.take('<!DOCTYPE')) {
      this.#doctype(start);
    } else {
      const guess = /^<!doctype html/i.test(cursor.text.slice(start, start + 14))
        ? ' The input looks like an HTML page, not XML.'
        : '';
      cursor.fail('MALFORMED_MARKUP', `"<!" must start <!--, <![CDATA[ or <!DOCTYPE, in capitals.${guess}`);
    }
    return true;
  }

  #doctype(start: number): void {
    const elements = this.#elements;
    if (!this.#isOutsideRoot || elements.hasRoot || elements.attributeLists) {
      this.cursor.fail(
        'INVALID_DOCTYPE',
        'A document has at most one DOCTYPE, before its root element.',
        start,
      );
    }
    const dtd = new DtdReader(elements.entities, this.#standalone);
    // The DTD is kept as it was written, so nothing in it can be dropped.
    this.cursor.onIllegal = undefined;
    const doctype = dtd.doctype(this.cursor);
    this.cursor.onIllegal = elements.entities.repairs.dropCharacter;
    elements.attributeLists = dtd.attributeLists;
    elements.handler.doctype?.(doctype);
  }

  #finish(): void {
    const { cursor } = this;
    const { names, hasRoot } = this.#elements;
    this.#tokenizer.flush();
    if (this.#tokenizer.hasOpenElements) {
      cursor.fail('UNEXPECTED_END', `The input ends before <${names.at(-1)}> is closed.`);
    }
    if (this.#kind === 'document' && !hasRoot && !this.#elements.run) {
      const isEmpty = this.#mayDeclare && isBlank(cursor.text);
      cursor.fail('NO_ROOT', isEmpty ? 'The input is empty.' : 'The document has no root element.');
    }
  }
}
