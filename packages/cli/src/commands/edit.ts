import { XmlException } from '@xml/core';
import { invalidOption } from '@xml/core/internal/options';
import type { XmlDocument } from '@xml/document';
import { parseKeepingEntities } from '@xml/document/internal';
import { type Command, InvalidArgumentError } from 'commander';
import { runJob } from '../io/job.js';
import type { Reporter } from '../io/reporter.js';
import { checkRewriteFlags, type RewriteFlags, rewrite } from '../io/rewrite.js';
import { COLLECTORS, examples, pairs, type ReadFlags, readOptionsOf, withReadFlags } from '../options.js';

interface Flags extends ReadFlags, RewriteFlags {
  param?: Record<string, string>;
}

type Edit = (document: XmlDocument, params: Flags['param']) => void;

export function addEdit(program: Command, reporter: Reporter): void {
  // One list for all flags, so that they apply in the order given.
  const edits: Edit[] = [];
  const collect = (editFor: (argument: string) => Edit) => {
    const parse = (argument: string) => void edits.push(editFor(argument));
    COLLECTORS.add(parse);
    return parse;
  };
  const withValue = (method: 'set' | 'append' | 'insertBefore' | 'insertAfter' | 'replace') =>
    collect((argument) => {
      const [xpath, value] = splitAtEquals(argument);
      return (document, params) => document[method](xpath, value, params);
    });
  const command = program
    .command('edit')
    .description('change, remove or add nodes, and leave all else byte for byte')
    .argument('[files...]')
    .option('--set <xpath=value>', 'set the text or attribute of every match', withValue('set'))
    .option(
      '--remove <xpath>',
      'remove every match',
      collect((xpath) => (document, params) => document.remove(xpath, params)),
    )
    .option('--append <xpath=xml>', 'add markup at the end of every match', withValue('append'))
    .option('--before <xpath=xml>', 'add markup before every match', withValue('insertBefore'))
    .option('--after <xpath=xml>', 'add markup after every match', withValue('insertAfter'))
    .option('--replace <xpath=xml>', 'put markup in the place of every match', withValue('replace'))
    .option('--param <name=value>', 'bind $name', pairs)
    .option('-w, --write', 'edit the files in place');
  withReadFlags(command)
    .addHelpText(
      'after',
      examples(
        'edit pom.xml --write --set /project/version=2.1.0',
        `edit pom.xml --remove '//dependency[artifactId="junit"]' --append '//modules=<module>cli</module>'`,
      ),
    )
    .action((files: string[], flags: Flags) => {
      if (edits.length === 0)
        throw invalidOption(
          'Give at least one of --set, --remove, --append, --before, --after and --replace.',
        );
      checkRewriteFlags(files, flags);
      return runJob(files, flags, reporter, async (input, output) => {
        const before = await input.bytes();
        const document = parseKeepingEntities(before, readOptionsOf(flags));
        try {
          for (const edit of edits) edit(document, flags.param);
        } catch (error) {
          if (!(error instanceof XmlException) || error.code !== 'UNBOUND_PREFIX' || error.line) throw error;
          // The library's advice is about namespaces of the query, which an edit does not take.
          const [cause] = error.getErrors()[0].message.split(/;|\.$/);
          throw new XmlException(error.code, `${cause}. Declare it with --set XPATH/@xmlns:PREFIX=URI.`);
        }
        const after = document.toBytes();
        if (!flags.write) return output.write(after);
        return rewrite(input, reporter, async (file) => {
          await file.write(after);
          return Buffer.compare(before, after) !== 0;
        });
      });
    });
}

/** At the first `=` outside brackets and quotes, where an XPath that selects nodes has none. */
function splitAtEquals(argument: string): [xpath: string, value: string] {
  let depth = 0;
  for (const { 0: token, index } of argument.matchAll(/"[^"]*"|'[^']*'|[[\]()=]/g)) {
    if (token === '=' && depth === 0) return [argument.slice(0, index), argument.slice(index + 1)];
    if (token === '[' || token === '(') depth++;
    if (token === ']' || token === ')') depth--;
  }
  throw new InvalidArgumentError('It must have the form xpath=value.');
}
