import type { TreeNode } from '@xml/core/internal/dom';
import { DOCUMENT_NODE, ELEMENT_NODE } from '@xml/core/internal/dom';
import { printable } from '@xml/core/internal/errors';
import { sourceTextOf } from '@xml/core/internal/source';
import { trimBlanks } from '@xml/core/internal/syntax';
import { XmlDocument } from '@xml/document';
import { stringValue } from '@xml/tree';
import { XPathQuery } from '@xml/xpath';
import { asString, evaluateOnAnyTree, isXPath1 } from '@xml/xpath/internal';
import { type Command, Option } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import type { ReadFlags } from '../options.js';
import { examples, pairs, readOptionsOf, withReadFlags } from '../options.js';

interface Flags extends ReadFlags {
  ns?: Record<string, string>;
  param?: Record<string, string>;
  xml?: boolean;
  xpath?: '1' | '2';
}

/** What is printed, and what `--json` has for it. */
interface Answer {
  readonly lines: readonly string[];
  readonly json: unknown;
}

export function addQuery(program: Command, reporter: Reporter): void {
  const command = program
    .command('query')
    .description('print what an XPath expression selects, one value on a line')
    .argument('<xpath>')
    .argument('[files...]')
    .option('--ns <prefix=uri>', 'bind a prefix; without any, names match in every namespace', pairs)
    .option('--param <name=value>', 'bind $name', pairs)
    .option('--xml', 'print elements as XML, not their text')
    .addOption(
      new Option('--xpath <version>', '(default: 1, or 2 for what is not XPath 1.0)').choices(['1', '2']),
    );
  withReadFlags(command, 'write one JSON line for each file, and errors as JSON lines on standard error')
    .addHelpText(
      'after',
      examples(
        `query 'sum(//line/price)' order.xml`,
        `query '//item[@id=$id]' --param id=7 --xml order.xml`,
        `query '//Ntry/string-join((Amt, BookgDt/Dt), ",")' statement.xml`,
      ),
    )
    .action((xpath: string, files: string[], flags: Flags) => {
      const isVersion1 = flags.xpath ? flags.xpath === '1' : isXPath1(xpath);
      return runJob(files, flags, reporter, async (input, output) => {
        const document = XmlDocument.parse(await input.bytes(), readOptionsOf(flags));
        const { lines, json } = isVersion1
          ? answer1(document, xpath, flags)
          : await answer2(document, xpath, flags, input.path);
        if (flags.json) return output.line(JSON.stringify({ file: input.name, result: json }));
        const label = files.length > 1 ? `${printable(input.name)}:` : '';
        for (const line of lines) await output.line(label + line);
      });
    });
}

function answer1(document: XmlDocument, xpath: string, flags: Flags): Answer {
  const result = evaluateOnAnyTree(new XPathQuery(document, flags.ns), xpath, flags.param);
  if (typeof result !== 'object') return { lines: [asString(result)], json: inJson(result) };
  const lines = result.map((node) => textOfNode(node, flags));
  return { lines, json: lines };
}

async function answer2(
  document: XmlDocument,
  xpath: string,
  flags: Flags,
  baseUri: string | undefined,
): Promise<Answer> {
  const [{ XPath2Query }, { evaluateItems, isNodeItem, textOf }] = await Promise.all([
    import('@xml/xpath/v2'),
    import('@xml/xpath/internal/v2'),
  ]);
  // Like the document's own text, an untyped value takes the type of what it is used with.
  const params = Object.entries(flags.param ?? {}).map(([name, value]) => [
    name,
    { type: 'xs:untypedAtomic', value },
  ]);
  const items = evaluateItems(
    new XPath2Query(document, flags.ns, { baseUri }),
    xpath,
    Object.fromEntries(params),
  );
  const lines = items.map((item) => (isNodeItem(item) ? textOfNode(item, flags) : textOf(item)));
  const json = items.map((item, index) => {
    const isSafeInteger = typeof item === 'bigint' && Number.isSafeInteger(Number(item));
    if (isSafeInteger) return Number(item);
    return typeof item === 'number' || typeof item === 'boolean' ? inJson(item) : lines[index];
  });
  return { lines, json };
}

function textOfNode(node: TreeNode, flags: Flags): string {
  const isMarkup = flags.xml && (node.nodeType === ELEMENT_NODE || node.nodeType === DOCUMENT_NODE);
  return isMarkup
    ? trimBlanks(sourceTextOf({ content: node, limits: { maxDepth: Infinity } }))
    : stringValue(node);
}

/** JSON would turn NaN and Infinity into null. */
function inJson(result: unknown): unknown {
  return typeof result === 'number' && !Number.isFinite(result) ? String(result) : result;
}
