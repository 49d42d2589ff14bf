export interface DecodedChunk {
  /** With U+FFFD for each bad byte. */
  readonly text: string;
  /** The indexes of those in the text. */
  readonly replaced: readonly number[];
}

/** Decodes one input, chunk by chunk. It carries a character that is cut in two over to the next chunk. */
export type ChunkDecoder = (bytes: Uint8Array, isLast: boolean) => DecodedChunk;

/** `bad` matches the characters that stand for bad bytes. */
export function withBadBytes(decoded: string, bad = /\uFFFD/g): DecodedChunk {
  const replaced: number[] = [];
  const text = decoded.replace(bad, (_, index) => {
    replaced.push(index);
    return '\uFFFD';
  });
  return { text, replaced };
}
