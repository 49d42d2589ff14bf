import { withPlace, XmlException } from '../errors/exception.js';
import { MAX_STRING_LENGTH, tooLong } from '../options/read-options.js';
import { placeAtEnd } from '../reader/line-counter.js';
import { concatBytes } from '../runtime/objects.js';
import type { ChunkDecoder, DecodedChunk } from './decoded-chunk.js';
import { createChunkDecoder } from './decoders.js';
import { detectCharset, GREATER_THAN, HEAD_LENGTH } from './detect.js';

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

  constructor(override?: string) {
    this.#override = override;
  }

  decode(bytes: Uint8Array, isLast: boolean): DecodedChunk {
    if (this.#decode) return this.#decode(bytes, isLast);
    this.#headLength += bytes.length;
    const isEnough =
      this.#headLength >= HEAD_LENGTH || (this.#headLength >= 4 && bytes.includes(GREATER_THAN));
    if (!isEnough && !isLast) {
      // A copy, since the caller may fill its buffer again.
      this.#head.push(Uint8Array.from(bytes));
      return { text: '', faulty: false };
    }
    const head = concatBytes([...this.#head, bytes]);
    this.#head = [];
    const { label, name } = detectCharset(head, this.#override);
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
): { text: string; encoding: string; charset: string } {
  checkFitsString(bytes.length);
  const decoder = new ByteDecoder(override);
  const { text, faulty } = decoder.decode(bytes, true);
  if (faulty) throw withPlace(decoder.fault(), placeAtEnd(text));
  return { text, encoding: decoder.encoding, charset: decoder.charset };
}
