import type { XmlIssue } from '@xml/core';
import {
  EXAMPLE_JSON,
  EXAMPLE_RULES,
  EXAMPLE_SCHEMA,
  EXAMPLE_STYLESHEET,
  EXAMPLE_WSDL,
  EXAMPLE_XML,
  EXAMPLE_XPATH,
} from './example.js';
import type { FileSet } from './file-sets.js';
import type { Language } from './highlighting.js';
import { EXAMPLE_ROOT, EXAMPLE_SIGNED } from './signed-example.js';

export const INITIAL = {
  xml: EXAMPLE_XML,
  json: EXAMPLE_JSON,
  signed: EXAMPLE_SIGNED,
  roots: EXAMPLE_ROOT,
  schema: { 'order.xsd': EXAMPLE_SCHEMA } as FileSet,
  rules: { 'order.sch': EXAMPLE_RULES } as FileSet,
  stylesheet: { 'order.xsl': EXAMPLE_STYLESHEET } as FileSet,
  wsdl: { 'stock.wsdl': EXAMPLE_WSDL } as FileSet,
  xpath: EXAMPLE_XPATH,
  arrays: '',
  root: '',
  guessTypes: false,
  stripNamespaces: false,
  mergeAttributes: false,
  trim: false,
  lossless: false,
  repair: false,
  compact: false,
  nil: false,
  latin1: false,
  exclusive: false,
  withComments: false,
  xpath2: false,
  fromWsdl: false,
  trustEmbeddedKey: false,
  allowSha1: false,
  allowXPath: false,
};

export type Settings = typeof INITIAL;

/** The editors of one text, and those of a set of files. */
export type TextSource = 'xml' | 'json' | 'signed' | 'roots';
export type SetSource = 'schema' | 'rules' | 'stylesheet' | 'wsdl';
export type Source = TextSource | SetSource;

export const isSet = (source: Source): source is SetSource => typeof INITIAL[source] !== 'string';

export interface Issue extends Omit<XmlIssue, 'code'> {
  readonly id?: string;
  readonly isIn?: Source;
  readonly isWarning?: boolean;
}

export interface Outcome {
  readonly text: string;
  readonly language?: Language;
  /** Whether the text is also shown as a page. */
  readonly isHtml?: boolean;
  readonly issues: readonly Issue[];
}

export interface Tool {
  run(settings: Settings): Partial<Outcome> | Promise<Partial<Outcome>>;
  /** What an app would write for the same result. */
  code(settings: Settings): string;
  /** The editor that an error's line is in. Default: the XML. */
  sourceOf?(error: XmlIssue, settings: Settings): Source | undefined;
}
