import { statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { XmlException } from '@xml/core';
import { invalidOption } from '@xml/core/internal';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import { isMisuse, type Notice, type Reporter } from '../io/reporter.js';
import { VERDICT_AS_JSON, writeVerdict } from '../io/verdict.js';
import { examples, type ReadFlags, readOptionsOf, wholeNumber, withReadFlags } from '../options.js';
import { readCatalogs } from '../read-catalog.js';
import { type SchemaFlags, withSchemaFlags } from '../schema-flags.js';

interface Flags extends ReadFlags, SchemaFlags {
  schemaDir?: string;
}

export function addValidate(program: Command, reporter: Reporter): void {
  const command = program
    .command('validate')
    .description('check files against an XSD')
    .argument('[files...]');
  withSchemaFlags(command, "the schema; repeat it for more (default: each file's xsi:schemaLocation)")
    .option(
      '--schema-dir <folder>',
      "all that a file's own schema hint may reach (default: the working directory)",
    )
    .option('--max-errors <n>', 'how many faults to list for a file (default: 100000)', wholeNumber);
  withReadFlags(command, VERDICT_AS_JSON)
    .addHelpText(
      'after',
      examples(
        'validate --schema invoice.xsd inbox/*.xml',
        'validate --catalog catalog.xml --json order.xml',
      ),
    )
    .action((files: string[], flags: Flags) => validateFiles(files, flags, reporter));
}

async function validateFiles(files: string[], flags: Flags, reporter: Reporter): Promise<void> {
  if (flags.schemaDir !== undefined && !statSync(flags.schemaDir, { throwIfNoEntry: false })?.isDirectory())
    throw invalidOption(`--schema-dir names no folder: ${flags.schemaDir}.`);
  const catalog = readCatalogs(flags.catalog);
  // Only the commands that use them pay for loading these.
  const [{ XmlSchema, XmlValidator }, { checkWithExcerpts }] = await Promise.all([
    import('@xml/validator'),
    import('@xml/validator/internal'),
  ]);
  // A schema that is missing or broken is told once, and is no verdict on any file.
  const schema = flags.schema && XmlSchema.load(flags.schema, { catalog, schemaDir: flags.schemaDir });
  const validators = new Map<string, InstanceType<typeof XmlValidator>>();
  const validatorFor = (path = '-') => {
    const documentDir = schema ? '' : dirname(resolve(path));
    const isElsewhere = documentDir !== '' && !(documentDir + sep).startsWith(process.cwd() + sep);
    const schemaDir = flags.schemaDir ?? (isElsewhere ? documentDir : undefined);
    const validator =
      validators.get(documentDir) ??
      new XmlValidator({ ...readOptionsOf(flags), catalog, schemaDir, documentDir });
    validators.set(documentDir, validator);
    return validator;
  };

  await runJob(files, { ...flags, isReport: true }, reporter, async (input, output) => {
    let errors: Notice[];
    try {
      ({ errors } = await checkWithExcerpts(validatorFor(input.path), input.chunks(), schema));
    } catch (error) {
      if (!(error instanceof XmlException) || isMisuse(error)) throw error;
      errors = error.getErrors();
    }
    await writeVerdict(input, errors, { output, reporter, json: flags.json });
  });
}
