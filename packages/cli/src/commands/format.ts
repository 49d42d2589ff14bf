import { openSource, textOf } from '@xml/core/internal';
import { XmlDocument } from '@xml/document';
import { createByteWriter, splitDeclaration } from '@xml/document/internal';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import { layOut } from '../layout.js';
import {
  examples,
  indentOf,
  type LayoutFlags,
  type ReadFlags,
  readOptionsOf,
  withLayoutFlags,
  withReadFlags,
} from '../options.js';

interface Flags extends ReadFlags, LayoutFlags {
  outputEncoding?: string;
}

export function addFormat(program: Command, reporter: Reporter): void {
  const command = program
    .command('format')
    .description('indent XML, and leave text, comments and the DTD as they are')
    .argument('[file]')
    .option('--output-encoding <charset>', "the charset to write (default: the input's)");
  withReadFlags(withLayoutFlags(command))
    .addHelpText(
      'after',
      examples('format order.xml -o order.xml', 'format --compact --output-encoding UTF-8 old.xml'),
    )
    .action((file: string | undefined, flags: Flags) =>
      runJob(file, flags, reporter, async (input, output) => {
        const document = XmlDocument.parse(await input.bytes(), readOptionsOf(flags));
        if (flags.outputEncoding !== undefined) document.setEncoding(flags.outputEncoding);
        const original = textOf(openSource(document));
        const xml = layOut(original, indentOf(flags));
        if (xml.trimEnd() !== original.trimEnd() && /<(?:[\w.-]+:)?SignatureValue[\s>]/.test(xml)) {
          const message = 'The file is signed, and the signature will not hold for the new layout.';
          reporter.warn({ code: 'SIGNATURE_BROKEN', file: input.name, message });
        }
        await output.write(
          createByteWriter(document.getEncoding(), splitDeclaration(xml).declaration !== undefined)(xml),
        );
      }),
    );
}
