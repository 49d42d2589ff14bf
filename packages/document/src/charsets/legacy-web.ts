import { createChunkDecoder } from '@xml/core/internal/charsets';
import type { TextEncoding } from './charset.js';

/** iconv-lite needs Node's `Buffer`. Elsewhere, the platform's decoder is turned around. */
export function legacyEncoding(name: string): TextEncoding | undefined {
  if (!createChunkDecoder(name) || name.startsWith('iso-2022')) return undefined;
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const decoded = createChunkDecoder(name)?.(Uint8Array.from(bytes), true);
    if (!decoded || decoded.replaced.length > 0) return false;
    if (!table.has(decoded.text)) table.set(decoded.text, bytes);
    return true;
  };
  for (let lead = 0; lead <= 0xff; lead++) {
    if (learn(lead)) continue;
    for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return (text) => Uint8Array.from([...text].flatMap((character) => table.get(character) ?? []));
}
