import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { asLimit } from '@xml/core/internal/options';
import type { LightNode } from '@xml/tree';
import type { Alternative, Sequence } from '@xml/xpath/internal/v2';
import { DynamicError, Focus, isNodeItem } from '@xml/xpath/internal/v2';
import { Transformation } from '@xml/xslt/internal';
import type { Assertion, Labels, Note, Pattern, Rule, RuleSet } from '../model.js';
import type { Level, Levels } from './levels.js';
import { chosenLevel } from './levels.js';
import { allNodes } from './nodes.js';

export interface Finding {
  /** None if the pattern's documents could not be had. */
  readonly assertion?: Labels & Pick<Assertion, 'text' | 'isReport'>;
  readonly node: TreeNode;
  readonly message: string;
  readonly notes: readonly (readonly [Omit<Note, 'content'>, Sequence])[];
  /** The test could not be evaluated. */
  readonly isError: boolean;
  /** The caller's choice, over the flag and the role. */
  readonly level?: Level;
}

/** Is told what happens, in the order of an SVRL report. */
export interface Listener {
  pattern?(pattern: Pick<Pattern, 'id' | 'title' | 'role'>): void;
  rule?(rule: Labels & Pick<Rule, 'context'>): void;
  finding(finding: Finding, rule: Labels | undefined): void;
}

interface Candidate extends Pick<Alternative, 'test' | 'matches'> {
  readonly rule: Rule;
}

/** A pattern's contexts by the local name that they need, each list in the order of the rules. */
function candidatesOf({ rules }: Pattern): (node: TreeNode) => readonly Candidate[] {
  const all = rules.flatMap((rule) =>
    rule.alternatives.map(({ test, matches }) => ({ test, matches, rule })),
  );
  const fitting = (name: string | undefined) => all.filter(({ test }) => (test.local ?? name) === name);
  const byName = new Map(all.map(({ test }) => [test.local, fitting(test.local)]));
  const unnamed = fitting(undefined);
  return (node) => byName.get(node.localName ?? node.nodeName) ?? unnamed;
}

/** The runner returns whether any rule fired. */
export function createRunner(
  { patterns, program }: RuleSet,
  levels: Levels | undefined,
): (root: LightNode, listener: Listener) => boolean {
  const lookUps = patterns.map(candidatesOf);
  const alternatives = patterns.flatMap(({ rules }) => rules.flatMap((rule) => rule.alternatives));
  return (root, listener) => {
    let hasFired = false;
    const state = new Transformation(program, root, { limits: { maxSteps: Infinity } });
    const ownNodes = allNodes(root, alternatives);
    for (const [index, pattern] of patterns.entries()) {
      listener.pattern?.(pattern);
      try {
        for (const node of pattern
          .documents?.(new Focus(state, root))
          .flatMap((each) => allNodes(each, alternatives)) ?? ownNodes) {
          // Within a pattern, only the first rule that matches a node fires.
          for (const { matches, rule } of lookUps[index](node)) {
            if (!matches(node, state)) continue;
            hasFired = true;
            fire(rule, new Focus(state, node), listener, levels);
            break;
          }
        }
      } catch (error) {
        const message = `The pattern ${pattern.id ?? index + 1} could not be checked: ${causeOf(error)}.`;
        listener.finding({ node: root, message, notes: [], isError: true }, undefined);
      }
    }
    return hasFired;
  };
}

function fire(rule: Rule, start: Focus, listener: Listener, levels: Levels | undefined): void {
  listener.rule?.(rule);
  const { node } = start;
  const { variables, assertions } = rule.content();
  const focus = variables.reduce((outer, bind) => bind(outer), start);
  for (const assertion of assertions) {
    const level = levels && chosenLevel(levels, assertion, rule);
    if (level === 'off') continue;
    let finding: Finding;
    try {
      if (assertion.test(focus) !== assertion.isReport) continue;
      const notes = assertion.notes.map((note) => [note, note.content(focus)] as const);
      finding = {
        assertion,
        node: assertion.subject?.(focus).find(isNodeItem) ?? node,
        message: assertion.message(focus),
        notes,
        isError: false,
        level,
      };
    } catch (error) {
      (start.state as Transformation).unwind();
      const message = `The rule ${assertion.id ?? `in ${assertion.origin}`} could not be checked: ${causeOf(error)}.`;
      finding = { assertion, node, message, notes: [], isError: true };
    }
    listener.finding(finding, rule);
  }
}

/** Any other error is a fault of ours, and goes on. */
export function causeOf(error: unknown): string {
  const known = asLimit(error);
  if (known instanceof DynamicError || known instanceof XmlException || known instanceof RangeError)
    return known.message.replace(/\.$/, '');
  throw error;
}
