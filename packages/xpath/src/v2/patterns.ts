import type { TreeNode } from '@xml/core/internal/dom';
import { ATTRIBUTE_NODE, DOCUMENT_NODE } from '@xml/core/internal/dom';
import { parentOf } from '@xml/tree';
import { parse2 } from '../syntax/parser2.js';
import type { Expression, NodeTest, Of } from '../syntax/tree.js';
import { anyNodeOn, isDescent, isUnion } from '../syntax/tree.js';
import { Compiler } from './compiler.js';
import { Focus, type Run, type RunState, type Scope, testOf, USES } from './context.js';
import { stepOf } from './paths.js';
import { isPositional } from './steps.js';
import { DynamicError, type Item } from './values/items.js';
import { nodeTestFor } from './values/sequence-types.js';

type Matches = (node: TreeNode, focus: Focus) => boolean;

/** One branch of an XSLT pattern, §5.5. */
export interface Alternative {
  /** What a node must at least be. */
  readonly test: NodeTest;
  matches(node: TreeNode, state: RunState): boolean;
}

export function compilePattern(text: string, scope: Scope): Alternative[] {
  const compiler = new Compiler(text, scope);
  const branchesOf = (expression: Expression): Expression[] =>
    isUnion(expression) ? expression.operands.flatMap(branchesOf) : [expression];
  return branchesOf(parse2(text, scope, scope.isVersion1)).map((branch) => {
    const steps = branch.kind === 'path' ? branch.steps : [branch];
    const last = steps[steps.length - 1];
    const fits = fromTheEnd(steps, compiler);
    return {
      test: last.kind === 'step' ? last.test : { nodeType: last.kind === 'root' ? DOCUMENT_NODE : undefined },
      matches(node, state) {
        try {
          return fits(node, new Focus(state, node));
        } catch (error) {
          // XSLT 3.0 §5.5.4: a node on which a pattern fails does not match it.
          if (error instanceof DynamicError) return false;
          throw error;
        }
      },
    };
  });
}

function fromTheEnd(steps: readonly Expression[], compiler: Compiler): Matches {
  const last = steps.at(-1);
  if (!last) return () => true;
  if (last.kind === 'root') return (node) => node.nodeType === DOCUMENT_NODE;
  if (last.kind !== 'step' || (last.axis !== 'child' && last.axis !== 'attribute'))
    return bySelecting(steps, compiler);
  const atAnyDepth = isDescent(steps.at(-2));
  const before = fromTheEnd(steps.slice(0, atAnyDepth ? -2 : -1), compiler);
  const passes = nodeTestFor(last.test);
  const holds = predicateTest(last, compiler);
  return (node, focus) => {
    if (!passes(node) || (node.nodeType === ATTRIBUTE_NODE) !== (last.axis === 'attribute')) return false;
    let above = parentOf(node);
    while (above && !before(above, focus)) above = atAnyDepth ? parentOf(above) : null;
    return above !== null && holds(node, focus);
  };
}

function predicateTest(step: Of<'step'>, compiler: Compiler): Matches {
  const predicates = step.predicates.map(compiler.compile);
  if (!predicates.some(isPositional)) {
    const tests = predicates.map(testOf);
    return (node, focus) =>
      tests.every((test) => {
        focus.item = node;
        return test(focus);
      });
  }
  const { from, uses } = stepOf(step, predicates);
  const byParent: Run<Map<TreeNode, Set<Item>>> = () => new Map();
  return (node, focus) => {
    const parent = parentOf(node) as TreeNode;
    const known = focus.state.once(byParent, focus);
    const chosen = known.get(parent) ?? new Set(from([parent], focus, false));
    if (!(uses & USES.local)) known.set(parent, chosen);
    return chosen.has(node);
  };
}

/** For what starts with `key()`, a variable or brackets: all that it selects from anywhere in the document. */
function bySelecting(steps: readonly Expression[], compiler: Compiler): Matches {
  const [{ at, kind }] = steps;
  const start: Expression[] =
    kind === 'root' ? [] : [{ kind: 'root', at }, anyNodeOn('descendant-or-self', at)];
  const { run } = compiler.compile({ kind: 'path', steps: [...start, ...steps], at });
  const select: Run<Set<Item>> = (focus) => new Set(run(focus));
  return (node, focus) => focus.state.indexOf(node).once(select, focus).has(node);
}
