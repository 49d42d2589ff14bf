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

/** Turns plain data into XML documents. */
export class XmlEncoder {
  readonly #options: EncodeOptions;

  constructor(options?: EncodeOptions) {
    this.#options = checkEncodeOptions(options);
  }

  encode(data: unknown, namespace?: XmlNamespace | null): XmlDocument {
    if (namespace !== undefined && namespace !== null) checkArgument('The namespace', namespace, aNamespace);
    return writeDocument(new DataWalker(data, this.#options, namespace ?? undefined), this.#options);
  }
}

export function writeDocument(walker: Walker, options: EncodeOptions): XmlDocument {
  return documentFromWritten(writeText(walker, options), encodingOf(options), options.limits);
}
