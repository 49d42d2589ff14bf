import { withPlace, XmlException } from '../errors/exception.js';
import type { XmlReadOptions } from '../options/read-options.js';
import { MAX_STRING_LENGTH, tooLong } from '../options/read-options.js';
import { LineCounter, placeAtEnd } from '../reader/line-counter.js';
import { Repairs } from '../reader/repairs.js';
import { strayTextLength } from '../reader/stray-text.js';
import { concatBytes } from '../runtime/objects.js';
import type { ChunkDecoder, DecodedChunk } from './decoded-chunk.js';
import { createChunkDecoder } from './decoders.js';
import { detectCharset, GREATER_THAN, HEAD_LENGTH } from './detect.js';
import { decodeLatin1 } from './latin1.js';

const NOTHING_YET: DecodedChunk = { text: '', replaced: [] };

/** Turns a document's bytes into text, chunk by chunk, once it has seen enough to know their charset. */
export class ByteDecoder {
  /** The charset's label, known from the first text on. */
  encoding = 'UTF-8';
  /** Its name, which tells the byte order too. */
  charset = 'utf-8';
  readonly #override: string | undefined;
  #decode: ChunkDecoder | undefined;
  #head: Uint8Array[] = [];
  #headLength = 0;
  readonly #repairs: Repairs;
  readonly #lines = new LineCounter();
  #lastLength = 0;
  #badIndex = 0;

  constructor(override?: string, repair: XmlReadOptions['repair'] = false) {
    this.#override = override;
    this.#repairs = new Repairs(repair, () => this.#lines.placeAt(this.#badIndex));
  }

  get hasRepaired(): boolean {
    return this.#repairs.hasRepaired;
  }

  /** If the result is `faulty`, its text ends before the first bad byte. */
  decode(bytes: Uint8Array, isLast: boolean): { text: string; faulty: boolean } {
    const { text, replaced } = this.#decodeChunk(bytes, isLast);
    if (!this.#repairs.isOn) return { text: text.slice(0, replaced[0]), faulty: replaced.length > 0 };
    this.#lines.slide(this.#lastLength, text);
    this.#lastLength = text.length;
    for (this.#badIndex of replaced)
      this.#repairs.report('INVALID_BYTES', `A byte that is not ${this.encoding} is read as U+FFFD.`);
    return { text, faulty: false };
  }

  #decodeChunk(bytes: Uint8Array, isLast: boolean): DecodedChunk {
    if (this.#decode) return this.#decode(bytes, isLast);
    this.#headLength += bytes.length;
    // A copy, since the caller may fill its buffer again.
    this.#head.push(this.#headLength >= HEAD_LENGTH || isLast ? bytes : Uint8Array.from(bytes));
    const isAll = isLast || this.#headLength >= HEAD_LENGTH;
    if (!isAll && (this.#headLength < 4 || !bytes.includes(GREATER_THAN))) return NOTHING_YET;
    const head = concatBytes(this.#head);
    const start = this.#repairs.isOn
      ? strayTextLength(decodeLatin1(head.subarray(0, HEAD_LENGTH)), isAll)
      : 0;
    if (start === undefined) return NOTHING_YET;
    this.#head = [];
    const { label, name } = detectCharset(head.subarray(start), this.#override);
    this.encoding = label;
    this.charset = name;
    this.#decode = createChunkDecoder(name);
    if (this.#decode) return this.#decode(head, isLast);
    throw new XmlException(
      'UNSUPPORTED_ENCODING',
      `The encoding "${label}" is not supported. If the label is wrong, set the "encoding" option. On Node, importing @xml/document adds rarer charsets.`,
      this.#override === undefined ? { line: 1, column: 1 } : {},
    );
  }

  /** The error for a chunk that came back faulty. */
  fault(): XmlException {
    return new XmlException(
      'INVALID_BYTES',
      `The bytes here are not valid ${this.encoding}. If the file is in another charset, name it in the "encoding" option, such as windows-1252.`,
    );
  }
}

export function checkFitsString(byteLength: number): void {
  if (byteLength > MAX_STRING_LENGTH) throw tooLong('The input', ' Read it with decodeStream.');
}

/** Decodes a whole file. A byte-order mark stays, as U+FEFF. */
export function decodeBytes(
  bytes: Uint8Array,
  override?: string,
  repair?: XmlReadOptions['repair'],
): { text: string; encoding: string; charset: string } {
  checkFitsString(bytes.length);
  const decoder = new ByteDecoder(override, repair);
  const { text, faulty } = decoder.decode(bytes, true);
  if (faulty) throw withPlace(decoder.fault(), placeAtEnd(text));
  return { text, encoding: decoder.encoding, charset: decoder.charset };
}
