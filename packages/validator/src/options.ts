import type { XmlReadOptions } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import { aString, READ_RULES, rule } from '@xml/core/internal/options';
import type { SchemaOptions } from '@xml/schema';
import { SCHEMA_RULES } from '@xml/schema/internal';
import type { XsdEngine } from './libxml2/engine.js';

export type Translations = Readonly<Record<string, string>>;

/** The options of `new XmlValidator`. The reading options apply to the documents, not to the schemas. */
export interface ValidatorOptions extends XmlReadOptions, SchemaOptions {
  /**
   * Where a document's relative hint starts, usually the document's own folder.
   * @defaultValue `schemaDir`
   */
  documentDir?: string;
  /** `libxml2Engine` or `libxmljs2Engine`, in place of our own. */
  engine?: XsdEngine;
}

export const VALIDATOR_RULES: Rules<ValidatorOptions> = {
  ...SCHEMA_RULES,
  documentDir: aString,
  engine: rule('an engine, such as libxml2Engine', (value) => typeof Object(value).compile === 'function'),
  ...READ_RULES,
};
