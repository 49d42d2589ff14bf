import { lstatSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { XmlException } from '@xml/core';
import { quote } from '@xml/core/internal/errors';
import { replaceFile } from '@xml/core/internal/files';
import { disk } from '@xml/core/internal/locator';
import { invalidOption } from '@xml/core/internal/options';
import { Stylesheet } from '@xml/xslt';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import type { ReadFlags } from '../options.js';
import { examples, pairs, readOptionsOf, repeated, wholeNumber, withReadFlags } from '../options.js';
import { readCatalogs } from '../read-catalog.js';

interface Flags extends ReadFlags {
  stylesheet: string;
  param?: Record<string, string>;
  initialTemplate?: string;
  initialMode?: string;
  catalog?: string[];
  dir?: string;
  outputDir?: string;
  maxSteps?: number;
  maxOutput?: number;
  maxCallDepth?: number;
}

export function addTransform(program: Command, reporter: Reporter): void {
  const command = program
    .command('transform')
    .description('run an XSLT stylesheet')
    .argument('[file]')
    .requiredOption('-s, --stylesheet <file>', 'the stylesheet, in XSLT 1.0 or 2.0')
    .option('--param <name=value>', 'set a parameter of the stylesheet', pairs)
    .option('--initial-template <name>', 'start with this template; a file is then optional')
    .option('--initial-mode <name>', 'start in this mode')
    .option('--catalog <file>', 'local files for URLs: an XML or JSON catalog, or url=path', repeated)
    .option('--dir <folder>', "all that includes and document() may reach (default: the stylesheet's folder)")
    .option('--output-dir <folder>', 'where xsl:result-document may write')
    .option('--max-steps <n>', 'how much work the run may take (default: 1000000000)', wholeNumber)
    .option('--max-output <n>', 'how many characters it may make (default: 500000000)', wholeNumber)
    .option('--max-call-depth <n>', 'how deep its calls may nest (default: 10000)', wholeNumber);
  withReadFlags(command)
    .addHelpText(
      'after',
      examples(
        'transform --stylesheet view.xsl invoice.xml -o invoice.html',
        'transform -s split.xsl --output-dir parts all.xml',
      ),
    )
    .action((file: string | undefined, flags: Flags) => {
      const { param: params, initialTemplate, initialMode, dir, maxSteps, maxOutput, maxCallDepth } = flags;
      const sheet = Stylesheet.load(flags.stylesheet, { catalog: readCatalogs(flags.catalog), dir });
      const reading = readOptionsOf(flags);
      return runJob(file, flags, reporter, async (input, output) => {
        const result = sheet.transform(
          file === undefined && initialTemplate ? undefined : await input.bytes(),
          {
            ...reading,
            ...{ params, initialTemplate, initialMode },
            baseUri: file === '-' ? undefined : file,
            limits: { ...reading.limits, maxSteps, maxOutput, maxCallDepth },
            onMessage: (message, place) => reporter.warn({ code: 'RULE_MESSAGE', message, ...place }),
          },
        );
        // All are checked and made before any is written.
        const documents = Array.from(
          result.documents,
          ([href, each]) => [pathFor(href, flags.outputDir), each.toBytes()] as const,
        );
        const bytes = result.toBytes();
        for (const [path, content] of documents) replaceFile(path, [content]);
        await output.write(bytes);
      });
    });
}

/** A stylesheet may be a stranger's, so nothing leads out of the folder: no `..`, no URL and no link. */
function pathFor(href: string, folder: string | undefined): string {
  if (folder === undefined)
    throw invalidOption(`The stylesheet makes the document ${quote(href)}. Say where with --output-dir.`);
  const base = disk.folderUrl(folder);
  const url = URL.canParse(href, base.href) ? new URL(href, base) : undefined;
  const isBelow =
    url?.href.startsWith(base.href) && !/%2f|%5c|%00|\/$/i.test(url.pathname.slice(base.pathname.length - 1));
  if (url && isBelow) {
    let step = fileURLToPath(url);
    while (
      step.length > resolve(folder).length &&
      !lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink()
    )
      step = dirname(step);
    if (step.length <= resolve(folder).length) return fileURLToPath(url);
  }
  throw new XmlException('FILE_ERROR', `The result document ${quote(href)} would be outside --output-dir.`);
}
