import { defineComponent, h, ref, type VNode } from 'vue';
import { highlighted } from './highlighting.js';
import { htmlPreview } from './html-preview.js';
import type { Issue, Outcome } from './settings.js';

const MAX_ISSUES = 200;

/** A line may break at a space or before a slash, but not at the hyphens of a rule's id or inside a name. */
function unbroken(text: string): (VNode | string)[] {
  return text
    .split(/(\s+)|(?=\/)/)
    .flatMap((part = '') =>
      /\S[-/]|\/\S/.test(part)
        ? [h('wbr'), h('span', { class: 'word' }, part)]
        : ([part] as (VNode | string)[]),
    );
}

export function resultsOf({ text, language, isHtml, issues }: Outcome, show: (issue: Issue) => void): VNode {
  const items = issues.slice(0, MAX_ISSUES).map((issue) => {
    const { message, id, file, line, path, excerpt, isIn, isWarning } = issue;
    return h('li', { class: { warning: isWarning } }, [
      line && isIn
        ? h('button', { onClick: () => show(issue) }, file ? `${file}, line ${line}` : `Line ${line}`)
        : null,
      id && h('strong', unbroken(isWarning ? `${id} (warning)` : id)),
      path && h('code', unbroken(path)),
      h('p', unbroken(message)),
      excerpt && h('pre', excerpt),
    ]);
  });
  if (issues.length > MAX_ISSUES) items.push(h('li', `… and ${issues.length - MAX_ISSUES} more`));
  return h('div', { class: 'outcome' }, [
    isHtml && htmlPreview(text),
    (text !== '' || items.length === 0) &&
      h('pre', { class: 'result', tabindex: 0, 'aria-label': 'Result' }, highlighted(text, language)),
    items.length > 0 && h('ul', { class: 'issues', role: 'alert' }, items),
  ]);
}

export const Snippet = defineComponent(
  (props: { code: string }) => {
    const copied = ref('');
    const copy = async () => {
      await navigator.clipboard.writeText(props.code);
      copied.value = props.code;
    };
    return () => [
      h('div', { class: 'bar' }, [
        h('span', { class: 'title' }, 'The code for this'),
        h('button', { class: 'open', onClick: copy }, copied.value === props.code ? 'Copied' : 'Copy'),
      ]),
      h('pre', { class: 'snippet', tabindex: 0 }, highlighted(props.code, 'ts')),
    ];
  },
  { props: ['code'] },
);
