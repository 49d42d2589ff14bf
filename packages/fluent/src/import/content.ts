import type { XmlReadOptions, XmlSource } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import { anObject, checkOptions, READ_RULES, rule, withSilentRepairs } from '@xml/core/internal/options';
import { isPlainObject } from '@xml/core/internal/runtime';
import { type DecodeOptions, decode } from '@xml/decoder';
import { asElement, type XmlElement } from './element.js';

/** The decoder's options that leave the shape of elements as the chain expects it. */
export type ImportOptions = XmlReadOptions &
  Pick<DecodeOptions, 'arrays' | 'objects' | 'types' | 'namespaces' | 'trim'>;

export interface Content {
  readonly root: XmlElement;
  readonly rootName: string;
  readonly file?: string;
}

const checkedByDecoder = rule(anObject.expected, () => true);

const RULES: Rules<ImportOptions> = {
  arrays: checkedByDecoder,
  objects: checkedByDecoder,
  types: checkedByDecoder,
  namespaces: checkedByDecoder,
  trim: checkedByDecoder,
  ...READ_RULES,
};

/** Decodes at once, so that bad XML fails early. Steps change what they get, so each call gives a new copy. */
export function openContent(
  source: XmlSource,
  given: ImportOptions | undefined,
  file?: string,
): () => Content {
  const options = checkOptions(given, RULES);
  const read = (reading: ImportOptions): Content => {
    let rootName = '';
    const reviver = (value: unknown, name: string) => {
      rootName = name;
      return isPlainObject(value) ? asElement(value) : value;
    };
    return { root: decode<XmlElement>(source, { ...reading, root: false, reviver }), rootName, file };
  };
  let unused: Content | undefined = read(options);
  return () => {
    const content = unused ?? read(withSilentRepairs(options));
    unused = undefined;
    return content;
  };
}
