import { ByteDecoder } from '../charsets/byte-decoder.js';
import { HEAD_LENGTH } from '../charsets/detect.js';
import type { XmlException } from '../errors/exception.js';
import { withPlace, type XmlPlace } from '../errors/exception.js';
import { IGNORE_EVENTS, type XmlHandler } from '../handler.js';
import { asLimit, MAX_STRING_LENGTH, type ReaderOptions, tooLong } from '../options/read-options.js';
import { keepShapes } from '../runtime/keep-shapes.js';
import { detached } from '../runtime/strings.js';
import type { NamespaceScope } from '../syntax/namespaces.js';
import { ElementStack } from './element-stack.js';
import { excerptAt, LineCounter, normalizeLineEnds, type Position } from './line-counter.js';
import { Repairs } from './repairs.js';
import { Scanner } from './scanner.js';
import { strayTextLength } from './stray-text.js';

/** How often an unfinished token may be searched again, as a multiple of its length. */
const RESCAN_ALLOWANCE = 16;

/** Reads one document, in chunks cut anywhere, and reports it to a handler. Faults get their place here. */
export class XmlReader {
  readonly #elements: ElementStack;
  readonly #scanner: Scanner;
  readonly #lines = new LineCounter();
  readonly #options: ReaderOptions;
  /** Only `repair` looks for a server's text around the root. */
  #stray: 'before' | 'none' | 'after';
  #bytes: ByteDecoder | undefined;
  /** Text that has come and is not read yet. */
  #pending = '';
  /** How much was pending after the last scan, and how much has been scanned in vain since any progress. */
  #stalledLength = 0;
  #rescanned = 0;
  #endsInCarriageReturn = false;

  /** With `fragmentScope`, the input is the content of an element that has those namespaces. */
  constructor(
    handler: XmlHandler,
    options: ReaderOptions = { repair: false },
    fragmentScope?: NamespaceScope,
  ) {
    const repairs = new Repairs(!fragmentScope && options.repair, () => this.placeLater()());
    this.#elements = new ElementStack(handler, options, repairs, fragmentScope);
    this.#scanner = new Scanner(this.#elements, fragmentScope ? 'fragment' : 'document');
    this.#options = options;
    this.#stray = repairs.isOn ? 'before' : 'none';
  }

  /** Where the tag that the handler is being told of starts. Inside an entity, where the reference does. */
  get position(): Position {
    return this.#lines.positionAt(this.#scanner.cursor.at);
  }

  /** The same as an offset in the text, without a byte-order mark and with one character for each line end. */
  get offset(): number {
    return this.#lines.passed + this.#scanner.cursor.at;
  }

  /** The same place with its excerpt, which is cut out only if the function is called. */
  placeLater(): () => XmlPlace {
    const { position } = this;
    const { text, at } = this.#scanner.cursor;
    return () => ({ ...position, excerpt: detached(excerptAt(text, at) ?? '') });
  }

  /** Whether what the handler is being told of comes from an entity. */
  get isInEntity(): boolean {
    return this.#elements.entities.isExpanding;
  }

  /** Whether `entities`, `unknownEntities` or `repair` was needed to read the document. */
  get neededOptions(): boolean {
    const { entities } = this.#elements;
    return entities.neededOptions || entities.repairs.hasRepaired || this.#bytes?.hasRepaired === true;
  }

