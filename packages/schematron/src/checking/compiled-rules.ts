// Rules that are published only as the XSLT that a Schematron compiler made of them.

import type { TreeNode } from '@xml/core/internal/dom';
import { invalidOption } from '@xml/core/internal/options';
import { normalize } from '@xml/datatypes';
import type { LightNode } from '@xml/tree';
import { attributeValue, childNodesOf, rootElementOf, stringValue } from '@xml/tree';
import { selectOnAnyTree } from '@xml/xpath/internal';
import { compileXPath, Focus, isNodeItem, RunState, raise, STANDARD_PREFIXES } from '@xml/xpath/internal/v2';
import { compileStylesheet, transformToTree } from '@xml/xslt/internal';
import { namespaceTest } from '../loading/named-namespaces.js';
import type { RuleElement } from '../loading/rule-element.js';
import type { Labels } from '../model.js';
import type { Checker } from './checker.js';
import type { Levels } from './levels.js';
import { chosenLevel } from './levels.js';
import type { Listener } from './run.js';
import { causeOf } from './run.js';
import { SVRL } from './svrl.js';

const labelsOf = (node: TreeNode): Labels =>
  Object.fromEntries(['id', 'flag', 'role'].map((name) => [name, attributeValue(node, name) ?? undefined]));

const childrenNamed = (node: TreeNode, local: string) =>
  childNodesOf(node).filter(({ localName }) => localName === local);

export function compiledRules(
  sheet: RuleElement,
  phase: string | undefined,
  levels: Levels | undefined,
): Checker {
  const { files } = sheet;
  const program = compileStylesheet(files);
  const mentions = (uri: string) =>
    files.roots.some(({ tree }) => tree.names.some(({ namespaceURI }) => namespaceURI === uri));
  if (!mentions(SVRL))
    sheet.refuse('The root must be the <schema> of ISO Schematron, or a stylesheet that writes SVRL.');
  if (phase !== undefined) throw invalidOption('Rules that are compiled to XSLT have their phase built in.');
  const knowsNamespace = namespaceTest(files.roots);
  return {
    title: undefined,
    phase: undefined,
    schemaVersion: undefined,
    prefixes: new Map(),
    warnings: [],
    ids: () =>
      files.roots.flatMap((root) => selectOnAnyTree(root, '//@id | //*[@name = "id"]').map(stringValue)),
    run(root, listener) {
      let report: TreeNode;
      try {
        report =
          rootElementOf(transformToTree(program, root)) ??
          raise('XTDE0420', 'The stylesheet writes no report');
      } catch (error) {
        listener.finding(
          {
            node: root,
            message: `The rules could not be checked: ${causeOf(error)}.`,
            notes: [],
            isError: true,
          },
          undefined,
        );
        return true;
      }
      const uri = rootElementOf(root)?.namespaceURI;
      return retell(report, root, listener, levels) && (!uri || knowsNamespace(uri));
    },
  };
}

/** Returns whether any rule fired. */
function retell(report: TreeNode, root: LightNode, listener: Listener, levels: Levels | undefined): boolean {
  const namespaces = new Map(STANDARD_PREFIXES);
  const state = new RunState(root);
  const nodeAt = (location: string) => {
    try {
      const scope = {
        namespaces,
        defaultUri: undefined,
        isVersion1: false,
        shared: new Map(),
        variable: () => undefined,
        call: () => undefined,
      };
      return compileXPath(location, scope).run(new Focus(state, root)).find(isNodeItem) ?? root;
    } catch {
      // Some compilers write locations that are only for people to read.
      return root;
    }
  };
  let rule: Labels | undefined;
  let hasFound = false;
  for (const entry of childNodesOf(report)) {
    const [kind, text] = [entry.localName, (name: string) => attributeValue(entry, name) ?? ''];
    if (kind === 'ns-prefix-in-attribute-values') namespaces.set(text('prefix'), text('uri'));
    if (kind === 'active-pattern')
      listener.pattern?.({ ...labelsOf(entry), title: text('name') || undefined });
    if (kind === 'fired-rule') {
      rule = labelsOf(entry);
      listener.rule?.({ ...rule, context: text('context') });
    }
    if (kind !== 'failed-assert' && kind !== 'successful-report') continue;
    hasFound = true;
    const assertion = { ...labelsOf(entry), text: text('test'), isReport: kind === 'successful-report' };
    const level = chosenLevel(levels, assertion, rule ?? {});
    const message = normalize(childrenNamed(entry, 'text').map(stringValue).join(' '), 'collapse');
    const notes = childrenNamed(entry, 'diagnostic-reference').map(
      (note) =>
        [
          { kind: 'diagnostic', id: attributeValue(note, 'diagnostic') ?? '', language: undefined },
          [stringValue(note)],
        ] as const,
    );
    if (level !== 'off')
      listener.finding(
        { assertion, node: nodeAt(text('location')), message, notes, isError: false, level },
        rule,
      );
  }
  return hasFound || rule !== undefined;
}
