import { invalidOption } from '@xml/core/internal/options';
import type { Input } from './input.js';
import { CommandOutput } from './output.js';
import type { Reporter } from './reporter.js';

export interface RewriteFlags {
  write?: boolean;
  check?: boolean;
  output?: string;
}

export function checkRewriteFlags(files: readonly string[], { write, check, output }: RewriteFlags): void {
  if (write && (files.length === 0 || files.includes('-')))
    throw invalidOption('--write needs files, not standard input.');
  if (write && (check || output !== undefined))
    throw invalidOption('--write cannot be used with --check or --output.');
  if (output !== undefined && !check && files.length > 1)
    throw invalidOption('--output takes one file. For several, use --write.');
}

/** Replaces the input's file with what `fill` writes, unless that returns false. A gzipped file stays so. */
export async function rewrite(
  input: Input,
  reporter: Reporter,
  fill: (output: CommandOutput) => Promise<boolean>,
): Promise<void> {
  const output = new CommandOutput(input.path, reporter, () => input.isGzipped);
  let isChanged = false;
  try {
    isChanged = await fill(output);
  } finally {
    await output.end(isChanged);
  }
}
