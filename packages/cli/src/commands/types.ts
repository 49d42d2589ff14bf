import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { GenerateOptions } from '@xml/binding/generate';
import { invalidOption } from '@xml/core/internal/options';
import { normalizeLineEnds } from '@xml/core/internal/reader';
import type { Command } from 'commander';
import { CommandOutput } from '../io/output.js';
import type { Reporter } from '../io/reporter.js';
import { type CommonFlags, commaList, examples, pairs, withCommonFlags } from '../options.js';
import { readCatalogs } from '../read-catalog.js';
import { type SchemaFlags, withSchemaFlags } from '../schema-flags.js';

interface Flags extends CommonFlags, SchemaFlags {
  root?: string[];
  type?: GenerateOptions['types'];
  prefix?: Record<string, string>;
  timeZone?: string;
  importFrom?: string;
  check?: boolean;
}

export function addTypes(program: Command, reporter: Reporter): void {
  const command = program
    .command('types')
    .description('generate a TypeScript module with types and a binding from an XSD');
  withSchemaFlags(command, 'the schema; repeat it for more')
    .option('--root <names>', "the root elements (default: the schema's own global elements)", commaList)
    .option(
      '--type <decimal|integer=type>',
      'decode as number, or integers as bigint (default: string)',
      pairs,
    )
    .option('--prefix <prefix=uri>', "a prefix to write in place of the schema's", pairs)
    .option('--time-zone <zone>', 'where a Date is written: local, a name or an offset (default: UTC)')
    .option('--import-from <package>', 'where XmlBinding comes from (default: the one installed)')
    .option('--check', 'write nothing, and fail if the --output file is stale');
  withCommonFlags(command)
    .addHelpText(
      'after',
      examples(
        'types -s UBL-Invoice-2.1.xsd -o src/ubl.ts',
        'types -s UBL-Invoice-2.1.xsd -o src/ubl.ts --check',
      ),
    )
    .action((flags: Flags) => writeTypes(flags, reporter));
}

async function writeTypes(flags: Flags, reporter: Reporter): Promise<void> {
  const { schema, output: path } = flags;
  if (!schema) throw invalidOption('Name the schema with --schema.');
  if (flags.check && path === undefined)
    throw invalidOption('--check needs --output, the file to compare with.');
  const { generateModule } = await import('@xml/binding/generate');
  const source = generateModule(schema, {
    catalog: readCatalogs(flags.catalog),
    roots: flags.root,
    types: flags.type,
    prefixes: flags.prefix,
    timeZone: flags.timeZone,
    importFrom: flags.importFrom ?? installedPackage(path === undefined ? resolve() : dirname(resolve(path))),
  });
  if (flags.check && path !== undefined) {
    // Git may have checked the file out with CRLF.
    const isCurrent = existsSync(path) && normalizeLineEnds(readFileSync(path, 'utf8')) === source;
    if (!isCurrent)
      reporter.error({
        code: 'STALE',
        file: path,
        message: 'The file is stale. Run this again without --check.',
      });
    return;
  }
  const output = new CommandOutput(path, reporter);
  await output.write(source);
  await output.end(true);
}

/** The nearest one that a module in this folder can import. */
function installedPackage(folder: string): string | undefined {
  const found = ['@xml/binding', 'xml-toolkit'].find((name) =>
    existsSync(join(folder, 'node_modules', name)),
  );
  return found ?? (dirname(folder) === folder ? undefined : installedPackage(dirname(folder)));
}
