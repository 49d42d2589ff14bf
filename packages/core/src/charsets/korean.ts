import type { ChunkDecoder } from './decoded-chunk.js';
import { withBadBytes } from './decoded-chunk.js';
import { decodeLatin1 } from './latin1.js';

let cachedTable: Uint16Array | undefined;

/** Windows code page 949. Node's `euc-kr` lacks its 8,822 added syllables and reads some as other text. */
export function createKoreanDecoder(): ChunkDecoder {
  cachedTable ??= buildTable();
  const table = cachedTable;
  let lead = 0;
  return (bytes, isLast) => {
    const codes = new Uint16Array(bytes.length + 1);
    let length = 0;
    for (const byte of bytes) {
      if (lead === 0 && byte >= 0x80) {
        lead = byte;
      } else {
        codes[length++] = lead === 0 ? byte : table[(lead << 8) | byte];
        lead = 0;
      }
    }
    if (isLast && lead !== 0) codes[length++] = 0xfffd;
    return withBadBytes(decodeLatin1(codes.subarray(0, length)));
  };
}

/** The added syllables are those that EUC-KR lacks, in Unicode order, on the byte pairs that it leaves free. */
function buildTable(): Uint16Array {
  const table = new Uint16Array(0x10000).fill(0xfffd);
  const eucKr = new TextDecoder('euc-kr');
  for (let lead = 0xa1; lead <= 0xfe; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      table[(lead << 8) | trail] = eucKr.decode(Uint8Array.of(lead, trail)).charCodeAt(0);
    }
  }
  table[0xa2e6] = 0x20ac;
  table[0xa2e7] = 0xae;
  const present = new Set(table);
  let pair = 0x8140;
  for (let syllable = 0xac00; syllable <= 0xd7a3; syllable++) {
    if (present.has(syllable)) continue;
    do pair++;
    while (!isFreePair(pair >> 8, pair & 0xff));
    table[pair] = syllable;
  }
  return table;
}

function isFreePair(lead: number, trail: number): boolean {
  const isLetter = (trail >= 0x41 && trail <= 0x5a) || (trail >= 0x61 && trail <= 0x7a);
  return isLetter || (trail >= 0x81 && trail <= (lead < 0xa1 ? 0xfe : 0xa0));
}
