import { findDoctypeEnd, findMarkupEnd, isBlank } from '@xml/core/internal';

interface Token {
  readonly kind: 'start' | 'end' | 'text' | 'blank' | 'other';
  readonly start: number;
  readonly end: number;
}

const PRESERVES_SPACE =
  /^<[^\s>]+(?:\s+[^\s=]+\s*=\s*(?:"[^"]*"|'[^']*'))*?\s+xml:space\s*=\s*["']preserve["']/;

/**
 * Indents well-formed XML. It works on the text, not on events, so that references, quotes and the DTD stay as
 * they were written. Only blank space between markup changes, and none inside an element that holds text.
 */
export function layOut(xml: string, unit: string): string {
  const verbatim = verbatimElements(xml);
  const lineEnd = /\r?\n/.exec(xml)?.[0] ?? '\n';
  let result = '';
  let depth = 0;
  let copiedTo = 0;
  for (const { kind, start, end } of tokensOf(xml)) {
    if (start < copiedTo || kind === 'blank') continue;
    if (kind === 'end') depth--;
    const isTopLevel = depth === 0 && kind !== 'end';
    if (result !== '' && (unit !== '' || isTopLevel)) result += lineEnd + unit.repeat(depth);
    copiedTo = verbatim.get(start) ?? end;
    result += xml.slice(start, copiedTo);
    if (kind === 'start' && !verbatim.has(start)) depth++;
  }
  return result + lineEnd;
}

/** Where each element that must stay as it is starts, and where it ends. */
function verbatimElements(xml: string): Map<number, number> {
  const verbatim = new Map<number, number>();
  const open: { start: number; holdsText: boolean; hasMarkup: boolean; isPadded: boolean }[] = [];
  for (const { kind, start, end } of tokensOf(xml)) {
    const parent = open.at(-1);
    if (parent && kind === 'end') {
      if (parent.holdsText || !parent.hasMarkup) verbatim.set(parent.start, end);
      open.pop();
    } else if (parent && kind === 'blank') {
      if (!parent.hasMarkup) parent.isPadded = true;
      // In `<p><b>a</b> <i>b</i></p>` the space parts two words.
      else if (!parent.isPadded && !/[\r\n]/.test(xml.slice(start, end))) parent.holdsText = true;
    } else if (parent) {
      parent[kind === 'text' ? 'holdsText' : 'hasMarkup'] = true;
    }
    if (kind === 'start')
      open.push({
        start,
        holdsText: PRESERVES_SPACE.test(xml.slice(start, end)),
        hasMarkup: false,
        isPadded: false,
      });
  }
  return verbatim;
}

function* tokensOf(xml: string): Generator<Token> {
  for (let start = 0, end = 0; start < xml.length; start = end) {
    if (xml[start] === '<') {
      end = (xml.startsWith('<!DOCTYPE', start) ? findDoctypeEnd : findMarkupEnd)(xml, start);
      yield { kind: kindOfMarkup(xml, start, end), start, end };
    } else {
      end = xml.indexOf('<', start);
      if (end < 0) end = xml.length;
      yield { kind: isBlank(xml.slice(start, end)) ? 'blank' : 'text', start, end };
    }
  }
}

function kindOfMarkup(xml: string, start: number, end: number): Token['kind'] {
  if (xml.startsWith('<![', start)) return 'text';
  if (xml[start + 1] === '/') return 'end';
  return '!?'.includes(xml[start + 1]) || xml[end - 2] === '/' ? 'other' : 'start';
}
