import { concatBytes } from '../runtime/objects.js';
import type { ChunkDecoder } from './decoded-chunk.js';

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Cuts chunks at whole characters itself, because `stream: true` turns off Node's fast decoder. */
export function createUtf8Decoder(): ChunkDecoder {
  let carried: Uint8Array = new Uint8Array();
  return (chunk, isLast) => {
    const bytes = carried.length > 0 ? concatBytes([carried, chunk]) : chunk;
    const end = isLast ? bytes.length : wholeLength(bytes);
    carried = Uint8Array.from(bytes.subarray(end));
    const text = decoder.decode(bytes.subarray(0, end));
    const fault = firstFault(text, bytes);
    return fault < 0 ? { text, faulty: false } : { text: text.slice(0, fault), faulty: true };
  };
}

function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const width = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return width > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** The index of the first U+FFFD that the bytes do not really spell. */
function firstFault(text: string, bytes: Uint8Array): number {
  let offset = 0;
  let from = 0;
  for (let index = text.indexOf('\uFFFD'); index >= 0; index = text.indexOf('\uFFFD', index + 1)) {
    offset += new TextEncoder().encode(text.slice(from, index)).length;
    from = index;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) return index;
  }
  return -1;
}
