import { statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { XmlException, type XmlIssue } from '@xml/core';
import { checkArgument, invalidOption, oneOf, withSilentRepairs } from '@xml/core/internal/options';
import { type Command, Option } from 'commander';
import { runJob } from '../io/job.js';
import { isMisuse, type Notice, type Reporter } from '../io/reporter.js';
import { VERDICT_AS_JSON, writeVerdict } from '../io/verdict.js';
import {
  examples,
  pairs,
  type ReadFlags,
  readOptionsOf,
  repeated,
  wholeNumber,
  withReadFlags,
} from '../options.js';
import { readCatalogs } from '../read-catalog.js';
import { loadRules } from '../rule-sets.js';
import { type SchemaFlags, withSchemaFlags } from '../schema-flags.js';

interface Flags extends ReadFlags, SchemaFlags {
  schemaDir?: string;
  rules?: string[];
  phase?: string;
  level?: Record<string, 'error' | 'warning' | 'off'>;
  svrl?: boolean;
  scenarios?: string;
}

export function addValidate(program: Command, reporter: Reporter): void {
  const command = program
    .command('validate')
    .description('check files against an XSD and Schematron rules')
    .argument('[files...]');
  withSchemaFlags(command, "the schema; repeat it for more (default: each file's xsi:schemaLocation)")
    .option(
      '--schema-dir <folder>',
      "all that a file's own schema hint may reach (default: the working directory)",
    )
    .option(
      '-r, --rules <file>',
      'Schematron rules; repeat it for more. Without --schema, no XSD is used',
      repeated,
    )
    .addOption(
      new Option(
        '--scenarios <file>',
        "KoSIT's configuration, which picks the schema, rules and levels for each file",
      ).conflicts(['schema', 'rules', 'phase', 'level', 'svrl']),
    )
    .option('--phase <id>', 'the phase of the rules to run')
    .option('--level <id=level>', 'make a rule an error, a warning, or off', pairs)
    .addOption(new Option('--svrl', 'write the report on one file as SVRL').conflicts('json'))
    .option('--max-errors <n>', 'how many faults to list for a file (default: 100000)', wholeNumber);
  withReadFlags(command, VERDICT_AS_JSON)
    .addHelpText(
      'after',
      examples(
        'validate --schema invoice.xsd inbox/*.xml',
        'validate --schema invoice.xsd --rules en16931.sch --rules peppol.sch invoice.xml',
        'validate --catalog catalog.xml --json order.xml',
      ),
    )
    .action((files: string[], flags: Flags) =>
      (flags.scenarios === undefined ? validateFiles : validateByScenarios)(files, flags, reporter),
    );
}

async function validateByScenarios(files: string[], flags: Flags, reporter: Reporter): Promise<void> {
  const { scenarioChecker } = await import('../scenarios.js');
  const check = scenarioChecker(flags.scenarios as string, readOptionsOf(flags), readCatalogs(flags.catalog));
  await runJob(files, { ...flags, isReport: true }, reporter, async (input, output) => {
    const to = { output, reporter, json: flags.json };
    try {
      const { errors, warnings, scenario } = check(await input.bytes());
      await writeVerdict(input, errors, { ...to, warnings }, { scenario });
    } catch (error) {
      if (!(error instanceof XmlException) || isMisuse(error)) throw error;
      await writeVerdict(input, error.getErrors(), to);
    }
  });
}

async function validateFiles(files: string[], flags: Flags, reporter: Reporter): Promise<void> {
  if (flags.schemaDir !== undefined && !statSync(flags.schemaDir, { throwIfNoEntry: false })?.isDirectory())
    throw invalidOption(`--schema-dir names no folder: ${flags.schemaDir}.`);
  if (!flags.rules && (flags.svrl || flags.phase !== undefined))
    throw invalidOption('--svrl and --phase need --rules.');
  if (flags.level && !flags.rules) throw invalidOption('--level needs --rules.');
  for (const level of Object.values(flags.level ?? {}))
    checkArgument('A --level', level, oneOf('error', 'warning', 'off'));
  if (flags.svrl && files.length > 1) throw invalidOption('--svrl takes one file.');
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

  const usesXsd = schema !== undefined || !flags.rules;
  const reading = readOptionsOf(flags);
  const rules =
    flags.rules &&
    (await loadRules(
      flags.rules,
      { phase: flags.phase, levels: flags.level, catalog },
      usesXsd ? withSilentRepairs(reading) : reading,
      reporter,
    ));

  await runJob(files, { ...flags, isReport: true }, reporter, async (input, output) => {
    let errors: Notice[] = [];
    // Rules need the whole document. An XSD alone checks it as a stream.
    let bytes: Uint8Array | undefined;
    try {
      if (rules) bytes = await input.bytes();
      if (usesXsd)
        ({ errors } = await checkWithExcerpts(validatorFor(input.path), bytes ?? input.chunks(), schema));
    } catch (error) {
      if (!(error instanceof XmlException) || isMisuse(error)) throw error;
      errors = error.getErrors();
    }
    const to = { output, reporter, json: flags.json };
    if (!rules) return writeVerdict(input, errors, to);
    const report = rules.check(bytes, errors as XmlIssue[]);
    if (!flags.svrl) return writeVerdict(input, report.errors, { ...to, warnings: report.warnings });
    if (report.errors.length > 0) reporter.markFailed();
    return output.write(report.svrl());
  });
}
