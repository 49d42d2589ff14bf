import { concatBytes } from '../runtime/objects.js';
import type { ChunkDecoder } from './decoded-chunk.js';
import { withBadBytes } from './decoded-chunk.js';
import { decodeLatin1, encodeLatin1 } from './latin1.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Cuts chunks at whole characters itself, because `stream: true` turns off Node's fast decoder. */
export function createUtf8Decoder(): ChunkDecoder {
  let carried: Uint8Array = new Uint8Array();
  return (chunk, isLast) => {
    const bytes = carried.length > 0 ? concatBytes([carried, chunk]) : chunk;
    const end = isLast ? bytes.length : wholeLength(bytes);
    carried = Uint8Array.from(bytes.subarray(end));
    const text = decoder.decode(bytes.subarray(0, end));
    return { text, replaced: replacedIn(text, bytes.subarray(0, end)) };
  };
}

function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const width = Math.clz32(~byte << 24);
    return width > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The indexes of each U+FFFD that the bytes do not really hold. */
function replacedIn(text: string, bytes: Uint8Array): number[] {
  const replaced: number[] = [];
  if (!text.includes('\uFFFD')) return replaced;
  let offset = 0;
  // A real one is a whole character, so the pieces between them decode on their own.
  for (const piece of decodeLatin1(bytes).split('\xEF\xBF\xBD')) {
    const decoded = withBadBytes(decoder.decode(encodeLatin1(piece)));
    for (const index of decoded.replaced) replaced.push(offset + index);
    offset += decoded.text.length + 1;
  }
  return replaced;
}
