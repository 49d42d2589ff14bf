import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { GenerateOptions } from '@xml/binding/generate';
import { decodeBytes } from '@xml/core/internal/charsets';
import { withFile } from '@xml/core/internal/files';
import { invalidOption } from '@xml/core/internal/options';
import { normalizeLineEnds } from '@xml/core/internal/reader';
import { localNameOf } from '@xml/core/internal/syntax';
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
  operation?: string[];
  defaults?: boolean;
  emptyLists: boolean;
}

export function addTypes(program: Command, reporter: Reporter): void {
  const command = program
    .command('types')
    .description(
      'generate a TypeScript module with types and a binding from an XSD, or a client from a WSDL',
    );
  withSchemaFlags(command, 'the schema; repeat it for more')
    .option('--root <names>', "the root elements (default: the schema's own global elements)", commaList)
    .option(
      '--type <decimal|integer=type>',
      'decode as number, or integers as bigint (default: string)',
      pairs,
    )
    .option('--prefix <prefix=uri>', "a prefix to write in place of the schema's", pairs)
    .option('--time-zone <zone>', 'where a Date is written: local, a name or an offset (default: UTC)')
    .option('--defaults', 'fill in default and fixed values when decoding')
    .option('--no-empty-lists', 'leave out empty lists when decoding')
    .option('--operation <names>', 'for a WSDL, only these operations', commaList)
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
  const installed = installedPackage(path === undefined ? resolve() : dirname(resolve(path)));
  const { type: types, prefix: prefixes, timeZone, defaults, emptyLists } = flags;
  const options = { catalog: readCatalogs(flags.catalog), types, prefixes, timeZone, defaults, emptyLists };
  let source: string;
  if (isWsdl(schema[0])) {
    if (flags.root) throw invalidOption('--root is for a schema. For a WSDL, use --operation.');
    const { generateClient } = await import('@xml/soap/generate');
    const importFrom = flags.importFrom ?? (installed === 'xml-toolkit' ? 'xml-toolkit/soap' : undefined);
    source = generateClient(schema[0], {
      ...options,
      schemas: schema.slice(1),
      operations: flags.operation,
      importFrom,
    });
  } else {
    if (flags.operation) throw invalidOption('--operation needs a WSDL.');
    const { generateModule } = await import('@xml/binding/generate');
    source = generateModule(schema, {
      ...options,
      roots: flags.root,
      importFrom: flags.importFrom ?? installed,
    });
  }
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

/** By its root, since services name these files in any way. */
function isWsdl(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const text = withFile(path, (bytes) => decodeBytes(bytes, undefined, true).text);
  return /^(?:definitions|description)$/.test(
    localNameOf(/<([^?!\s>/]+)/.exec(text.replace(/<!--.*?-->/gs, ''))?.[1] ?? ''),
  );
}

/** The nearest one that a module in this folder can import. */
function installedPackage(folder: string): string | undefined {
  const found = ['@xml/binding', 'xml-toolkit'].find((name) =>
    existsSync(join(folder, 'node_modules', name)),
  );
  return found ?? (dirname(folder) === folder ? undefined : installedPackage(dirname(folder)));
}