  write(chunk: string | Uint8Array): void {
    const text = this.#append(chunk, false);
    const { length } = this.#pending;
    // Rationing the retries keeps one huge token, split over many chunks, linear.
    const mayHaveEnded = this.#rescanned <= length * RESCAN_ALLOWANCE && text.includes('>');
    if (mayHaveEnded || length > 2 * this.#stalledLength) this.#scan(false);
  }

  end(chunk: string | Uint8Array = this.#bytes ? new Uint8Array() : ''): void {
    this.#append(chunk, true);
    this.#scan(true);
  }

  /** Reads what is complete, for when the input breaks off. */
  flush(): void {
    this.#scan(false);
  }

  #append(chunk: string | Uint8Array, isLast: boolean): string {
    if (typeof chunk === 'string') return this.#appendText(chunk);
    this.#bytes ??= new ByteDecoder(this.#options.encoding, this.#options.repair);
    const { text, faulty } = this.#bytes.decode(chunk, isLast);
    this.#appendText(text);
    if (!faulty) return text;
    this.flush();
    throw withPlace(this.#bytes.fault(), this.#lines.placeAt(this.#scanner.cursor.text.length));
  }

  #appendText(text: string): string {
    if (text === '') return text;
    if (this.#pending.length + text.length > MAX_STRING_LENGTH)
      throw withPlace(tooLong('One text or tag'), this.position);
    const { entities } = this.#elements;
    const lineFeed = this.#endsInCarriageReturn ? '\n' : '';
    const skipped = entities.inputLength === 0 ? '\uFEFF' : lineFeed;
    entities.inputLength += text.length;
    this.#endsInCarriageReturn = text.endsWith('\r');
    this.#pending += normalizeLineEnds(text[0] === skipped ? text.slice(1) : text);
    return text;
  }

  #scan(isLast: boolean): void {
    const { cursor } = this.#scanner;
    if (this.#stray === 'before' && !this.#dropTextBefore(isLast)) return;
    const text = this.#pending;
    this.#lines.slide(cursor.at, text);
    try {
      if (this.#stray === 'after') this.#dropTextAfter(text, 0);
      else this.#scanDocument(text, isLast);
    } catch (error) {
      throw withPlace(asLimit(error), this.#lines.placeAt(cursor.at));
    }
    this.#pending = text.slice(cursor.at);
    this.#stalledLength = this.#pending.length;
    this.#rescanned = cursor.at > 0 ? 0 : this.#rescanned + text.length;
  }

  #scanDocument(text: string, isLast: boolean): void {
    try {
      this.#scanner.scan(text, isLast);
    } catch (error) {
      const { hasRoot, names, run, entities } = this.#elements;
      const { cursor } = this.#scanner;
      const isText = (error as XmlException).code === 'TEXT_OUTSIDE_ROOT' || cursor.sees('<br />');
      if (!entities.repairs.isOn || !hasRoot || names.length > 0 || run || !isText) throw error;
      this.#reportStrayText('after');
      this.#stray = 'after';
      this.#dropTextAfter(text, cursor.at);
    }
  }

  /** Returns false if it is too early to tell. */
  #dropTextBefore(isLast: boolean): boolean {
    const text = this.#pending;
    const length = strayTextLength(text.slice(0, HEAD_LENGTH), isLast || text.length >= HEAD_LENGTH);
    if (length === undefined) return false;
    this.#stray = 'none';
    this.#lines.slide(0, text);
    if (length > 0) this.#reportStrayText('before');
    this.#scanner.cursor.at = length;
    this.#pending = text.slice(length);
    return true;
  }

  #dropTextAfter(text: string, from: number): void {
    const { cursor } = this.#scanner;
    const opener = `<${this.#elements.rootName}`;
    for (const { 0: tag, index } of text.slice(from).matchAll(/<[^\s<>/]+(?=[\s>/])/g)) {
      if (tag === opener || tag === '<?xml')
        cursor.fail('MULTIPLE_ROOTS', 'A second document starts here.', from + index);
    }
    // The next chunk may complete a tag.
    cursor.at = Math.max(from, text.length - opener.length - '<?xml'.length);
  }

  #reportStrayText(side: string): void {
    const { repairs } = this.#elements.entities;
    repairs.report('TEXT_OUTSIDE_ROOT', `The text ${side} the root is dropped.`);
  }
}

keepShapes(new XmlReader(IGNORE_EVENTS));
