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

/** Turns plain data into XML documents. */
export class XmlEncoder {
  readonly #options: EncodeOptions;

  constructor(options?: EncodeOptions) {
    this.#options = checkEncodeOptions(options);
  }

  encode(data: unknown, namespace?: XmlNamespace | null): XmlDocument {
    if (namespace !== undefined && namespace !== null) checkArgument('The namespace', namespace, aNamespace);
    const options = this.#options;
    return documentFromWritten(
      write(data, options, namespace ?? undefined),
      encodingOf(options),
      options.limits,
    );
  }
}

/** The text of `new XmlEncoder(options).encode(data).saveXml()`, with no document. */
export function stringify(data: unknown, options?: EncodeOptions): string {
  const checked = checkEncodeOptions(options);
  return portableText(write(data, checked), encodingOf(checked));
}

function write(data: unknown, options: EncodeOptions, namespace?: XmlNamespace): string {
  const walker = new DataWalker(data, options, namespace);
  try {
    if (walker.run() === 'waiting')
      throw walker.placed(invalidValue('Only encodeStream can write an async list.'));
  } finally {
    for (const iterator of walker.openIterators()) iterator.return?.();
  }
  return forVersion(walker.writer.take(), options);
}
