import { normalizeLineEnds } from '@xml/core/internal/reader';

// Without ">", the text cannot end a comment or a CDATA section that the match might have started in.
const TEXT = '[^<>&]*';
const NAME = String.raw`[a-zA-Z][\w:]*`;
const content = (element: string) => `${TEXT}(?:${element}${TEXT}){0,200}`;
const LEAF = String.raw`<(${NAME})>${TEXT}</\3>`;
const BRANCH = String.raw`<(${NAME})>${content(LEAF)}</\2>`;
const BLANKS = String.raw`[ \t\n]*`;
const PLAIN_ANNOTATION = new RegExp(
  String.raw`<(\w+):annotation>${BLANKS}<\1:documentation>${content(BRANCH)}</\1:documentation>${BLANKS}</\1:annotation>`,
  'g',
);

/**
 * Empties the annotations that are plainly well-formed, and keeps their line breaks. They are most of a
 * schema such as UBL, and one search passes over it several times as quickly as the reader.
 */
export function withoutDocumentation(schema: string): string {
  return normalizeLineEnds(schema).replace(PLAIN_ANNOTATION, (whole: string, prefix: string) => {
    let lines = 0;
    for (let at = whole.indexOf('\n'); at >= 0; at = whole.indexOf('\n', at + 1)) lines++;
    return `<${prefix}:annotation/>${'\n'.repeat(lines)}`;
  });
}
