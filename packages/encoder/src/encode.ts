import { checkArgument } from '@xml/core/internal';
import type { XmlDocument } from '@xml/document';
import { documentFromWritten, portableText } from '@xml/document/internal';
import { DataWalker } from './data-walker.js';
import {
  aNamespace,
  checkEncodeOptions,
  type EncodeOptions,
  encodingOf,
  type XmlNamespace,
} from './options.js';
import { invalidValue } from './values.js';
import { forVersion } from './version.js';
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

/** The text of `new XmlEncoder(options).encode(data).saveXml()`, with no document. */
export function stringify(data: unknown, options?: EncodeOptions): string {
  const checked = checkEncodeOptions(options);
  return portableText(write(new DataWalker(data, checked), checked), encodingOf(checked));
}

export function writeDocument(walker: Walker, options: EncodeOptions): XmlDocument {
  return documentFromWritten(write(walker, options), encodingOf(options), options.limits);
}

function write(walker: Walker, options: EncodeOptions): string {
  try {
    if (walker.run() === 'waiting')
      throw walker.placed(invalidValue('Only encodeStream can write an async list.'));
  } finally {
    for (const iterator of walker.openIterators()) iterator.return?.();
  }
  return forVersion(walker.writer.take(), options);
}
