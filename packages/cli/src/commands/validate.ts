import { dirname, resolve, sep } from 'node:path';
import { XmlException } from '@xml/core';
import { decodeBytes, excerptAt } from '@xml/core/internal';
import type { XmlValidator } from '@xml/validator';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import { isMisuse, type Notice, type Reporter } from '../io/reporter.js';
import { VERDICT_AS_JSON, writeVerdict } from '../io/verdict.js';
import { examples, type ReadFlags, readOptionsOf, repeated, withReadFlags } from '../options.js';
import { readCatalog } from '../read-catalog.js';

interface Flags extends ReadFlags {
  schema?: string;
  schemaDir?: string;
  catalog?: string[];
}

export function addValidate(program: Command, reporter: Reporter): void {
  const command = program
    .command('validate')
    .description('check files against an XSD')
    .argument('[files...]')
    .option('-s, --schema <file>', "the schema (default: each file's xsi:schemaLocation)")
    .option(
      '--catalog <url=path|file>',
      'local copies of imports: a pair, a JSON file or an OASIS catalog',
      repeated,
    )
    .option(
      '--schema-dir <folder>',
      "all that a file's own schema hint may reach (default: the working directory)",
    );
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
  const catalog = Object.fromEntries((flags.catalog ?? []).flatMap(readCatalog));
  // Only this command pays for loading the engine.
  const engine = await import('@xml/validator');
  const validators = new Map<string, XmlValidator>();
  const validatorFor = (path = '-') => {
    const documentDir = flags.schema === undefined ? dirname(resolve(path)) : '';
    const isElsewhere = documentDir !== '' && !(documentDir + sep).startsWith(process.cwd() + sep);
    const schemaDir = flags.schemaDir ?? (isElsewhere ? documentDir : undefined);
    const validator =
      validators.get(documentDir) ??
      new engine.XmlValidator({ ...readOptionsOf(flags), catalog, schemaDir, documentDir });
    validators.set(documentDir, validator);
    return validator;
  };
  // A schema that is missing or broken is told once, and is no verdict on any file.
  if (flags.schema !== undefined) validatorFor().check('<_/>', flags.schema);

  await runJob(files, { ...flags, isReport: true }, reporter, async (input, output) => {
    let errors: Notice[];
    try {
      const bytes = await input.bytes();
      errors = withExcerpts(
        validatorFor(input.path).check(bytes, flags.schema).errors,
        bytes,
        flags.encoding,
      );
    } catch (error) {
      if (!(error instanceof XmlException) || isMisuse(error)) throw error;
      errors = error.getErrors();
    }
    await writeVerdict(input, errors, { output, reporter, json: flags.json });
  });
}

function withExcerpts(errors: Notice[], bytes: Uint8Array, encoding?: string): Notice[] {
  // Only the schema's faults have a path. The reader's bring their own excerpt.
  if (errors[0]?.path === undefined) return errors;
  const lines = decodeBytes(bytes, encoding)
    .text.replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/);
  return errors.map((error) => ({
    ...error,
    excerpt: excerptAt(lines[(error.line ?? 0) - 1] ?? '', (error.column ?? 1) - 1),
  }));
}
