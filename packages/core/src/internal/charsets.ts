// Bytes to text. For the other @xml packages.
export { ByteDecoder, checkFitsString, decodeBytes } from '../charsets/byte-decoder.js';
export { withBadBytes } from '../charsets/decoded-chunk.js';
export { createChunkDecoder, useExtraCharsets } from '../charsets/decoders.js';
export { detectCharset } from '../charsets/detect.js';
export { charsetName, isWideCharset } from '../charsets/labels.js';
export { decodeLatin1, encodeLatin1, toBase64 } from '../charsets/latin1.js';
