import type { XmlIssue } from '@xml/core';
import { getOwn } from '@xml/core/internal/runtime';
import { Command, CommanderError } from 'commander';
import type { Reporter } from './io/reporter.js';
import { BAD_USAGE } from './io/reporter.js';
import type { ReadFlags } from './options.js';
import { examples, refuseRepeats } from './options.js';

/** The build fills it in. */
declare const PACKAGE_VERSION: string;

type AddCommand = (program: Command, reporter: Reporter) => void;

/** A command is loaded only when it runs, as loading takes longer than most jobs. */
const COMMANDS: Readonly<Record<string, () => Promise<AddCommand>>> = {
  'to-json': async () => (await import('./commands/to-json.js')).addToJson,
  'from-json': async () => (await import('./commands/from-json.js')).addFromJson,
  validate: async () => (await import('./commands/validate.js')).addValidate,
  types: async () => (await import('./commands/types.js')).addTypes,
  query: async () => (await import('./commands/query.js')).addQuery,
  transform: async () => (await import('./commands/transform.js')).addTransform,
  edit: async () => (await import('./commands/edit.js')).addEdit,
  format: async () => (await import('./commands/format.js')).addFormat,
  c14n: async () => (await import('./commands/c14n.js')).addC14n,
  sign: async () => (await import('./commands/sign.js')).addSign,
  verify: async () => (await import('./commands/verify.js')).addVerify,
};

/** Runs the command line. The reporter then has the exit status. */
export async function run(args: readonly string[], reporter: Reporter): Promise<void> {
  const program = new Command('xml')
    .description('Convert, validate, query, transform, edit, format, canonicalize, sign and verify XML.')
    .version(PACKAGE_VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: reporter.streams.write,
      writeErr: (text) => reporter.streams.errors.write(text),
      // The value of an unknown flag may be a password.
      outputError: (message) =>
        reporter.misuse(message.replace(/^error: |\n$/g, '').replace(/^(unknown option '[^=]*)=.*'/s, "$1'")),
    })
    .addHelpText(
      'after',
      `${examples('to-json order.xml', 'validate --schema invoice.xsd inbox/*.xml', 'help query')}

Input is a file or standard input, gzipped or not.
Exit status: 0 for success, 1 for bad input, 2 for bad usage.`,
    );

  const named = getOwn(COMMANDS, args[args[0] === 'help' ? 1 : 0]);
  for (const load of named ? [named] : Object.values(COMMANDS)) (await load())(program, reporter);
  program.commands.forEach(refuseRepeats);
  program.hook('preAction', (_, command) => {
    if (!command.opts<ReadFlags>().repair) return;
    command.setOptionValue('repair', (repair: XmlIssue) => reporter.warn({ ...repair, file: reporter.file }));
  });

  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) reporter.fail(error);
    else if (error.exitCode !== 0) reporter.status = BAD_USAGE;
  }
}
