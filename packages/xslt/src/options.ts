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

/** The options of `Stylesheet.transform`. The reading options apply to the source. */
export interface TransformOptions extends Omit<XmlReadOptions, 'limits'> {
  /**
   * The stylesheet's parameters, by name or `{uri}name`. A string is cast to the parameter's type. Bytes or a
   * document give a document node.
   */
  params?: Readonly<Record<string, Value | readonly Value[] | null>>;
  /** A named template to start with. The source may then be `undefined`. */
  initialTemplate?: string;
  /** The mode to start in. */
  initialMode?: string;
  /** The source's path or URL, for the references in it. */
  baseUri?: string;
  /** Is called for each `xsl:message`. */
  onMessage?: (message: string, place: { file: string; line: number }) => void;
  /** Bounds on the reading of the source, and on the work and output of the run. */
  limits?: XmlLimits & {
    /**
     * How much work the run may take, in steps of about one node or 16 characters.
     * @defaultValue 1,000,000,000
     */
    maxSteps?: number;
    /**
     * How many characters the results, or any one variable, may hold. A node counts 24 more.
     * @defaultValue 500,000,000
     */
    maxOutput?: number;
    /**
     * How deep templates and functions may nest, apart from tail calls.
     * @defaultValue 10,000, or what the stack allows
     */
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

/** How a result is serialized. Each option overrides the attribute of `xsl:output` with that name. */
export interface OutputOptions {
  /**
   * The kind of output.
   * @defaultValue `'html'` if the root is `<html>`, `'xhtml'` if it is that of XHTML, and else `'xml'`
   */
  method?: 'xml' | 'html' | 'xhtml' | 'text';
  /**
   * Adds line breaks and indentation.
   * @defaultValue only for HTML and XHTML
   */
  indent?: boolean;
  /** Leaves out the XML declaration. */
  omitXmlDeclaration?: boolean;
  /**
   * The charset to declare, and to write bytes in.
   * @defaultValue `'UTF-8'`
   */
  encoding?: string;
  /** The version of XML or HTML. */
  version?: string;
  /** The version of HTML, such as `'5'`. */
  htmlVersion?: string;
  /** The `standalone` value in the declaration. */
  standalone?: boolean | 'omit';
  /** The public id of a DOCTYPE to write. */
  doctypePublic?: string;
  /** The system id of a DOCTYPE to write. */
  doctypeSystem?: string;
  /** The elements whose text is written as CDATA, each as `{uri}local` or `local`. */
  cdataSectionElements?: readonly string[];
  /** The media type in HTML's `<meta>` element. */
  mediaType?: string;
  /** Adds a `<meta>` element with the charset to HTML's `<head>`. */
  includeContentType?: boolean;
  /** Percent-encodes non-ASCII characters in HTML attributes that hold URIs. */
  escapeUriAttributes?: boolean;
  /** Starts the bytes with a BOM. */
  byteOrderMark?: boolean;
  /** The Unicode normalization of the output. */
  normalizationForm?: 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | 'none';
}
