import { portableText } from '@xml/document/internal/text';
import { DataWalker } from './data-walker.js';
import type { EncodeOptions } from './options.js';
import { checkEncodeOptions, encodingOf } from './options.js';
import { invalidValue } from './values.js';
import { forVersion } from './version.js';
import type { Walker } from './walker.js';

/** The text of `new XmlEncoder(options).encode(data).saveXml()`, with no document. */
export function stringify(data: unknown, options?: EncodeOptions): string {
  const checked = checkEncodeOptions(options);
  return portableText(writeText(new DataWalker(data, checked), checked), encodingOf(checked));
}

export function writeText(walker: Walker, options: EncodeOptions): string {
  try {
    if (walker.run() === 'waiting')
      throw walker.placed(invalidValue('Only encodeStream can write an async list.'));
  } finally {
    for (const iterator of walker.openIterators()) iterator.return?.();
  }
  return forVersion(walker.writer.take(), options);
}
