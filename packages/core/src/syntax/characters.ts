import { XmlException } from '../errors/exception.js';

// XML 1.0 §2.3, as the inside of character classes for patterns with the `u` flag. Colons are left out.
export const NAME_START = String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
export const NAME_PART = String.raw`\u0300-\u036F${NAME_START}\-.0-9\xB7\u203F\u2040`;

export const NC_NAME = `[${NAME_START}][${NAME_PART}]*`;
export const NAME = `[:${NAME_START}][${NAME_PART}:]*`;
export const NAME_TOKEN = `[${NAME_PART}:]+`;

/** What §2.2 forbids, and surrogates, which it allows only in pairs. For patterns without the `u` flag. */
export const SUSPECT_CHARACTERS = String.raw`\x00-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF`;

/** With the `u` flag, only a lone surrogate falls in the range of surrogates. */
export const ILLEGAL_CHARACTERS = new RegExp(`[${SUSPECT_CHARACTERS}]`, 'gu');

const WHOLE_NC_NAME = new RegExp(`^${NC_NAME}$`, 'u');
const QUALIFIED_NAME = new RegExp(`^${NC_NAME}(?::${NC_NAME})?$`, 'u');

export function isNcName(text: string): boolean {
  return WHOLE_NC_NAME.test(text);
}

export function isQualifiedName(text: string): boolean {
  return QUALIFIED_NAME.test(text);
}

function isBlankCode(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

/** The index of the first character from `start` on that is not blank space. */
export function skipBlanks(text: string, start = 0): number {
  let index = start;
  while (index < text.length && isBlankCode(text.charCodeAt(index))) index++;
  return index;
}

export function isBlank(text: string): boolean {
  return skipBlanks(text) === text.length;
}

/** Unlike `String.trim`, this keeps no-break spaces, which XML counts as text. */
export function trimBlanks(text: string): string {
  const start = skipBlanks(text);
  let end = text.length;
  while (end > start && isBlankCode(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function splitOnBlanks(text: string): string[] {
  return text.split(/[ \t\r\n]+/).filter(Boolean);
}

/** Spells the first character of the text as `U+20AC`. */
export function codePointName(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function illegalCharacter(character: string, advice = ''): XmlException {
  const message = `The character ${codePointName(character)} is not allowed in XML.${advice}`;
  return new XmlException('INVALID_CHARACTER', message);
}
