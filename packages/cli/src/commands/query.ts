import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  printable,
  type TreeNode,
  textOf,
  trimBlanks,
} from '@xml/core/internal';
import { XmlDocument } from '@xml/document';
import { XPathQuery } from '@xml/xpath';
import { asString, evaluateOnAnyTree, stringValue } from '@xml/xpath/internal';
import type { Command } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import { examples, pairs, type ReadFlags, readOptionsOf, withReadFlags } from '../options.js';

interface Flags extends ReadFlags {
  ns?: Record<string, string>;
  param?: Record<string, string>;
  xml?: boolean;
}

export function addQuery(program: Command, reporter: Reporter): void {
  const command = program
    .command('query')
    .description('print what an XPath 1.0 expression selects, one value on a line')
    .argument('<xpath>')
    .argument('[files...]')
    .option('--ns <prefix=uri>', 'bind a prefix; without any, names match in every namespace', pairs)
    .option('--param <name=value>', 'bind $name', pairs)
    .option('--xml', 'print elements as XML, not their text');
  withReadFlags(command, 'write one JSON line for each file, and errors as JSON lines on standard error')
    .addHelpText(
      'after',
      examples(`query 'sum(//line/price)' order.xml`, `query '//item[@id=$id]' --param id=7 --xml order.xml`),
    )
    .action((xpath: string, files: string[], flags: Flags) =>
      runJob(files, flags, reporter, async (input, output) => {
        const document = XmlDocument.parse(await input.bytes(), readOptionsOf(flags));
        const result = evaluateOnAnyTree(new XPathQuery(document, flags.ns), xpath, flags.param);
        const { limits } = readOptionsOf(flags);
        const spell = (node: TreeNode) =>
          flags.xml && (node.nodeType === ELEMENT_NODE || node.nodeType === DOCUMENT_NODE)
            ? trimBlanks(textOf({ content: node, limits }))
            : stringValue(node);
        const values = typeof result === 'object' ? result.map(spell) : undefined;
        if (flags.json)
          return output.line(JSON.stringify({ file: input.name, result: values ?? inJson(result) }));
        const label = files.length > 1 ? `${printable(input.name)}:` : '';
        for (const value of values ?? [asString(result)]) await output.line(label + value);
      }),
    );
}

/** JSON would turn NaN and Infinity into null. */
function inJson(result: unknown): unknown {
  return typeof result === 'number' && !Number.isFinite(result) ? String(result) : result;
}
