export interface DecodedChunk {
  /** The text so far. After a fault, the text up to it. */
  readonly text: string;
  readonly faulty: boolean;
}

/** Decodes one input, chunk by chunk. It carries a character that is cut in two over to the next chunk. */
export type ChunkDecoder = (bytes: Uint8Array, isLast: boolean) => DecodedChunk;

/** Ends the text at the first character that stands for a wrong byte. */
export function upToFault(text: string, fault = /\uFFFD/): DecodedChunk {
  const index = text.search(fault);
  return index < 0 ? { text, faulty: false } : { text: text.slice(0, index), faulty: true };
}
