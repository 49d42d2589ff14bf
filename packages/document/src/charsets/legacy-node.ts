import { useExtraCharsets, withBadBytes } from '@xml/core/internal/charsets';
import { concatBytes } from '@xml/core/internal/runtime';
import { loadIconv } from '../vendor/iconv-lite.lazy.cjs';
import type { TextEncoding } from './charset.js';

/** iconv-lite also knows `hex`, `base64` and others that are no charsets for XML. */
function isCharset(name: string): boolean {
  const iconv = loadIconv();
  if (!iconv.encodingExists(name) || /hex|base64|binary|utf-?7|cesu/.test(name)) return false;
  return name.startsWith('utf-32') || iconv.decode(Buffer.from('<?xml'), name) === '<?xml';
}

/** The one code that Node reads otherwise. Its reading stays, so that importing this changes no result. */
const BIG5_F9FE = { node: '▓', iconv: '￭' };

useExtraCharsets((name) => {
  if (!isCharset(name)) return undefined;
  const iconv = loadIconv();
  const decoder = iconv.getDecoder(name as Parameters<typeof iconv.getDecoder>[0], { stripBOM: false });
  return (bytes, isLast) => {
    const text = decoder.write(Buffer.from(bytes)) + ((isLast && decoder.end()) || '');
    return withBadBytes(name === 'big5' ? text.replaceAll(BIG5_F9FE.iconv, BIG5_F9FE.node) : text);
  };
});

/** Each has two codes in HKSCS. iconv-lite writes the one for compatibility, which others refuse. */
const HKSCS: Readonly<Record<string, number[]>> = {
  嘅: [0x9d, 0xef],
  廐: [0x9d, 0xfb],
  悤: [0xa0, 0xdc],
  猪: [0x99, 0x75],
};

export function legacyEncoding(name: string): TextEncoding | undefined {
  if (!isCharset(name)) return undefined;
  const encode = (text: string) => new Uint8Array(loadIconv().encode(text, name, { addBOM: false }));
  if (name === 'big5') return (text) => encode(text.replaceAll(BIG5_F9FE.node, BIG5_F9FE.iconv));
  if (!name.includes('hkscs')) return encode;
  return (text) =>
    concatBytes(
      text
        .split(/([嘅廐悤猪])/)
        .map((part, index) => (index % 2 ? Uint8Array.from(HKSCS[part]) : encode(part))),
    );
}
