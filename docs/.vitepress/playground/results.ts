import { h, type VNode } from 'vue';
import { showLine } from './editor.js';
import type { Outcome } from './tools.js';

/** More than this would make the page crawl. */
const MAX_CHARACTERS = 200_000;
const MAX_ISSUES = 200;

export function resultsOf({ text, issues }: Outcome): VNode {
  if (issues.length === 0) {
    const rest = text.length - MAX_CHARACTERS;
    const shown = rest > 0 ? `${text.slice(0, MAX_CHARACTERS)}\n… and ${rest} more characters` : text;
    return h('pre', { class: 'result', tabindex: 0, 'aria-label': 'Result' }, shown);
  }
  const items = issues
    .slice(0, MAX_ISSUES)
    .map(({ message, line, path, excerpt, isIn }) =>
      h('li', [
        line && isIn
          ? h(
              'button',
              { onClick: () => showLine(isIn, line) },
              `${isIn === 'xml' ? 'Line' : 'Schema line'} ${line}`,
            )
          : null,
        path && h('code', path),
        h('p', message),
        excerpt && h('pre', excerpt),
      ]),
    );
  if (issues.length > MAX_ISSUES) items.push(h('li', `… and ${issues.length - MAX_ISSUES} more errors`));
  return h('ul', { class: 'issues', role: 'alert' }, items);
}
