import { XmlException, type XmlIssue } from '../errors/exception.js';
import type { DocumentRun } from '../reader/document-run.js';
import { isPlainObject } from '../runtime/objects.js';
import {
  aBoolean,
  aFunction,
  aString,
  checkOptions,
  either,
  oneOf,
  type Rule,
  type Rules,
  recordOf,
  rule,
} from './rules.js';

/** Bounds on the work that a document can cause. Past one, the error is `LIMIT_EXCEEDED`. */
export interface XmlLimits {
  /**
   * How deep elements may nest.
   * @defaultValue 1,000
   */
  maxDepth?: number;
  /**
   * How many characters the DTD's entities and attribute defaults may add in all.
   * @defaultValue 1,000,000, or ten times the input read so far if that is more
   */
  maxEntityExpansion?: number;
  /**
   * How deep entities may refer to other entities, up to 200.
   * @defaultValue 40
   */
  maxEntityDepth?: number;
  /**
   * How many errors a validation lists. One more entry then says that there were others.
   * @defaultValue 100,000
   */
  maxErrors?: number;
}

/** The options that every function which reads XML takes. */
export interface XmlReadOptions {
  /**
   * The charset of bytes. It overrides the XML declaration, but not a BOM.
   * @defaultValue detected
   */
  encoding?: string;
  /** Plain text for entities that the document does not define, such as `{ nbsp: '\u00A0' }`. */
  entities?: Readonly<Record<string, string>>;
  /**
   * `'skip'` drops a reference to an undeclared entity if part of the DTD is unread.
   * @defaultValue `'error'`
   */
  unknownEntities?: 'error' | 'skip';
  /**
   * Tolerates an undeclared prefix, a bare `&`, an unknown entity, control characters, surrogate references,
   * bad bytes, and a server's text before or after the root. A function is called with each repair and its
   * place.
   * @defaultValue false
   */
  repair?: boolean | ((repair: XmlIssue) => void);
  /** Bounds on nesting and on entity expansion. */
  limits?: XmlLimits;
}

/** What the packages can ask of the reader besides. */
export interface ReaderOptions extends XmlReadOptions {
  readonly run?: DocumentRun;
  /** For work on the text itself: a reference to an entity of an unread DTD is read as it is written. */
  readonly keepsUnknownEntities?: boolean;
  /** A repaired prefix gets no `xmlns` attribute. */
  readonly leavesUndeclared?: boolean;
}

/** For reading a document a second time, without telling of its repairs again. */
export function withSilentRepairs<Options extends XmlReadOptions>(options: Options): Options {
  return options.repair ? { ...options, repair: true } : options;
}

/** V8's. */
export const MAX_STRING_LENGTH = 2 ** 29 - 24;

export const DEFAULT_LIMITS = {
  maxDepth: 1000,
  maxEntityExpansion: 1_000_000,
  maxEntityDepth: 40,
  maxErrors: 100_000,
} as const;

const aLimit = rule('a whole number or Infinity', (value) => value === Infinity || isCount(value));

const LIMIT_RULES: Rules<XmlLimits> = {
  maxDepth: aLimit,
  maxEntityExpansion: aLimit,
  // Entities expand by recursion, so this one has a ceiling.
  maxEntityDepth: rule('a whole number up to 200', (value) => isCount(value) && value <= 200),
  maxErrors: aLimit,
};

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

export const someLimits: Rule = rule(
  'an object',
  (value) => isPlainObject(value) && Boolean(checkOptions<XmlLimits>(value, LIMIT_RULES, 'limits.')),
);

export const READ_RULES: Rules<XmlReadOptions> = {
  encoding: aString,
  entities: recordOf(aString),
  unknownEntities: oneOf('error', 'skip'),
  repair: either(aBoolean, aFunction),
  limits: someLimits,
};

export function limitExceeded(what: string, option: keyof XmlLimits): XmlException {
  return new XmlException('LIMIT_EXCEEDED', `${what}. Raise limits.${option} if you trust this input.`);
}

export function tooDeep(maxDepth: number): XmlException {
  return limitExceeded(`Elements nest deeper than ${maxDepth} levels`, 'maxDepth');
}

export function tooLong(what: string, advice = ''): XmlException {
  return new XmlException('LIMIT_EXCEEDED', `${what} is over 512 MB, more than a string can hold.${advice}`);
}

/** The engine's own refusal of a string or of a recursion, as our error. Other errors pass unchanged. */
export function asLimit(error: unknown): unknown {
  if (!(error instanceof RangeError)) return error;
  if (/string length/i.test(error.message)) return tooLong('The text');
  if (!/call stack/i.test(error.message)) return error;
  return new XmlException('LIMIT_EXCEEDED', 'The data nests too deep for the call stack.', { cause: error });
}
