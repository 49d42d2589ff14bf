import { Stylesheet } from '@xml/xslt';
import { cachedBySet, linked } from './file-sets.js';
import type { Issue, Tool } from './settings.js';
import { literal, program } from './snippets.js';

/** The run blocks the page, so it must end within seconds. */
const LIMITS = { maxSteps: 30_000_000, maxOutput: 20_000_000 };
const STARTS_AS_HTML =
  /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|body|div|p|table|ul|ol|h\d|section|article)[\s>]/i;

const sheetOf = cachedBySet((set) => {
  const { files, tops } = linked(set, 'stylesheet');
  return Stylesheet.load(tops[0], { files });
});

export const Transform: Tool = {
  run({ xml, stylesheet }) {
    const issues: Issue[] = [];
    const result = sheetOf(stylesheet).transform(xml, {
      limits: LIMITS,
      onMessage: (message, place) => issues.push({ message, ...place, isIn: 'stylesheet', isWarning: true }),
    });
    const text = result.toString();
    return { text, language: 'xml', isHtml: STARTS_AS_HTML.test(text), issues };
  },
  code: ({ stylesheet }) =>
    program(
      'Stylesheet',
      `const sheet = Stylesheet.load(${literal(linked(stylesheet, 'stylesheet').tops[0])});`,
      'const output = sheet.transform(xml).toString();',
    ),
  sourceOf: ({ file }) => (file ? 'stylesheet' : 'xml'),
};
