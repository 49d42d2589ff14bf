import type { LightNode } from '@xml/tree';
import { rootElementOf } from '@xml/tree';
import type { SheetFiles } from '@xml/xslt/internal';
import { loadRules } from '../loading/load.js';
import { RuleElement } from '../loading/rule-element.js';
import type { RuleSet } from '../model.js';
import { compiledRules } from './compiled-rules.js';
import type { Levels } from './levels.js';
import type { Listener } from './run.js';
import { createRunner } from './run.js';

/** Rules in either of the forms that they are published in. */
export interface Checker
  extends Pick<RuleSet, 'title' | 'phase' | 'schemaVersion' | 'prefixes' | 'warnings'> {
  /** The ids that `levels` can name. */
  ids(): (string | undefined)[];
  /** Returns whether the rules apply to the document. */
  run(root: LightNode, listener: Listener): boolean;
}

export function loadChecker(
  files: SheetFiles,
  phase: string | undefined,
  levels: Levels | undefined,
): Checker {
  const root = RuleElement.open(files);
  if (root.kind === 'xsl:stylesheet' || root.kind === 'xsl:transform')
    return compiledRules(root, phase, levels);
  const rules = loadRules(files, phase);
  const run = createRunner(rules, levels);
  return {
    ...rules,
    ids: () => rules.patterns.flatMap((pattern) => pattern.rules).flatMap(({ id, ids }) => [id, ...ids]),
    run: (document, listener) =>
      run(document, listener) && rules.knowsNamespace(rootElementOf(document)?.namespaceURI ?? ''),
  };
}
