import { withCharacterReferences } from '@xml/document/internal/text';
import type { EncodeOptions } from './options.js';

const SPECIAL_IN_1_1 = /[\x7F-\x9F\u2028]/;

/** An XML 1.1 reader refuses these characters, or takes them for line ends, unless they are references. */
export function forVersion(xml: string, { version }: EncodeOptions): string {
  if (version !== '1.1') return xml;
  return withCharacterReferences(xml, { holds: (character) => !SPECIAL_IN_1_1.test(character) }, 'XML 1.1');
}
