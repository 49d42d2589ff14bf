import type { BindingOptions } from '@xml/binding';
import { invalidOption } from '@xml/core/internal';
import { type DecodeOptions, decode, decodeStream } from '@xml/decoder';
import { type Command, Option } from 'commander';
import type { Input } from '../io/input.js';
import { runJob } from '../io/job.js';
import type { Output } from '../io/output.js';
import type { Reporter } from '../io/reporter.js';
import {
  commaList,
  examples,
  indentOf,
  type LayoutFlags,
  pairs,
  type ReadFlags,
  readOptionsOf,
  withLayoutFlags,
  withReadFlags,
} from '../options.js';
import { bindingFor, withSchemaFlags } from '../schema-flags.js';

interface Flags
  extends ReadFlags,
    LayoutFlags,
    Pick<DecodeOptions, 'arrays' | 'objects' | 'twinsAsArray' | 'trim' | 'lossless' | 'attributes' | 'root'> {
  each?: string;
  types?: 'auto';
  type?: Record<string, 'string' | 'number' | 'boolean'>;
  ns?: Record<string, string>;
  stripNs?: boolean;
  validate?: boolean;
}

const SHAPING = 'arrays twinsAsArray objects types ns stripNs attributes root trim lossless'.split(' ');

export function addToJson(program: Command, reporter: Reporter): void {
  const command = program
    .command('to-json')
    .description('XML to JSON; values stay strings unless you ask')
    .argument('[files...]')
    .option('--each <path>', 'stream one JSON line for each such element')
    .option('--arrays <patterns>', 'elements that are always in a list', commaList)
    .option('--twins-as-array', 'put every child in a list')
    .option('--objects <patterns>', 'elements that are always objects', commaList)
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
      const options = binding
        ? { ...readOptionsOf(flags), validate: flags.validate }
        : decodeOptionsOf(flags);
      const decoder = binding ?? { decode, decodeStream };
      return runJob(files, flags, reporter, async (input, output) => {
        const { each } = flags;
        if (each === undefined)
          return output.line(
            JSON.stringify(decoder.decode(await input.bytes(), options), null, indentOf(flags)),
          );
        const count = await writeRecords(input, output, (chunks) =>
          decoder.decodeStream(chunks, { ...options, each }),
        );
        if (count === 0)
          reporter.warn({
            code: 'NO_RECORDS',
            file: input.name,
            message: `No element matches --each ${each}.`,
          });
      });
    });
}

function decodeOptionsOf(flags: Flags): DecodeOptions {
  const { arrays, objects, twinsAsArray, trim, lossless, attributes, root, types, type, stripNs, ns } = flags;
  const odd = Object.values(type ?? {}).find((name) => !['string', 'number', 'boolean'].includes(name));
  if (odd !== undefined) throw invalidOption(`--type takes number, boolean or string, not "${odd}".`);
  const shape = { arrays, objects, twinsAsArray, trim, lossless, attributes, root };
  return { ...readOptionsOf(flags), ...shape, types: types ?? type, namespaces: stripNs ? 'strip' : ns };
}

/** Returns how many there were. */
async function writeRecords(
  input: Input,
  output: Output,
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
