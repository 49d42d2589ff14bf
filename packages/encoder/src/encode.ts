import { checkArgument } from '@xml/core/internal/options';
import type { XmlDocument } from '@xml/document';
import { documentFromWritten } from '@xml/document/internal';
import { DataWalker } from './data-walker.js';
import {
  aNamespace,
  checkEncodeOptions,
  type EncodeOptions,
  encodingOf,
  type XmlNamespace,
} from './options.js';
import { writeText } from './stringify.js';
import type { Walker } from './walker.js';

/**
 * Turns plain data into an `XmlDocument`, which you can save in its charset, query, edit or sign.
 *
 * @example
 * ```ts
 * new XmlEncoder({ encoding: 'ISO-8859-1' }).encode({ city: 'Ñuñoa' }).toBytes();
 * ```
 */
export class XmlEncoder {
  readonly #options: EncodeOptions;

  /**
   * Checks and keeps the options.
   *
   * @param options - The charset, the indentation, and a root to put around the data.
   * @throws `XmlException` with `INVALID_OPTION` or `UNSUPPORTED_ENCODING`.
   */
  constructor(options?: EncodeOptions) {
    this.#options = checkEncodeOptions(options);
  }

  /**
   * Returns the document for the data. It throws as `stringify` does.
   *
   * @param data - An object whose one key is the root element.
   * @param namespace - `[uri, prefix]` puts every unprefixed element in that namespace.
   */
  encode(data: unknown, namespace?: XmlNamespace | null): XmlDocument {
    if (namespace !== undefined && namespace !== null) checkArgument('The namespace', namespace, aNamespace);
    return writeDocument(new DataWalker(data, this.#options, namespace ?? undefined), this.#options);
  }
}

export function writeDocument(walker: Walker, options: EncodeOptions): XmlDocument {
  return documentFromWritten(writeText(walker, options), encodingOf(options), options.limits);
}
