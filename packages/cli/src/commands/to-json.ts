import type { BindingOptions, XmlBinding } from '@xml/binding';
import { invalidOption } from '@xml/core/internal/options';
import type { DecodeOptions } from '@xml/decoder';
import {
  checkDecodeOptions,
  DECODE_RULES,
  decodeMatching,
  Patterns,
  streamMatching,
} from '@xml/decoder/internal';
import { type Command, Option } from 'commander';
import type { Input } from '../io/input.js';
import { runJob } from '../io/job.js';
import type { CommandOutput } from '../io/output.js';
import type { Reporter } from '../io/reporter.js';
import {
  commaList,
  examples,
  indentOf,
  type LayoutFlags,
  pairs,
  type ReadFlags,
  readOptionsOf,
  repeated,
  withLayoutFlags,
  withReadFlags,
} from '../options.js';
import { bindingFor, withSchemaFlags } from '../schema-flags.js';

/** The flags that are options of the decoder as they stand. */
const PASSED_ON = [
  'arrays',
  'objects',
  'markup',
  'twinsAsArray',
  'trim',
  'lossless',
  'doctype',
  'nulls',
  'attributes',
  'attributesKey',
  'valueKey',
  'root',
] as const;
const SHAPING = [...PASSED_ON, 'types', 'ns', 'stripNs', 'multipleRoots'];

interface Flags extends ReadFlags, LayoutFlags, Pick<DecodeOptions, (typeof PASSED_ON)[number]> {
  each?: string[];
  multipleRoots?: boolean;
  types?: 'auto';
  type?: Record<string, 'string' | 'number' | 'boolean'>;
  ns?: Record<string, string>;
  stripNs?: boolean;
  validate?: boolean;
}

interface Decoder {
  whole(bytes: Uint8Array): unknown;
  records(chunks: AsyncIterable<Uint8Array>): AsyncIterable<unknown>;
  readonly patterns?: Patterns;
}

export function addToJson(program: Command, reporter: Reporter): void {
  const command = program
    .command('to-json')
    .description('XML to JSON; values stay strings unless you ask')
    .argument('[files...]')
    .option(
      '--each <path>',
      'stream one JSON line for each such element; with several, each line has its name and parents',
      repeated,
    )
    .option('--multiple-roots', 'with --each, read a run of elements or documents')
    .option('--arrays <patterns>', 'elements that are always in a list', commaList)
    .option('--twins-as-array', 'put every child in a list')
    .option('--objects <patterns>', 'elements that are always objects', commaList)
    .option('--markup <patterns>', 'elements whose content is kept as XML', commaList)
    .addOption(
      new Option('--nulls <style>', 'null for xsi:nil, or for empty elements too').choices(['nil', 'empty']),
    )
    .addOption(
      new Option('--types <auto>', 'convert numerals and booleans where nothing is lost')
        .choices(['auto'])
        .conflicts('type'),
    )
    .option('--type <pattern=type>', 'convert to number or boolean', pairs)
    .option('--ns <prefix=uri>', 'your own prefix for a namespace', pairs)
    .addOption(new Option('--strip-ns', 'drop prefixes').conflicts('ns'))
    .addOption(
      new Option('--attributes <style>', 'where attributes go').choices(['group', 'merge', 'beside', 'skip']),
    )
    .option('--attributes-key <key>', '(default: @attributes)')
    .option('--value-key <key>', '(default: @value)')
    .addOption(new Option('--doctype', 'keep the DOCTYPE').conflicts('each'))
    .option('--no-root', "give the root's content")
    .option('--trim', 'remove blank space around text')
    .option('--lossless', 'keep order, blank space and comments');
  withSchemaFlags(command, 'validate, and give the typed shape of this XSD').option(
    '--no-validate',
    'with --schema, read an invalid file too',
  );
  withReadFlags(withLayoutFlags(command))
    .addHelpText(
      'after',
      examples(
        'to-json order.xml --arrays order/line --type qty=number',
        'to-json invoice.xml --schema invoice.xsd --type decimal=number',
        'to-json feed.xml.gz --each catalog/product -o products.jsonl',
      ),
    )
    .action(async (files: string[], flags: Flags) => {
      const binding = await bindingFor(command, SHAPING, { types: flags.type as BindingOptions['types'] });
      if (flags.type?.integer === ('bigint' as string)) throw invalidOption('JSON cannot hold a bigint.');
      if (flags.multipleRoots && !flags.each) throw invalidOption('--multiple-roots needs --each.');
      const decoder = binding ? boundDecoder(binding, flags) : plainDecoder(flags);
      await runJob(files, flags, reporter, async (input, output) => {
        if (!flags.each)
          return output.line(JSON.stringify(decoder.whole(await input.bytes()), null, indentOf(flags)));
        if ((await writeRecords(input, output, decoder.records)) > 0) return;
        const message = `No element matches --each ${flags.each.join(' or ')}.`;
        reporter.warn({ code: 'NO_RECORDS', file: input.name, message });
      });
      if (decoder.patterns && !reporter.hasFailed) warnOfIdlePatterns(decoder.patterns, reporter);
    });
}

function boundDecoder(binding: XmlBinding, flags: Flags): Decoder {
  const paths = flags.each ?? [];
  const each = (paths.length === 1 ? paths[0] : paths) as string;
  const options = { ...readOptionsOf(flags), validate: flags.validate };
  return {
    whole: (bytes) => binding.decode(bytes, options),
    records: (chunks) => binding.decodeStream(chunks, { ...options, each }),
  };
}

function plainDecoder(flags: Flags): Decoder {
  const { types, type, stripNs, ns, multipleRoots, each: paths = [] } = flags;
  const odd = Object.values(type ?? {}).find((name) => !['string', 'number', 'boolean'].includes(name));
  if (odd !== undefined) throw invalidOption(`--type takes number, boolean or string, not "${odd}".`);
  const shape = Object.fromEntries(PASSED_ON.map((name) => [name, flags[name]]));
  const options = checkDecodeOptions<DecodeOptions>(
    { ...readOptionsOf(flags), ...shape, types: types ?? type, namespaces: stripNs ? 'strip' : ns },
    DECODE_RULES,
  );
  const each = paths.length === 1 ? paths[0] : paths;
  const patterns = new Patterns(options, each);
  return {
    whole: (bytes) => decodeMatching(bytes, options, patterns),
    records: (chunks) =>
      streamMatching(chunks, { ...options, each: each as string, multipleRoots }, patterns),
    patterns,
  };
}

function warnOfIdlePatterns({ all }: Patterns, reporter: Reporter): void {
  const records = all.filter(({ option }) => option === 'each');
  // With no record at all, that has been said.
  if (records.length > 0 && !records.some(({ hasMatched }) => hasMatched)) return;
  for (const { text, option } of all.filter(({ hasMatched }) => !hasMatched)) {
    const flag = option === 'types' ? 'type' : option;
    reporter.warn({ code: 'UNMATCHED_PATTERN', message: `Nothing matches --${flag} ${text}.` });
  }
}

/** Returns how many there were. */
async function writeRecords(
  input: Input,
  output: CommandOutput,
  recordsIn: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<unknown>,
): Promise<number> {
  // What one chunk gave goes out before the next is awaited, so a slow pipe is not held up.
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of input.chunks()) {
      yield chunk;
      await output.flush();
    }
  }
  let count = 0;
  for await (const record of recordsIn(chunks())) {
    count++;
    await output.line(JSON.stringify(record));
  }
  return count;
}
