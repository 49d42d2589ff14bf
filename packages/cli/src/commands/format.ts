import { printable } from '@xml/core/internal/errors';
import type { Command } from 'commander';
import type { Input } from '../io/input.js';
import { runJob } from '../io/job.js';
import type { CommandOutput } from '../io/output.js';
import type { Reporter } from '../io/reporter.js';
import { checkRewriteFlags, type RewriteFlags, rewrite } from '../io/rewrite.js';
import { format } from '../layout/formatter.js';
import {
  commaList,
  examples,
  indentOf,
  type LayoutFlags,
  type ReadFlags,
  readOptionsOf,
  withLayoutFlags,
  withReadFlags,
} from '../options.js';

interface Flags extends ReadFlags, LayoutFlags, RewriteFlags {
  outputEncoding?: string;
  inline?: string[];
}

export function addFormat(program: Command, reporter: Reporter): void {
  const command = program
    .command('format')
    .description('indent XML, and leave text, comments and the DTD as they are')
    .argument('[files...]')
    .option('-w, --write', 'replace each file that changes')
    .option('--check', 'write nothing, and fail if a file would change')
    .option('--inline <names>', 'more elements that hold running text or stand in it', commaList)
    .option('--output-encoding <charset>', "the charset to write (default: the input's)");
  withReadFlags(withLayoutFlags(command))
    .addHelpText(
      'after',
      examples(
        'format --write *.xml',
        'format --check *.xml',
        'format --compact --output-encoding UTF-8 old.xml',
      ),
    )
    .action((files: string[], flags: Flags) => {
      checkRewriteFlags(files, flags);
      const options = {
        reading: readOptionsOf(flags),
        unit: indentOf(flags),
        outputEncoding: flags.outputEncoding,
        inline: flags.inline ?? [],
      };
      const formatTo = async (input: Input, output: CommandOutput | undefined) => {
        const { isChanged, breaksSignature } = await format(
          input.chunks(),
          (bytes) => output?.write(bytes),
          options,
        );
        const message = 'The file is signed, and the signature will not hold for the new layout.';
        if (breaksSignature && output) reporter.warn({ code: 'SIGNATURE_BROKEN', file: input.name, message });
        return isChanged;
      };
      return runJob(files, { ...flags, isReport: flags.check }, reporter, async (input, output) => {
        if (flags.write) return rewrite(input, reporter, (file) => formatTo(input, file));
        const isChanged = await formatTo(input, flags.check ? undefined : output);
        if (!flags.check || !isChanged) return;
        reporter.markFailed();
        await output.line(`${printable(input.name)}: not formatted`);
      });
    });
}
