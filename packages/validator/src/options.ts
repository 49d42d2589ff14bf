import type { XmlReadOptions } from '@xml/core';
import { aString, either, isBytes, READ_RULES, type Rules, recordOf, rule } from '@xml/core/internal';
import type { XsdEngine } from './engines/engine.js';

export type Translations = Readonly<Record<string, string>>;

/** The reading options apply to the documents being validated, not to the schemas. */
export interface ValidatorOptions extends XmlReadOptions {
  /** Local paths (or keys of `files`) for the URLs or namespaces that schemas and documents name. */
  catalog?: Readonly<Record<string, string>>;
  /** Schemas in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Where relative paths start, and all that a document's own hint may reach. Default: the working directory. */
  schemaDir?: string;
  /** Where a document's relative hint starts, usually the document's own folder. Default: `schemaDir`. */
  documentDir?: string;
  /** Default: libxml2-wasm. */
  engine?: XsdEngine;
}

export const VALIDATOR_RULES: Rules<ValidatorOptions> = {
  catalog: recordOf(aString),
  files: recordOf(either(aString, rule('a Uint8Array', isBytes))),
  schemaDir: aString,
  documentDir: aString,
  engine: rule('an engine, such as libxmljs2Engine', (value) => typeof Object(value).compile === 'function'),
  ...READ_RULES,
};
