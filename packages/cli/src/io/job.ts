import type { ReadFlags } from '../options.js';
import { Input } from './input.js';
import { CommandOutput } from './output.js';
import { isMisuse, type Reporter } from './reporter.js';

interface JobFlags extends ReadFlags {
  /** The output is a report, and so is kept when input is bad. */
  isReport?: boolean;
}

type Task = (input: Input, output: CommandOutput) => Promise<void>;

/** Runs a task on each file, or on standard input. A bad file is reported, and the rest are still done. */
export async function runJob(
  paths: string | readonly string[] | undefined,
  flags: JobFlags,
  reporter: Reporter,
  task: Task,
): Promise<void> {
  const all = paths?.length ? [paths].flat() : ['-'];
  const output = new CommandOutput(flags.output, reporter);
  reporter.owesVerdict = flags.isReport === true;
  let isComplete = false;
  try {
    for (const [index, path] of all.entries()) {
      const input = new Input(path, reporter, flags.encoding !== undefined);
      reporter.file = input.name;
      if (all.length > 1) reporter.progress.position = `${index + 1}/${all.length} `;
      try {
        await task(input, output);
        await output.flush();
      } catch (error) {
        await output.flush();
        if (isMisuse(error)) throw error;
        reporter.fail(error, input.name);
      }
    }
    isComplete = true;
  } finally {
    reporter.progress.clear();
    await output.end(isComplete && (flags.isReport || !reporter.hasFailed));
  }
}
