// What XPath 1.0 and 2.0 define alike.

import type { TreeNode } from '@xml/core/internal/dom';
import { attributesOf, contentOf } from '@xml/core/internal/dom';
import { parentOf } from '@xml/tree';

/** XPath counts characters, where JavaScript counts UTF-16 units. */
export function charactersOf(text: string): string | string[] {
  return /[\uD800-\uDFFF]/.test(text) ? [...text] : text;
}

export function substring(text: string, start: number, length: number | undefined): string {
  const first = Math.round(start);
  const end = length === undefined ? Infinity : first + Math.round(length);
  const from = Math.max(first, 1);
  // Written so that NaN gives nothing.
  if (!(from < end)) return '';
  const part = charactersOf(text).slice(from - 1, end - 1);
  return typeof part === 'string' ? part : part.join('');
}

/** A loop calls it with the same two lists again and again. */
let last = { from: '', to: '', table: new Map<string, string>() };

export function translate(text: string, from: string, to: string): string {
  if (from !== last.from || to !== last.to) {
    const targets = [...to];
    const pairs = [...from].map((character, index) => [character, targets[index] ?? ''] as const);
    last = { from, to, table: new Map(pairs.reverse()) };
  }
  let result = '';
  for (const character of text) result += last.table.get(character) ?? character;
  return result;
}

export function lang(wanted: string, context: TreeNode): boolean {
  for (let node: TreeNode | null = context; node; node = parentOf(node)) {
    const attribute = attributesOf(node).find(({ nodeName }) => nodeName === 'xml:lang');
    if (attribute) return `${contentOf(attribute)}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase());
  }
  return false;
}
