import { type CanonicalBytesOptions, canonicalizeToBytes } from '@xml/c14n';
import { XmlException, type XmlSource } from '@xml/core';
import { decodeBytes } from '@xml/core/internal/charsets';
import { ELEMENT_NODE } from '@xml/core/internal/dom';
import { XmlDocument } from '@xml/document';
import { XPathQuery } from '@xml/xpath';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import { commaList, examples, pairs, type ReadFlags, readOptionsOf, withReadFlags } from '../options.js';

interface Flags
  extends ReadFlags,
    Pick<CanonicalBytesOptions, 'withComments' | 'exclusive' | 'inclusivePrefixes' | 'detached' | 'flatten'> {
  c14n11?: boolean;
  latin1?: boolean;
  select?: string;
  ns?: Record<string, string>;
}

export function addC14n(program: Command, reporter: Reporter): void {
  const command = program
    .command('c14n')
    .description('the canonical form (Canonical XML 1.0 unless you ask)')
    .argument('[file]')
    .option('--with-comments', 'keep comments')
    .option('--exclusive', 'Exclusive XML Canonicalization')
    .option('--inclusive-prefixes <list>', 'with --exclusive, prefixes to keep', commaList)
    .option('--c14n11', 'Canonical XML 1.1')
    .option('--select <xpath>', 'only this one element')
    .option('--ns <prefix=uri>', 'bind a prefix for --select', pairs)
    .option('--detached', 'with --select, as if cut out of the file')
    .option('--latin1', 'ISO-8859-1 bytes, with quotes escaped')
    .option('--flatten', 'drop blank space between tags');
  withReadFlags(command)
    .addHelpText(
      'after',
      examples(
        'c14n --exclusive order.xml | sha256sum',
        'c14n --select //DD --detached --latin1 --flatten dte.xml',
      ),
    )
    .action((file: string | undefined, flags: Flags) =>
      runJob(file, flags, reporter, async (input, output) => {
        const { withComments, exclusive, inclusivePrefixes, detached, flatten, c14n11, latin1 } = flags;
        const options: CanonicalBytesOptions = {
          ...readOptionsOf(flags),
          ...{ withComments, exclusive, inclusivePrefixes, detached, flatten },
          version: c14n11 ? '1.1' : '1.0',
          encoding: latin1 ? 'ISO-8859-1' : 'UTF-8',
          escapeQuotes: latin1,
        };
        await output.write(canonicalizeToBytes(sourceOf(await input.bytes(), flags), options));
      }),
    );
}

function sourceOf(bytes: Uint8Array, flags: Flags): XmlSource {
  if (flags.select === undefined) return decodeBytes(bytes, flags.encoding, flags.repair).text;
  const nodes = new XPathQuery(XmlDocument.parse(bytes, readOptionsOf(flags)), flags.ns).getNodes(
    flags.select,
  );
  if (nodes.length === 1 && nodes[0].nodeType === ELEMENT_NODE) return nodes[0];
  throw new XmlException(
    'NODE_NOT_FOUND',
    `--select must give one element, and gives ${nodes.length} node(s).`,
  );
}
