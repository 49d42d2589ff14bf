import type { XmlErrorCode } from './error-codes.js';
import { XmlException, type XmlIssue } from './exception.js';

const MAX_LISTED = 10;

/** One exception for many faults. It stands at the first, and its message lists the first few. */
export function summarize(code: XmlErrorCode, headline: string, issues: readonly XmlIssue[]): XmlException {
  const lines = issues.slice(0, MAX_LISTED).map(({ file, line, path, message }) => {
    const place = [file, line && `line ${line}`, path].filter(Boolean).join(', ');
    return `\n  ${place && `${place}: `}${message}`;
  });
  if (issues.length > MAX_LISTED)
    lines.push(`\n  and ${issues.length - MAX_LISTED} more; getErrors() has them all.`);
  const { file, line, column, path }: Partial<XmlIssue> = issues[0] ?? {};
  return new XmlException(code, `${headline}:${lines.join('')}`, { issues, file, line, column, path });
}

/** For a `check`: a document that cannot be read is not valid, but a wrong argument is the caller's fault. */
export function readingFaults(error: unknown): XmlIssue[] {
  if (!(error instanceof XmlException) || error.code === 'INVALID_SOURCE') throw error;
  return error.getErrors();
}
