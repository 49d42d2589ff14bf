import type { ChunkDecoder } from './decoded-chunk.js';
import { withBadBytes } from './decoded-chunk.js';
import { createKoreanDecoder } from './korean.js';
import { decodeLatin1 } from './latin1.js';
import { createUtf8Decoder } from './utf8.js';

type DecoderFactory = (name: string) => ChunkDecoder | undefined;

const UNROTATED: Readonly<Record<string, string>> = { '\x1C': '\x1A', '\x7F': '\x1C', '\x1A': '\x7F' };

let extraCharsets: DecoderFactory | undefined;

/** Lets `@xml/document` lend its charset tables, which are too large for the decoder's bundle. */
export function useExtraCharsets(factory: DecoderFactory): void {
  extraCharsets = factory;
}

/** A strict decoder for a name from `charsetName`, or `undefined` if there is none. */
export function createChunkDecoder(name: string): ChunkDecoder | undefined {
  if (name === 'utf-8') return createUtf8Decoder();
  if (name === 'iso-8859-1') return (bytes) => ({ text: decodeLatin1(bytes), replaced: [] });
  if (name === 'us-ascii') return (bytes) => withBadBytes(decodeLatin1(bytes), /[\x80-\xFF]/g);
  // Node reads the Hong Kong additions to Big5 as private-use characters. On all else the two agree.
  const isBetterElsewhere = name.startsWith('big5');
  return (
    (isBetterElsewhere ? extraCharsets?.(name) : undefined) ?? platformDecoder(name) ?? extraCharsets?.(name)
  );
}

function platformDecoder(name: string): ChunkDecoder | undefined {
  const known = platformName(name);
  if (known === undefined) return undefined;
  if (known === 'euc-kr') return createKoreanDecoder();
  // GB18030 contains GBK, and Node's table for it is the more complete.
  const encoding = known === 'gbk' ? 'gb18030' : known;
  const strict = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  // Only a second, lenient decoder can tell where the bad bytes are.
  const lenient = new TextDecoder(encoding, { ignoreBOM: true });
  // The platform passes bytes that a code page leaves undefined as control or private-use characters.
  const undefinedByte = /^(?:windows-|big5)/.test(name) ? /[\x80-\x9F\uE000-\uF8FF\uFFFD]/g : undefined;
  // In Shift_JIS and IBM866, Node follows IBM and rotates the bytes 1A, 1C and 7F.
  const rotatesControls = new TextDecoder(encoding).decode(Uint8Array.of(0x7f)) === '\x1A';
  let hasFailed = false;

  return (bytes, isLast) => {
    // At a bad byte in a tiny chunk, even the lenient decoder throws.
    let text = '\uFFFD';
    try {
      // Without `stream`, Node 20 reads windows-1252 as ISO-8859-1.
      text = lenient.decode(bytes, { stream: true }) + (isLast ? lenient.decode() : '');
      if (rotatesControls) text = text.replace(/\p{Cc}/gu, (control) => UNROTATED[control] ?? control);
      // Node has Microsoft's character for F9FE under Hong Kong's label too.
      if (name === 'big5-hkscs') text = text.replaceAll('▓', '￭');
      strict.decode(bytes, { stream: true });
      if (isLast) strict.decode();
    } catch {
      hasFailed = true;
    }
    return hasFailed || undefinedByte ? withBadBytes(text, undefinedByte) : { text, replaced: [] };
  };
}

function platformName(name: string): string | undefined {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}
