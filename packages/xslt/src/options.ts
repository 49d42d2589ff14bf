import type { XmlLimits, XmlReadOptions, XmlSource } from '@xml/core';
import type { Rules } from '@xml/core/internal/options';
import {
  aFunction,
  anObject,
  aString,
  checkArgument,
  checkOptions,
  READ_RULES,
  rule,
  someLimits,
} from '@xml/core/internal/options';

type Value = string | number | bigint | boolean | Date | Exclude<XmlSource, string>;

/** The reading options are for the source. */
export interface TransformOptions extends Omit<XmlReadOptions, 'limits'> {
  /** By name, or `{uri}name`. A string is cast to the parameter's type. Bytes or a document give a document node. */
  params?: Readonly<Record<string, Value | readonly Value[] | null>>;
  /** A named template to start with. The source may then be `undefined`. */
  initialTemplate?: string;
  initialMode?: string;
  /** The source's path or URL, for the references in it. */
  baseUri?: string;
  /** Is told of each `xsl:message`. */
  onMessage?: (message: string, place: { file: string; line: number }) => void;
  limits?: XmlLimits & {
    /** How much work the run may take, in steps of about one node or 16 characters. Default: 1,000,000,000. */
    maxSteps?: number;
    /** How many characters the results, or any one variable, may hold. A node counts 24 more. Default: 500,000,000. */
    maxOutput?: number;
    /** How deep templates and functions may nest, apart from tail calls. Default: 10,000, or what the stack allows. */
    maxCallDepth?: number;
  };
}

export const TRANSFORM_RULES: Rules<TransformOptions> = {
  ...READ_RULES,
  params: anObject,
  initialTemplate: aString,
  initialMode: aString,
  baseUri: aString,
  onMessage: aFunction,
  limits: anObject,
};

/** Checks the limits, and gives those that are for reading. */
export function readingLimits({
  maxSteps,
  maxOutput,
  maxCallDepth,
  ...limits
}: NonNullable<TransformOptions['limits']> = {}): XmlLimits {
  const aLimit = rule('a number from 0 up', (value) => typeof value === 'number' && value >= 0);
  checkOptions(
    { maxSteps, maxOutput, maxCallDepth },
    { maxSteps: aLimit, maxOutput: aLimit, maxCallDepth: aLimit },
    'limits.',
  );
  checkArgument('The option "limits"', limits, someLimits);
  return limits;
}

/** The attributes of `xsl:output`. */
export interface OutputOptions {
  /** Default: `'html'` if the root is `<html>`, `'xhtml'` if it is that of XHTML, and else `'xml'`. */
  method?: 'xml' | 'html' | 'xhtml' | 'text';
  /** Default: only for HTML and XHTML. */
  indent?: boolean;
  omitXmlDeclaration?: boolean;
  /** Default: `'UTF-8'`. */
  encoding?: string;
  version?: string;
  htmlVersion?: string;
  standalone?: boolean | 'omit';
  doctypePublic?: string;
  doctypeSystem?: string;
  /** Each as `{uri}local`, or `local`. */
  cdataSectionElements?: readonly string[];
  mediaType?: string;
  includeContentType?: boolean;
  escapeUriAttributes?: boolean;
  byteOrderMark?: boolean;
  normalizationForm?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | 'none';
}
