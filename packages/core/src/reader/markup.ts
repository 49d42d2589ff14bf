import type { Declaration } from '../handler.js';
import type { Cursor } from './cursor.js';

const BLANK = String.raw`[ \t\r\n]`;
const pseudoAttribute = (name: string, value: string) =>
  `${BLANK}+${name}${BLANK}*=${BLANK}*(?:"(${value})"|'(${value})')`;
const DECLARATION = new RegExp(
  String.raw`<\?xml${pseudoAttribute('version', String.raw`1\.\d+`)}(?:${pseudoAttribute('encoding', String.raw`[A-Za-z][\w.-]*`)})?(?:${pseudoAttribute('standalone', 'yes|no')})?${BLANK}*\?>`,
  'y',
);

/** XMLDecl, §2.8. It takes nothing unless a valid declaration is here. */
export function readDeclaration(cursor: Cursor): Declaration | undefined {
  const found = cursor.match(DECLARATION);
  if (!found) return undefined;
  const standalone = found[5] ?? found[6];
  return {
    version: found[1] ?? found[2],
    encoding: found[3] ?? found[4],
    standalone: standalone === undefined ? undefined : standalone === 'yes',
  };
}

/** Comment, §2.5, after its `<!--`. */
export function readComment(cursor: Cursor): string {
  cursor.find('-->', 'comment');
  const text = cursor.takeUpTo(cursor.text.indexOf('--', cursor.at));
  if (!cursor.take('-->')) cursor.fail('MALFORMED_MARKUP', 'A comment cannot hold "--".');
  return text;
}

/** CDSect, §2.7, after its `<![CDATA[`. */
export function readCdata(cursor: Cursor): string {
  const text = cursor.takeUpTo(cursor.find(']]>', 'CDATA section'));
  cursor.at += 3;
  return text;
}

/** PI, §2.6, after its `<?`. */
export function readProcessingInstruction(cursor: Cursor): [target: string, data: string] {
  const start = cursor.at - 2;
  const end = cursor.find('?>', 'processing instruction');
  const target = cursor.name();
  if (target?.toLowerCase() === 'xml') {
    const message =
      'An XML declaration must start the document and have this form: <?xml version="1.0" encoding="UTF-8"?>.';
    cursor.fail('INVALID_DECLARATION', message, start);
  }
  if (!target || target.includes(':') || !(cursor.skipBlanks() || cursor.at === end)) {
    cursor.fail('INVALID_NAME', 'A processing instruction must start with a name that has no colon.', start);
  }
  const data = cursor.takeUpTo(end);
  cursor.at += 2;
  return [target, data];
}

/**
 * The index after the tag or markup declaration that starts at `start`, or -1 if the text ends first.
 * It only steps over quoted values, and checks nothing.
 */
export function findTagEnd(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 62 || code === 91) return index + 1; // ">", or the "[" of a DOCTYPE
    if (code === 34 || code === 39) index = text.indexOf(text[index], index + 1);
    if (index < 0) break;
  }
  return -1;
}

const CLOSERS = [
  ['<!--', '-->'],
  ['<?', '?>'],
  ['<![CDATA[', ']]>'],
] as const;

/** Like `findTagEnd`, but also for comments, processing instructions and CDATA sections. */
export function findMarkupEnd(text: string, start: number): number {
  for (const [opener, closer] of CLOSERS) {
    if (!text.startsWith(opener, start)) continue;
    const index = text.indexOf(closer, start + opener.length);
    return index < 0 ? -1 : index + closer.length;
  }
  return findTagEnd(text, start);
}

/** Like `findMarkupEnd`, for a DOCTYPE with its internal subset. */
function findDoctypeEnd(text: string, start: number): number {
  let index = findTagEnd(text, start);
  if (text[index - 1] !== '[') return index;
  while (index >= 0 && index < text.length) {
    if (text[index] === ']') return findTagEnd(text, index);
    index = text[index] === '<' ? findMarkupEnd(text, index) : index + 1;
  }
  return -1;
}

/** Like `findMarkupEnd`, for any markup. */
export function findTokenEnd(text: string, start: number): number {
  if (text[start + 1] !== '!' && text[start + 1] !== '?') return findTagEnd(text, start);
  return text.startsWith('<!DOCTYPE', start) ? findDoctypeEnd(text, start) : findMarkupEnd(text, start);
}
