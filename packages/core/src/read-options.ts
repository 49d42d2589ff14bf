import { XmlException } from './exception.js';
import { isPlainObject } from './objects.js';
import { aString, checkOptions, oneOf, type Rule, type Rules, recordOf, rule } from './options.js';

export interface XmlLimits {
  /** How deep elements may nest. Default: 1,000. */
  maxDepth?: number;
  /**
   * How many characters the DTD's entities and attribute defaults may add in all.
   * Default: 1,000,000, or ten times the input read so far if that is more.
   */
  maxEntityExpansion?: number;
  /** How deep entities may refer to other entities. Default: 40. At most 200. */
  maxEntityDepth?: number;
  /** How many faults a validation lists. One more entry then says that there were others. Default: 100,000. */
  maxErrors?: number;
}

export interface XmlReadOptions {
  /** The charset of bytes. It overrides the XML declaration, but not a byte-order mark. */
  encoding?: string;
  /** Plain text for entities that the document does not define, such as `{ nbsp: '\u00A0' }`. */
  entities?: Readonly<Record<string, string>>;
  /** `'skip'` drops a reference to an undeclared entity if part of the DTD is unread. Default: `'error'`. */
  unknownEntities?: 'error' | 'skip';
  limits?: XmlLimits;
}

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
  limits: someLimits,
};

export function limitExceeded(what: string, option: keyof XmlLimits): XmlException {
  return new XmlException('LIMIT_EXCEEDED', `${what}. Raise limits.${option} if you trust this input.`);
}

export function tooDeep(maxDepth: number): XmlException {
  return limitExceeded(`Elements nest deeper than ${maxDepth} levels`, 'maxDepth');
}
