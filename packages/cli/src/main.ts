#!/usr/bin/env node
import type { XmlIssue } from '@xml/core';
import { Command, CommanderError } from 'commander';
import { addC14n } from './commands/c14n.js';
import { addEdit } from './commands/edit.js';
import { addFormat } from './commands/format.js';
import { addFromJson } from './commands/from-json.js';
import { addQuery } from './commands/query.js';
import { addSign } from './commands/sign.js';
import { addToJson } from './commands/to-json.js';
import { addTypes } from './commands/types.js';
import { addValidate } from './commands/validate.js';
import { addVerify } from './commands/verify.js';
import { BAD_USAGE, Reporter } from './io/reporter.js';
import { writeStandardOutput } from './io/standard-output.js';
import { examples, type ReadFlags, refuseRepeats } from './options.js';

/** The build fills it in. */
declare const PACKAGE_VERSION: string;

const reporter = new Reporter(process.argv.includes('--json'));

// A reader such as `head` has all that it wants. But a verdict on all files is still owed, as the exit status.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') reporter.fail(error);
  else if (reporter.owesVerdict) return;
  process.exit();
});
process.stderr.on('error', () => {});

const program = new Command('xml')
  .description('Convert, validate, query, edit, format, canonicalize, sign and verify XML.')
  .version(PACKAGE_VERSION)
  .exitOverride()
  .configureOutput({
    writeOut: writeStandardOutput,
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

for (const add of [
  addToJson,
  addFromJson,
  addValidate,
  addTypes,
  addQuery,
  addEdit,
  addFormat,
  addC14n,
  addSign,
  addVerify,
])
  add(program, reporter);
program.commands.forEach(refuseRepeats);

program.hook('preAction', (_, command) => {
  if (!command.opts<ReadFlags>().repair) return;
  command.setOptionValue('repair', (repair: XmlIssue) => reporter.warn({ ...repair, file: reporter.file }));
});

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) reporter.fail(error);
  else if (error.exitCode !== 0) process.exitCode = BAD_USAGE;
});
