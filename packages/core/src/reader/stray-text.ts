/** What PHP prints into a response. */
const NOTICES = /^(?:\s*<br \/>\s*<b>[\w ]+<\/b>:[\s\S]*?<br \/>)*/;

/** XML in any charset, JSON, and binary files. Nothing is dropped from those. */
const NOT_STRAY = /^[\s\xEF\xBB\xBF]*(?:<(?!br \/>)|[{[]\s*["{[]|[\xFE\xFF]{2}|%PDF|PK\W|\p{Cc}(?<!\s))/u;

/** How much of a server's own text stands before the document. `undefined` if that depends on what is still to come. */
export function strayTextLength(head: string, isAll: boolean): number | undefined {
  if (!isAll && '<br />'.startsWith(head.trimStart())) return undefined;
  if (NOT_STRAY.test(head)) return 0;
  const declaration = head.search(/<\?xml\s[^>]*>/);
  if (declaration >= 0 || !isAll) return declaration < 0 ? undefined : declaration;
  const start = head.indexOf('<', NOTICES.exec(head)?.[0].length);
  return Math.max(start, 0);
}
