// Changes a piece of source text as little as its new meaning needs.

import type { Attributes } from '@xml/core/internal/events';
import { getOwn } from '@xml/core/internal/runtime';
import { checkName } from '@xml/core/internal/syntax';
import { escapeQuotedValue, escapeText, legalText } from '@xml/core/internal/writer';

const ATTRIBUTE = /([ \t\r\n]+)([^ \t\r\n=]+)([ \t\r\n]*=[ \t\r\n]*)("[^"]*"|'[^']*')/g;
const KNOWN_REFERENCE = /&(?:amp|lt|gt|quot|apos|#(x?)([0-9a-fA-F]+));/y;
export const ENTITY_REFERENCE = /&(?!(?:amp|lt|gt|quot|apos);|#)/;

const ANY_ENTITY_REFERENCE = new RegExp(`${ENTITY_REFERENCE.source}[^;]*;`, 'g');

/** Two texts that meet must not form `]]>` or one line end. */
export function addText(pieces: string[], source: string): void {
  if (source === '') return;
  const last = pieces.at(-1) ?? '';
  if (last.endsWith(']')) pieces.push(source.replace(/^(\]?)>/, '$1&gt;'));
  else pieces.push(last.endsWith('\r') && source[0] === '\n' ? `\r${source}` : source);
}

function quoted(value: string, quote: string): string {
  const escaped = escapeQuotedValue(legalText(value));
  return (
    quote + (quote === '"' ? escaped : escaped.replaceAll('&quot;', '"').replaceAll("'", '&apos;')) + quote
  );
}

/** `before` holds the DTD's defaults too. Without `hasDtd`, nothing that came from the DTD is relied on. */
export function respellTag(
  tag: string,
  before: Attributes | undefined,
  now: Attributes | undefined,
  hasDtd: boolean,
): string {
  if (before === undefined && now === undefined) return tag;
  const written = new Set<string>();
  let quote = '"';
  let gap = ' ';
  const kept = tag.replace(
    ATTRIBUTE,
    (whole, blanks: string, name: string, equals: string, literal: string) => {
      const value = getOwn(now, name);
      written.add(name);
      quote = literal[0];
      // A new attribute goes on a line of its own where the last one does.
      gap = /\r?\n[ \t]*$/.exec(blanks)?.[0] ?? ' ';
      if (value === undefined) return '';
      const isSame = value === getOwn(before, name) && (hasDtd || !ENTITY_REFERENCE.test(literal));
      return isSame ? whole : blanks + name + equals + quoted(value, quote);
    },
  );
  let added = '';
  for (const name in now) {
    if (written.has(name) || (hasDtd && now[name] === getOwn(before, name))) continue;
    checkName(name);
    added += `${gap}${name}=${quoted(now[name], quote)}`;
  }
  if (added === '') return kept;
  const end = withoutClose(kept).length;
  return kept.slice(0, end) + added + kept.slice(end);
}

/** A start tag up to its last attribute or its name. */
export function withoutClose(tag: string): string {
  return tag.slice(0, tag.endsWith('/>') ? -2 : -1).trimEnd();
}

export function newText(text: string, lineEnd: string): string {
  return escapeText(legalText(text)).replaceAll('\n', lineEnd);
}

/** The pieces of a changed text: the start and the end that are still the same keep their spelling. */
export function respellText(source: string, before: string, now: string, lineEnd: string): string[] {
  const offsets = offsetsIn(source);
  // The reference to an entity of an unread DTD is its own text. Any other has text that we cannot place.
  const references = source.match(ANY_ENTITY_REFERENCE) ?? [];
  if (offsets.length !== before.length + 1 || !references.every((reference) => before.includes(reference)))
    return [newText(now, lineEnd)];
  const shortest = Math.min(before.length, now.length);
  let start = 0;
  while (start < shortest && before[start] === now[start]) start++;
  let end = 0;
  while (end < shortest - start && before[before.length - 1 - end] === now[now.length - 1 - end]) end++;
  while (offsets[start] < 0) start--;
  while (offsets[before.length - end] < 0) end--;
  return [
    source.slice(0, offsets[start]),
    newText(now.slice(start, now.length - end), lineEnd),
    source.slice(offsets[before.length - end]),
  ];
}

/** Where each unit of the text starts in its source, and -1 inside a surrogate pair or an entity's reference. */
function offsetsIn(source: string): number[] {
  const offsets: number[] = [];
  let at = 0;
  while (at < source.length) {
    KNOWN_REFERENCE.lastIndex = at;
    const reference = source[at] === '&' ? KNOWN_REFERENCE.exec(source) : null;
    if (source[at] === '&' && !reference) {
      const end = source.indexOf(';', at);
      for (offsets.push(at++); at <= end; at++) offsets.push(-1);
      continue;
    }
    const code = reference
      ? Number.parseInt(reference[2], reference[1] ? 16 : 10)
      : (source.codePointAt(at) as number);
    offsets.push(at);
    if (code > 0xffff) offsets.push(-1);
    at += reference?.[0].length ?? (code > 0xffff || source.startsWith('\r\n', at) ? 2 : 1);
  }
  offsets.push(at);
  return offsets;
}
