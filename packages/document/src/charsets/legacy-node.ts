import { upToFault, useExtraCharsets } from '@xml/core/internal';
import iconv from 'iconv-lite';
import type { TextEncoding } from './charset.js';

/** iconv-lite also knows `hex`, `base64` and others that are no charsets for XML. */
function isCharset(name: string): boolean {
  if (!iconv.encodingExists(name) || /hex|base64|binary|utf-?7|cesu/.test(name)) return false;
  return name.startsWith('utf-32') || iconv.decode(Buffer.from('<?xml'), name) === '<?xml';
}

useExtraCharsets((name) => {
  if (!isCharset(name)) return undefined;
  const decoder = iconv.getDecoder(name as iconv.Encoding, { stripBOM: false });
  return (bytes, isLast) => upToFault(decoder.write(Buffer.from(bytes)) + ((isLast && decoder.end()) || ''));
});

export function legacyEncoding(name: string): TextEncoding | undefined {
  return isCharset(name) ? (text) => new Uint8Array(iconv.encode(text, name, { addBOM: false })) : undefined;
}
