import type { XmlErrorCode } from '../errors/error-codes.js';
import { XmlException } from '../errors/exception.js';
import type { SAXError } from '../vendor/sax.js';

const STRAY_LESS_THAN = '"<" must start a tag. For the sign itself, write &lt;.';

const TRANSLATIONS: readonly (readonly [RegExp, XmlErrorCode, string])[] = [
  [/^Duplicate attribute: (.*)/, 'DUPLICATE_ATTRIBUTE', 'The attribute "$1" is given twice.'],
  [/^More than one root.*/, 'MULTIPLE_ROOTS', 'A document has one root element, and this is a second.'],
  [/^Unencoded <.*/, 'MALFORMED_MARKUP', STRAY_LESS_THAN],
  [/^Attribute without value.*/, 'MALFORMED_MARKUP', 'An attribute needs "=" and a quoted value.'],
  [/^Unquoted attribute.*/, 'MALFORMED_MARKUP', 'An attribute value must be in quotes.'],
  [/^No whitespace between.*/, 'MALFORMED_MARKUP', 'Attributes need a space between them.'],
  [/^Forward-slash.*/, 'MALFORMED_MARKUP', 'The "/" in a start tag must be followed by ">".'],
  [/^Invalid attribute name.*/, 'INVALID_NAME', "This character cannot be part of an attribute's name."],
  [/^Invalid .*tag.*/, 'INVALID_NAME', "This character cannot be part of an element's name."],
];

export function strayLessThan(): XmlException {
  return new XmlException('MALFORMED_MARKUP', STRAY_LESS_THAN);
}

export function textOutsideRoot(hasRoot: boolean, character: string): XmlException {
  const guess = '{['.includes(character) ? 'looks like JSON, not XML' : 'may not be XML';
  return new XmlException(
    'TEXT_OUTSIDE_ROOT',
    hasRoot
      ? 'There is text after the root element.'
      : `There is text before the root element. The input ${guess}.`,
  );
}

export function mismatchedTag(
  closing: string,
  open: string | undefined,
  root: string | undefined,
): XmlException {
  const cause = open === undefined ? 'closes no open element' : `does not match the start tag <${open}>`;
  const guess = root?.toLowerCase() === 'html' ? ' The input looks like an HTML page, not XML.' : '';
  return new XmlException('MISMATCHED_TAG', `The end tag </${closing}> ${cause}.${guess}`);
}

/** Gives one of sax's errors a stable code and a plain sentence. */
export function translateSaxError(error: SAXError, hasRoot: boolean): XmlException {
  const [summary] = error.message.split('\n');
  if (/^(?:Non-whitespace|Text data)/.test(summary)) return textOutsideRoot(hasRoot, error.cause?.char ?? '');
  for (const [pattern, code, message] of TRANSLATIONS) {
    if (pattern.test(summary)) return new XmlException(code, summary.replace(pattern, message));
  }
  return new XmlException('MALFORMED_MARKUP', `${summary}.`);
}
