import type { XmlIssue, XmlReadOptions } from '@xml/core';
import { readingFaults } from '@xml/core/internal';
import type { RuleIssue } from '@xml/schematron';

interface Report {
  readonly errors: RuleIssue[];
  readonly warnings: RuleIssue[];
  svrl(): string;
}

interface RuleSets {
  /** One report, that starts with the faults found before. There are no bytes if the file could not be read. */
  check(bytes: Uint8Array | undefined, earlier: readonly XmlIssue[]): Report;
}

export async function loadRules(
  paths: readonly string[],
  phase: string | undefined,
  reading: XmlReadOptions,
): Promise<RuleSets> {
  const [{ Schematron }, { checkTree, combinedSvrl, readTree }] = await Promise.all([
    import('@xml/schematron'),
    import('@xml/schematron/internal'),
  ]);
  const sets = paths.map((path) => Schematron.load(path, { ...reading, phase }));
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
      return {
        errors: [...faults, ...results.flatMap(({ errors }) => errors)],
        warnings: results.flatMap(({ warnings }) => warnings),
        svrl: () => combinedSvrl(sets, root, faults),
      };
    },
  };
}
