import { describe, expect, test, vi } from 'vitest';
import { publicData } from '../support/public-data.ts';
import { qt3Judge } from '../support/qt3.ts';
import { KNOWN_FAILURES } from './xpath-failures.ts';

const { skip, lines, read } = publicData('xpath');

describe.skipIf(skip)("the W3C's QT3 suite", () => {
  test('all cases pass but those that are listed', () => {
    vi.stubEnv('TZ', 'UTC');
    const judge = qt3Judge(read);
    const cases = lines('cases.jsonl');
    const failed = cases.map((each) => ({ ...each, cause: judge(each) })).filter(({ cause }) => cause);
    const listed = Object.values(KNOWN_FAILURES).flatMap((names) => names.trim().split(/\s+/));
    const report = failed
      .filter(({ name }) => !listed.includes(name))
      .map(({ name, cause }) => `${name}: ${cause}`);
    expect(cases).toHaveLength(16_313);
    expect(failed.map(({ name }) => name).sort(), report.join('\n')).toEqual(listed.sort());
  });
});
