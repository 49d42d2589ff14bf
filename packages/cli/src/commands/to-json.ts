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

interface Flags
  extends ReadFlags,
    LayoutFlags,
    Pick<DecodeOptions, 'arrays' | 'objects' | 'twinsAsArray' | 'trim' | 'lossless' | 'attributes' | 'root'> {
  each?: string;
  types?: 'auto';
  type?: Record<string, 'string' | 'number' | 'boolean'>;
  ns?: Record<string, string>;
  stripNs?: boolean;
}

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
  withReadFlags(withLayoutFlags(command))
    .addHelpText(
      'after',
      examples(
        'to-json order.xml --arrays order/line --type qty=number',
        'to-json feed.xml.gz --each catalog/product -o products.jsonl',
      ),
    )
    .action((files: string[], flags: Flags) => {
      const options = decodeOptionsOf(flags);
      return runJob(files, flags, reporter, async (input, output) => {
        if (flags.each !== undefined)
          return writeRecords(input, output, { ...options, each: flags.each }, reporter);
        return output.line(JSON.stringify(decode(await input.bytes(), options), null, indentOf(flags)));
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

async function writeRecords(
  input: Input,
  output: Output,
  options: DecodeOptions & { each: string },
  reporter: Reporter,
): Promise<void> {
  // What one chunk gave goes out before the next is awaited, so a slow pipe is not held up.
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of input.chunks()) {
      yield chunk;
      await output.flush();
    }
  }
  let isEmpty = true;
  for await (const record of decodeStream(chunks(), options)) {
    isEmpty = false;
    await output.line(JSON.stringify(record));
  }
  if (isEmpty)
    reporter.warn({
      code: 'NO_RECORDS',
      file: input.name,
      message: `No element matches --each ${options.each}.`,
    });
}
