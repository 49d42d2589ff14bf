export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

/** Datatypes §4.3.6. */
export function normalize(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === 'preserve' || isCollapsed(text)) return text;
  if (whiteSpace === 'replace') return text.replace(/[\t\n\r]/g, ' ');
  return text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
}

/** Most values are, and on short ones a loop is quicker than a search. */
function isCollapsed(text: string): boolean {
  const last = text.length - 1;
  for (let index = 0; index <= last; index++) {
    const code = text.charCodeAt(index);
    if (code > 32) continue;
    if (code < 32 || index === 0 || index === last || text.charCodeAt(index + 1) === 32) return false;
  }
  return true;
}
