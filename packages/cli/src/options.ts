import type { XmlIssue, XmlReadOptions } from '@xml/core';
import { decodeBytes } from '@xml/core/internal/charsets';
import { type Command, InvalidArgumentError } from 'commander';

export interface CommonFlags {
  output?: string;
  json?: boolean;
}

export interface ReadFlags extends CommonFlags {
  encoding?: string;
  entity?: Record<string, string>;
  skipUnknownEntities?: boolean;
  /** `--repair` is `true` until a job gives it a way to warn. */
  repair?: boolean | ((repair: XmlIssue) => void);
  maxDepth?: number;
  maxEntityExpansion?: number;
  maxEntityDepth?: number;
  maxErrors?: number;
}

export interface LayoutFlags {
  indent?: number;
  tabs?: boolean;
  compact?: boolean;
}

export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  $ xml ${command}`).join('\n')}`;
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function commaList(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(/[,\s]+/).filter(Boolean)];
}

export function pairs(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const equals = text.indexOf('=');
  if (equals < 0) throw new InvalidArgumentError('It must have the form name=value.');
  const [name, value] = [text.slice(0, equals), text.slice(equals + 1)];
  if (Object.hasOwn(earlier, name) && earlier[name] !== value)
    throw new InvalidArgumentError(`"${name}" has another value already.`);
  return { ...earlier, [name]: value };
}

/** The parsers of flags that may be given again. */
export const COLLECTORS = new WeakSet<object>([repeated, commaList, pairs]);

/** Commander would keep only the last value of any other flag. */
export function refuseRepeats(command: Command): void {
  for (const option of command.options) {
    if (!option.required || (option.parseArg && COLLECTORS.has(option.parseArg))) continue;
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      first ??= value;
      if (value !== first) command.error(`${option.long} takes one value, and is given twice.`);
    });
  }
}

export function withCommonFlags(
  command: Command,
  json = 'write errors as JSON lines, on standard error',
): Command {
  return command
    .option('-o, --output <file>', 'replace this file, only if all goes well (.gz is compressed)')
    .option('--json', json);
}

export function withReadFlags(command: Command, json?: string): Command {
  return withCommonFlags(command, json)
    .optionsGroup('Reading:')
    .option('--encoding <charset>', 'the charset of the input, whatever it declares')
    .option('--entity <name=text>', 'the text of an entity that the input does not define', pairs)
    .option('--skip-unknown-entities', 'drop entities that an unread DTD may declare')
    .option(
      '--repair',
      'read a bare &, unknown entities, undeclared prefixes, bad characters and stray text, and warn',
    )
    .option('--max-depth <n>', 'how deep elements may nest (default: 1000)', wholeNumber)
    .option('--max-entity-expansion <n>', 'how many characters entities may add', wholeNumber)
    .option('--max-entity-depth <n>', 'how deep entities may nest (default: 40)', wholeNumber);
}

export function readOptionsOf(flags: ReadFlags): XmlReadOptions {
  const { encoding, entity, skipUnknownEntities, maxDepth, maxEntityExpansion, maxEntityDepth, maxErrors } =
    flags;
  // An unknown charset is refused here, before it can pass for a fault of some file.
  if (encoding !== undefined) decodeBytes(Uint8Array.of(), encoding);
  return {
    encoding,
    entities: entity,
    unknownEntities: skipUnknownEntities ? 'skip' : undefined,
    repair: flags.repair,
    limits: { maxDepth, maxEntityExpansion, maxEntityDepth, maxErrors },
  };
}

export function withLayoutFlags(command: Command): Command {
  const spaces = (text: string) => {
    if (wholeNumber(text) <= 10) return Number(text);
    throw new InvalidArgumentError('It must be 10 at most.');
  };
  return command
    .option('--indent <n>', 'spaces for each level (default: 2)', spaces)
    .option('--tabs', 'indent with tabs')
    .option('-c, --compact', 'no indentation or line breaks');
}

export function indentOf({ indent = 2, tabs, compact }: LayoutFlags): string {
  if (compact) return '';
  return tabs ? '\t' : ' '.repeat(indent);
}
