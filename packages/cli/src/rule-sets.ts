import type { XmlIssue, XmlReadOptions } from '@xml/core';
import { withSilentRepairs } from '@xml/core/internal';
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

const isFromRules = ({ code }: XmlIssue) => code.startsWith('RULE_');

export async function loadRules(
  paths: readonly string[],
  phase: string | undefined,
  reading: XmlReadOptions,
): Promise<RuleSets> {
  const [{ Schematron }, { combinedSvrl }] = await Promise.all([
    import('@xml/schematron'),
    import('@xml/schematron/internal'),
  ]);
  const sets = paths.map((path, index) =>
    Schematron.load(path, { ...(index > 0 ? withSilentRepairs(reading) : reading), phase }),
  );
  return {
    check(bytes, earlier) {
      const results = bytes ? sets.map((rules) => rules.check(bytes)) : [];
      const [first] = results[0]?.errors ?? [];
      // Every checker meets the fault of a file that is not well-formed, and it is told once.
      if (!bytes || (first && !isFromRules(first))) {
        const errors = earlier.length > 0 ? [...earlier] : [first];
        return { errors, warnings: [], svrl: () => combinedSvrl(sets, undefined, errors) };
      }
      return {
        errors: [...earlier, ...results.flatMap(({ errors }) => errors)],
        warnings: results.flatMap(({ warnings }) => warnings),
        svrl: () => combinedSvrl(sets, bytes, earlier),
      };
    },
  };
}
