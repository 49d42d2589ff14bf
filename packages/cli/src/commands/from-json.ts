import { DEFAULT_LIMITS, decodeBytes } from '@xml/core/internal';
import type { XmlData } from '@xml/decoder';
import { type EncodeOptions, XmlEncoder } from '@xml/encoder';
import { type Command, Option } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import {
  type CommonFlags,
  examples,
  indentOf,
  type LayoutFlags,
  wholeNumber,
  withCommonFlags,
  withLayoutFlags,
} from '../options.js';
import { readJson } from '../read-json.js';
import { bindingFor, withSchemaFlags } from '../schema-flags.js';

interface Flags
  extends CommonFlags,
    LayoutFlags,
    Pick<EncodeOptions, 'root' | 'itemName' | 'declaration' | 'nulls' | 'invalidCharacters'> {
  encoding?: string;
  outputEncoding?: string;
  maxDepth?: number;
}

export function addFromJson(program: Command, reporter: Reporter): void {
  const command = program
    .command('from-json')
    .description('JSON to XML')
    .argument('[file]')
    .option('--root <name>', 'an element to put around the data')
    .option('--item-name <name>', 'the element for the items of a list that has no key')
    .option('--output-encoding <charset>', 'the charset to write (default: UTF-8)')
    .option('--no-declaration', 'leave out the XML declaration')
    .addOption(
      new Option('--nulls <style>', 'what null writes (default: omit)').choices(['omit', 'empty', 'nil']),
    )
    .addOption(
      new Option('--invalid-characters <action>', 'for characters that XML cannot hold').choices([
        'error',
        'strip',
        'replace',
      ]),
    )
    .option('--encoding <charset>', 'the charset of the JSON, if it is not Unicode')
    .option('--max-depth <n>', 'how deep elements may nest (default: 1000)', wholeNumber);
  withSchemaFlags(command, 'take the typed shape of this XSD, and validate');
  withCommonFlags(withLayoutFlags(command))
    .addHelpText(
      'after',
      examples(
        'from-json invoice.json --output-encoding ISO-8859-1 -o invoice.xml',
        'from-json rows.json --root rows --item-name row',
      ),
    )
    .action(async (file: string | undefined, flags: Flags) => {
      const {
        root,
        itemName,
        declaration,
        nulls,
        invalidCharacters,
        maxDepth = DEFAULT_LIMITS.maxDepth,
      } = flags;
      const layout = { indent: indentOf(flags), encoding: flags.outputEncoding, declaration };
      const options = { ...layout, invalidCharacters, limits: { maxDepth } };
      const encoder =
        (await bindingFor(command, ['root', 'itemName', 'nulls'], options)) ??
        new XmlEncoder({ ...options, root, itemName, nulls });
      return runJob(file, flags, reporter, async (input, output) => {
        const data = readJson(decodeBytes(await input.bytes(), flags.encoding).text, maxDepth);
        await output.write(encoder.encode(data as XmlData).toBytes());
      });
    });
}
