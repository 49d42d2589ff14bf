import { XmlException } from '@xml/core';
import { checkFitsString } from '@xml/core/internal/charsets';
import { DEFAULT_LIMITS, invalidOption } from '@xml/core/internal/options';
import { getOwn } from '@xml/core/internal/runtime';
import { isQualifiedName, NAME_PART } from '@xml/core/internal/syntax';
import type { XmlData } from '@xml/decoder';
import { type EncodeOptions, encodeStream, XmlEncoder } from '@xml/encoder';
import { type Command, Option } from 'commander';
import type { Input } from '../io/input.js';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import { isJson, isRecord, linesOf, nested } from '../json-lines.js';
import {
  type CommonFlags,
  examples,
  indentOf,
  type LayoutFlags,
  pairs,
  wholeNumber,
  withCommonFlags,
  withLayoutFlags,
} from '../options.js';
import { readJson } from '../read-json.js';
import { bindingFor, withSchemaFlags } from '../schema-flags.js';

interface Flags
  extends CommonFlags,
    LayoutFlags,
    Pick<
      EncodeOptions,
      | 'root'
      | 'itemName'
      | 'declaration'
      | 'nulls'
      | 'invalidCharacters'
      | 'attributesKey'
      | 'valueKey'
      | 'selfClosing'
    > {
  lines?: boolean;
  rename?: Record<string, string>;
  fixNames?: boolean;
  encoding?: string;
  outputEncoding?: string;
  maxDepth?: number;
}

export function addFromJson(program: Command, reporter: Reporter): void {
  const command = program
    .command('from-json')
    .description('JSON, or JSON lines, to XML')
    .argument('[file]')
    .option('--root <name>', 'an element to put around the data')
    .option('--item-name <name>', 'the element for the items of a list that has no key')
    .option('--lines', 'read JSON lines, even if there is only one')
    .option('--rename <key=name>', 'the name to write for a key', pairs)
    .option('--fix-names', 'write _ for what a name cannot hold, as in first_name')
    .option('--attributes-key <key>', 'another key for attributes')
    .option('--value-key <key>', 'another key for text')
    .option('--no-self-closing', 'write <a></a> for <a/>')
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
        'from-json rows.jsonl --root rows --item-name row --fix-names',
      ),
    )
    .action(async (file: string | undefined, flags: Flags) => {
      const { root, itemName, nulls, attributesKey, valueKey, maxDepth = DEFAULT_LIMITS.maxDepth } = flags;
      const { declaration, selfClosing, invalidCharacters, outputEncoding: encoding } = flags;
      const writing = {
        indent: indentOf(flags),
        encoding,
        declaration,
        selfClosing,
        invalidCharacters,
        limits: { maxDepth },
      };
      const shape = { root, itemName, nulls, attributesKey, valueKey };
      const binding = await bindingFor(command, [...Object.keys(shape), 'lines'], writing);
      const encoder = binding ?? new XmlEncoder({ ...writing, ...shape });
      return runJob(file, flags, reporter, async (input, output) => {
        const { isLines, lines } = await openLines(input, flags);
        const read = (text: string, line?: number) =>
          readJson(text, maxDepth, (key) => nameFor(key, flags), line);
        try {
          if (binding || !isLines)
            return await output.write(encoder.encode(read(await joined(lines)) as XmlData).toBytes());
          const data = await dataOfLines(valuesOf(lines, read), flags);
          for await (const bytes of encodeStream(data, { ...writing, ...shape, root: undefined }))
            await output.write(bytes);
        } catch (error) {
          if (!(error instanceof XmlException) || error.code !== 'INVALID_NAME') throw error;
          const [{ code, message, ...place }] = error.getErrors();
          throw new XmlException(code, `${message} Use --rename or --fix-names.`, place);
        }
      });
    });
}

const NOT_IN_A_NAME = new RegExp(`[^${NAME_PART}]`, 'gu');

function nameFor(key: string, { rename, fixNames, attributesKey, valueKey }: Flags): string {
  const name = getOwn(rename, key) ?? key;
  const isSpecial = name.startsWith('@') || name === attributesKey || name === valueKey;
  if (!fixNames || isSpecial || isQualifiedName(name)) return name;
  const fixed = name.replace(NOT_IN_A_NAME, '_');
  return isQualifiedName(fixed) ? fixed : `_${fixed}`;
}

/** The input is JSON lines if its name says so, or if a whole value on its first line has more after it. */
async function openLines(
  input: Input,
  flags: Flags,
): Promise<{ isLines: boolean; lines: AsyncGenerator<string> }> {
  const rest = linesOf(input.chunks(), flags.encoding);
  const head: string[] = [];
  const filled: string[] = [];
  while (filled.length < 2) {
    const next = await rest.next();
    if (next.done) break;
    head.push(next.value);
    if (next.value.trim() !== '') filled.push(next.value);
  }
  async function* lines(): AsyncGenerator<string> {
    yield* head;
    yield* rest;
  }
  const isNamedSo = /\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(input.name) && flags.itemName !== undefined;
  const isLines = flags.lines || isNamedSo || (filled.length === 2 && isJson(filled[0]));
  return { isLines, lines: lines() };
}

async function joined(lines: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const line of lines) {
    checkFitsString(text.length + line.length);
    text += line;
  }
  return text;
}

async function* valuesOf(
  lines: AsyncIterable<string>,
  read: (text: string, line: number) => unknown,
): AsyncGenerator<unknown> {
  let number = 0;
  for await (const line of lines) {
    number++;
    if (line.trim() !== '') yield read(line, number);
  }
}

async function dataOfLines(rest: AsyncGenerator<unknown>, { root, itemName }: Flags): Promise<object> {
  const first = await rest.next();
  async function* values(): AsyncGenerator<unknown> {
    if (!first.done) yield first.value;
    yield* rest;
  }
  if (root !== undefined && itemName !== undefined) return { [root]: { [itemName]: values() } };
  if (!isRecord(first.value)) throw invalidOption('JSON lines need --root and --item-name.');
  const content = { '@children': nested(values()) };
  return root === undefined ? content : { [root]: content };
}
