import { XmlException, type XmlIssue } from '@xml/core';
import { messageOf, printable, withoutControls } from '@xml/core/internal/errors';
import { asLimit } from '@xml/core/internal/options';
import type { Terminal } from './progress.js';
import { Progress } from './progress.js';

const BAD_INPUT = 1;
export const BAD_USAGE = 2;

export interface Notice extends Omit<XmlIssue, 'code'> {
  readonly code: string;
  /** Of a business rule. */
  readonly id?: string;
}

/** The libraries' messages name options. Here they are flags. */
const FLAGS: readonly (readonly [string | RegExp, string])[] = [
  [/the "(encoding|catalog|repair)" option/g, '--$1'],
  [/ as it is, not a function\./, ' as it is.'],
  [/the option "(arrays|objects|markup|each|repair)"/gi, '--$1'],
  ['the option "types"', '--type'],
  ['the "entities" option', '--entity'],
  ["unknownEntities: 'skip'", '--skip-unknown-entities'],
  ['limits.maxDepth', '--max-depth'],
  ['limits.maxEntityExpansion', '--max-entity-expansion'],
  ['limits.maxEntityDepth', '--max-entity-depth'],
  ['limits.maxSteps', '--max-steps'],
  ['limits.maxOutput', '--max-output'],
  ['limits.maxCallDepth', '--max-call-depth'],
  ['stylesheets. Set "dir"', 'stylesheets. Set --dir'],
  ['limits.maxErrors', '--max-errors'],
  ['the "root" option', '--root'],
  ['"root" and "itemName"', '--root and --item-name'],
  ['set "itemName"', 'set --item-name'],
  ['set invalidCharacters', 'set --invalid-characters'],
  ['outside "schemaDir"', 'outside --schema-dir'],
  ['list it in "catalog"', 'list it in --catalog'],
  ['"allowSha1"', '--allow-sha1'],
  ['set "resolve"', 'set --file or --dir'],
  ['by "resolve"', 'by --file or inside --dir'],
  ['there are no "timestampRoots"', 'there is no --timestamp-trust'],
  [/the option "xades.timestamp"/i, '--timestamp'],
  ['"minKeySize"', '--min-key-size'],
  [/the option "timeZone"/i, '--time-zone'],
  ['"allowXPath"', '--allow-xpath'],
  [/"(cosign|xades|pss)"/, '--$1'],
  [/(among|signer's in|certificate in) "keys"/, '$1 --key'],
  ['pass it in the namespaces argument', 'bind it with --ns'],
  [/The parameter (".*") must be .* undefined\./, 'The parameter $1 needs a --param.'],
  [/"inclusivePrefixes"/, '--inclusive-prefixes'],
  [
    /(?:the option )?"(exclusive|position|reference|lossless|arrays|transforms|id|prefix)"(?=[ ,](?:must|cannot|and|children|a place| )|\.$)/gi,
    '--$1',
  ],
  ['"twinsAsArray", "isItem" and attributes: \'beside\'', '--twins-as-array and --attributes beside'],
  [/the option "certificate"/i, '--cert'],
  ['"trustEmbeddedKey"', '--trust-embedded-key'],
  ['"namespaces"', '--ns'],
  ['decodeStream', 'to-json --each'],
  [' On Node, importing @xml/document adds rarer charsets.', ''],
];

/** A rule's message is its author's. It gets the rule's id, unless it names that. */
function labelled(notice: Notice): string {
  const { id, message } = notice;
  return id && !message.includes(id) ? `[${id}] ${message}` : withFlagNames(notice);
}

export function withFlagNames({ code, message }: Notice): string {
  if (code.startsWith('RULE_')) return message;
  return FLAGS.reduce((text, [option, flag]) => text.replace(option, flag), message);
}

/** Whether the fault is in the command line, and so would come again for every file. */
export function isMisuse(error: unknown): boolean {
  if (!(error instanceof XmlException)) return false;
  // A charset that a file declares has a line; one from a flag has none.
  const isUnknownCharset = error.code === 'UNSUPPORTED_ENCODING' && error.line === undefined;
  return isUnknownCharset || ['INVALID_OPTION', 'INVALID_XPATH', 'INVALID_KEY'].includes(error.code);
}

/** Standard input, output and error. */
export interface Streams {
  input(): AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  write(data: string | Uint8Array): Promise<void>;
  readonly errors: Terminal;
}

/** Writes errors and warnings to standard error, and keeps the exit status. */
export class Reporter {
  readonly streams: Streams;
  readonly progress: Progress;
  status = 0;
  /** The file that is being read. */
  file: string | undefined;
  /** Whether the exit status is a verdict on every file. */
  owesVerdict = false;
  readonly #isJson: boolean;

  constructor(isJson: boolean, streams: Streams) {
    this.streams = streams;
    this.progress = new Progress(streams.errors);
    this.#isJson = isJson;
  }

  get hasFailed(): boolean {
    return this.status !== 0;
  }

  markFailed(): void {
    this.status ||= BAD_INPUT;
  }

  fail(thrown: unknown, file?: string): void {
    const error = asLimit(thrown);
    if (!(error instanceof XmlException)) this.error({ code: 'ERROR', message: messageOf(error), file });
    else if (isMisuse(error)) this.misuse(error.message);
    else for (const issue of error.getErrors()) this.error({ ...issue, file: issue.file ?? file });
  }

  error(notice: Notice): void {
    this.markFailed();
    this.#write('error', notice);
  }

  warn(notice: Notice): void {
    this.#write('warning', notice);
  }

  misuse(message: string): void {
    this.status = BAD_USAGE;
    this.#write('error', { code: 'USAGE', message });
  }

  #write(severity: string, notice: Notice): void {
    this.progress.clear();
    const { file, line, path, code, excerpt } = notice;
    // Without a line, it is a column of an XPath.
    const column = line && notice.column;
    const message = labelled(notice);
    const place = [printable(file ?? 'xml'), line, column].filter(Boolean).join(':');
    const text = this.#isJson
      ? JSON.stringify({ severity, file, line, column, path, code, message, excerpt })
      : `${place}: ${severity}: ${withoutControls(message)}${path ? ` (at ${printable(path)})` : ''}${excerpt ? `\n${excerpt}` : ''}`;
    this.streams.errors.write(`${text}\n`);
  }
}
