import { describe, expect, test, vi } from 'vitest';
import { publicData } from '../support/public-data.ts';
import { xsltJudge } from '../support/xslt-suite.ts';
import { KNOWN_FAILURES } from './xslt-failures.ts';

const { skip, lines, folder } = publicData('xslt');

describe.skipIf(skip)("a sample of the W3C's XSLT suite", () => {
  test('all cases pass but those that are listed', () => {
    vi.stubEnv('TZ', 'UTC');
    const judge = xsltJudge(`${folder}/files`);
    const cases = lines('cases.jsonl');
    const listed = Object.values(KNOWN_FAILURES).flatMap((names) => names.trim().split(/\s+/));
    expect(cases).toHaveLength(3530);
    expect(
      cases
        .filter(judge)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(listed.sort());
  });
});
