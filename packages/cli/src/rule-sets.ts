import type { XmlIssue, XmlReadOptions } from '@xml/core';
import { readingFaults } from '@xml/core/internal/errors';
import type { RuleIssue, SchematronOptions } from '@xml/schematron';
import type { Reporter } from './io/reporter.js';

interface Report {
  readonly errors: RuleIssue[];
  readonly warnings: RuleIssue[];
  svrl(): string;
}

type RuleSettings = Pick<SchematronOptions, 'phase' | 'levels' | 'catalog'>;

interface RuleSets {
  /** One report, that starts with the faults found before. There are no bytes if the file could not be read. */
  check(bytes: Uint8Array | undefined, earlier: readonly XmlIssue[]): Report;
}

export async function loadRules(
  paths: readonly string[],
  settings: RuleSettings,
  reading: XmlReadOptions,
  reporter: Reporter,
): Promise<RuleSets> {
  const [{ Schematron }, { checkTree, combinedSvrl, idsOf, notApplicable, readTree }] = await Promise.all([
    import('@xml/schematron'),
    import('@xml/schematron/internal'),
  ]);
  const sets = paths.map((path) => Schematron.load(path, { ...reading, ...settings }));
  const ids = new Set(sets.flatMap(idsOf));
  for (const id of Object.keys(settings.levels ?? {}).filter((each) => !ids.has(each)))
    reporter.warn({ code: 'UNMATCHED_PATTERN', message: `No rule has the id in --level ${id}.` });
  return {
    check(bytes, earlier) {
      let root: ReturnType<typeof readTree> | undefined;
      let faults = earlier;
      try {
        root = bytes && readTree(bytes, reading);
      } catch (error) {
        const own = readingFaults(error);
        // An XSD check meets the same fault, and it is told once.
        if (earlier.length === 0) faults = own;
      }
      const results = sets.flatMap((rules) => (root ? [checkTree(rules, root)] : []));
      if (root && !results.some(({ applies }) => applies)) faults = [...faults, notApplicable(root)];
      return {
        errors: [...faults, ...results.flatMap(({ errors }) => errors)],
        warnings: results.flatMap(({ warnings }) => warnings),
        svrl: () => combinedSvrl(sets, root, faults),
      };
    },
  };
}
