import { rejectOtherFormats } from '../reader/not-a-path.js';
import { charsetName, isWideCharset } from './labels.js';
import { decodeLatin1 } from './latin1.js';

interface DetectedCharset {
  /** The label to report and to save with. */
  readonly label: string;
  /** The name to decode with. It always tells the byte order. */
  readonly name: string;
}

/** How many bytes are searched for the XML declaration. */
export const HEAD_LENGTH = 65_536;
export const GREATER_THAN = 0x3e;

const MARKS: readonly (readonly [string, string])[] = [
  ['\xFF\xFE\0\0', 'utf-32le'],
  ['\0\0\xFE\xFF', 'utf-32be'],
  ['\xEF\xBB\xBF', 'utf-8'],
  ['\xFF\xFE', 'utf-16le'],
  ['\xFE\xFF', 'utf-16be'],
];

const DECLARED = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']/;

/** XML 1.0 appendix F. A byte-order mark wins over the caller's choice, and that over the declaration. */
export function detectCharset(bytes: Uint8Array, override?: string): DetectedCharset {
  const start = bytes.subarray(0, HEAD_LENGTH);
  const head = decodeLatin1(start.subarray(0, Math.max(4, start.indexOf(GREATER_THAN))));
  rejectOtherFormats(head);
  const marked = MARKS.find(([mark]) => head.startsWith(mark))?.[1];
  if (marked) return unicode(marked);

  const wide = wideCharsetOf(bytes);
  if (override !== undefined) {
    const name = charsetName(override);
    if (!isWideCharset(name)) return { label: override, name };
    return unicode(/[lb]e$/.test(name) ? name : name + (wide?.slice(-2) ?? 'le'));
  }
  if (wide) return unicode(wide);
  const label = DECLARED.exec(head)?.[1] ?? 'UTF-8';
  const name = charsetName(label);
  // The declaration was legible as single bytes, so it cannot be right about UTF-16.
  return isWideCharset(name) ? unicode('utf-8') : { label, name };
}

function unicode(name: string): DetectedCharset {
  return { label: name.replace(/[lb]e$/, '').toUpperCase(), name };
}

/** A document starts with an ASCII character, so its zero bytes show the width and the order. */
function wideCharsetOf([a, b, c, d]: Uint8Array): string | undefined {
  if (a && b === 0) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0 && b) return 'utf-16be';
  return a === 0 && c === 0 && d ? 'utf-32be' : undefined;
}
