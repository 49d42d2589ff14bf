import { typescriptLanguage } from '@codemirror/lang-javascript';
import { jsonLanguage } from '@codemirror/lang-json';
import { xmlLanguage } from '@codemirror/lang-xml';
import { classHighlighter, highlightCode } from '@lezer/highlight';
import { h, type VNode } from 'vue';

export const LANGUAGES = { xml: xmlLanguage, json: jsonLanguage, ts: typescriptLanguage };
export type Language = keyof typeof LANGUAGES;

/** More than this would make the page crawl. */
const MAX_COLOURED = 30_000;
const MAX_SHOWN = 200_000;

export function highlighted(text: string, language: Language | undefined): (VNode | string)[] {
  const parts: (VNode | string)[] = [];
  const head = language ? text.slice(0, MAX_COLOURED) : '';
  const add = (part: string, classes?: string) =>
    parts.push(classes ? h('span', { class: classes }, part) : part);
  if (language)
    highlightCode(head, LANGUAGES[language].parser.parse(head), classHighlighter, add, () => add('\n'));
  add(text.slice(head.length, MAX_SHOWN));
  if (text.length > MAX_SHOWN) add(`\n… and ${text.length - MAX_SHOWN} more characters`);
  return parts;
}
