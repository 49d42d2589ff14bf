import { portableText } from '@xml/document/internal/text';
import { DataWalker } from './data-walker.js';
import type { EncodeOptions } from './options.js';
import { checkEncodeOptions, encodingOf } from './options.js';
import { invalidValue } from './values.js';
import { forVersion } from './version.js';
import type { Walker } from './walker.js';

/**
 * Turns plain data into XML text. All text is escaped, and the result is always well-formed.
 *
 * @param data - An object whose one key is the root element. A list repeats its key, `'@attributes'` holds
 * attributes, and `null` writes nothing.
 * @param options - By default it writes a UTF-8 declaration and indents by two spaces.
 * @throws `XmlException` with `INVALID_NAME`, `INVALID_VALUE`, `INVALID_CHARACTER`, `UNBOUND_PREFIX`,
 * `MULTIPLE_ROOTS` or `CIRCULAR_DATA`, and the path in the data.
 * @example
 * ```ts
 * stringify({ order: { '@attributes': { id: 7 }, item: ['pen', 'ink'] } });
 * ```
 */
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
