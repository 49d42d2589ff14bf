import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';

/** What Edge's lexer makes of a view. It leaves as `raw` whatever it does not take for a tag. */
interface Token {
  readonly type: string;
  readonly value?: string;
  readonly line?: number;
  readonly children?: readonly Token[];
}

const BLADE =
  'foreach|forelse|for|while|switch|case|isset|empty|section|yield|extends|push|prepend|php|verbatim';
const BLADE_TAG = new RegExp(`(?<![\\w@.])@(?:(?:${BLADE}) ?\\(|end(?:if|unless|${BLADE})(?![\\w.@-]))`);
const CALL = /(?<![\w@.])@!?([a-zA-Z][\w.]*)( ?)\(/g;
const LONE_TAG = /^\s*@(?:end\w*|else|empty|php)~?\s*$/;
/** These start a line of a style sheet in the way that a component does. */
const CSS_RULES = ['media', 'supports', 'container', 'scope'];
const AS_TEXT = "For the text itself, write {{ '@' }}.";

/** Edge prints a tag that it does not know, or that has no line to itself. Here that is an error. */
export function refuseStrayTags(
  tokens: readonly Token[],
  isTag: (name: string) => boolean,
  file: string,
): void {
  let isLineStart = true;
  let isInCdata = false;
  const visit = (each: readonly Token[]): void => {
    for (const { type, value = '', line, children } of each) {
      if (children) {
        isLineStart = true;
        visit(children);
      } else if (type === 'raw') {
        const fault = errorIn(value, isTag, isLineStart && !isInCdata);
        if (fault) throw new XmlException('VIEW_FAILED', `${fault} ${AS_TEXT}`, { file, line });
        const [opened, closed] = [value.lastIndexOf('<![CDATA['), value.lastIndexOf(']]>')];
        if (opened !== closed) isInCdata = opened > closed;
      }
      isLineStart = type === 'newline' || children !== undefined;
    }
  };
  visit(tokens);
}

function errorIn(text: string, isTag: (name: string) => boolean, mayBeTag: boolean): string | undefined {
  const blade = BLADE_TAG.exec(text);
  if (blade) return `${quote(blade[0].replace(/ ?\($/, ''))} is Blade's, and not a tag of Edge.`;
  for (const { 1: name, 2: gap, index } of text.matchAll(CALL)) {
    if (isTag(name)) return `The tag @${name} must stand on a line of its own.`;
    const looksCalled = gap === '' || /^@\S+ \([{'"]/.test(text.slice(index));
    if (mayBeTag && looksCalled && text.slice(0, index).trim() === '' && !CSS_RULES.includes(name))
      return `There is no tag or component @${name}.`;
  }
  return mayBeTag && LONE_TAG.test(text) ? `${text.trim()} belongs to no open tag.` : undefined;
}
