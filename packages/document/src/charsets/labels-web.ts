import { createChunkDecoder } from '@xml/core/internal/charsets';

export const isLegacyCharset = (name: string): boolean =>
  createChunkDecoder(name) !== undefined && !name.startsWith('iso-2022');
