import { printable } from '@xml/core/internal/errors';
import type { Input } from './input.js';
import type { CommandOutput } from './output.js';
import { type Notice, type Reporter, withFlagNames } from './reporter.js';

export const VERDICT_AS_JSON = 'write one JSON line for each file, with its errors';

/** With these, nothing is known of the file itself. */
const NO_VERDICT = ['FILE_ERROR', 'NO_SCHEMA', 'SCHEMA_NOT_FOUND', 'SCHEMA_INVALID'];

/** Tells what `validate` or `verify` made of one file. `details` go only to machines. */
export async function writeVerdict(
  { name: file }: Input,
  errors: readonly Notice[],
  to: { output: CommandOutput; reporter: Reporter; json?: boolean; warnings?: readonly Notice[] },
  details: object = {},
): Promise<void> {
  const valid = errors.length === 0;
  // The schema's errors come first, and are a verdict even where no rules apply.
  const isUnchecked =
    errors.some(({ code }) => NO_VERDICT.includes(code)) || errors[0]?.code === 'RULES_NOT_APPLICABLE';
  if (!valid) to.reporter.markFailed();
  if (to.json) {
    const worded = errors.map((error) => ({ ...error, message: withFlagNames(error) }));
    return to.output.line(
      JSON.stringify({
        file,
        valid,
        ...(isUnchecked && { checked: false }),
        errors: worded,
        warnings: to.warnings,
        ...details,
      }),
    );
  }
  for (const error of errors) to.reporter.error({ ...error, file: error.file ?? file });
  for (const warning of to.warnings ?? []) to.reporter.warn({ ...warning, file });
  const failure = isUnchecked ? 'not checked' : 'not valid';
  return to.output.line(`${printable(file)}: ${valid ? 'valid' : failure}`);
}
