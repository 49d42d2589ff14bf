import type { TreeNode } from '@xml/core/internal/dom';
import {
  ATTRIBUTE_NODE,
  DOCUMENT_NODE,
  NAMESPACE_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from '@xml/core/internal/dom';
import { parentOf } from '@xml/tree';
import { parse2 } from '../syntax/parser2.js';
import type { Expression, NodeTest, Of } from '../syntax/tree.js';
import { anyNodeOn, isDescent, isUnion } from '../syntax/tree.js';
import { Compiler } from './compiler.js';
import type { Binding } from './context.js';
import { Focus, type Run, type RunState, type Scope, testOf, USES } from './context.js';
import { stepOf } from './paths.js';
import { filtered, isPositional } from './steps.js';
import { DynamicError, type Item } from './values/items.js';
import { nodeTestFor } from './values/sequence-types.js';

type Matches = (node: TreeNode, focus: Focus) => boolean;

/** One branch of an XSLT pattern, §5.5. */
export interface Alternative {
  /** What a node must at least be. */
  readonly test: NodeTest;
  /** The default, §6.4. */
  readonly priority: number;
  /** Whether it has the form of a pattern. Rules may use any expression. */
  readonly isPattern: boolean;
  matches(node: TreeNode, state: RunState, bindings?: Binding): boolean;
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
      priority: priorityOf(branch),
      isPattern: isPattern(branch),
      matches(node, state, bindings) {
        try {
          return fits(node, new Focus(state, node, bindings));
        } catch (error) {
          // XSLT 3.0 §5.5.4: a node on which a pattern fails does not match it.
          if (error instanceof DynamicError) return false;
          throw error;
        }
      },
    };
  });
}

function priorityOf(branch: Expression): number {
  if (branch.kind === 'root') return -0.5;
  const step = branch.kind === 'path' && branch.steps.length === 1 ? branch.steps[0] : branch;
  if (step.kind !== 'step' || step.predicates.length > 0) return step.kind === 'root' ? -0.5 : 0.5;
  const { local, uri, type, nodeType } = step.test.root ?? step.test;
  if (local !== undefined && type !== undefined) return 0.25;
  if (
    type !== undefined ||
    (local !== undefined && (uri !== undefined || nodeType === PROCESSING_INSTRUCTION_NODE))
  )
    return 0;
  return local !== undefined || uri !== undefined ? -0.25 : -0.5;
}

const PATTERN_AXES = ['child', 'attribute', 'descendant', 'descendant-or-self', 'self', 'namespace'];
const PATTERN_CALLS = /^(?:\{.*\})?(?:id|key|doc|root)$/;

function isPattern(expression: Expression, index = 0): boolean {
  if (isUnion(expression)) return expression.operands.every((each) => isPattern(each, index));
  switch (expression.kind) {
    case 'path':
      return expression.steps.every(isPattern);
    case 'filter':
      return isPattern(expression.primary, index);
    case 'step':
      return PATTERN_AXES.includes(expression.axis);
    case 'call':
      return (
        index === 0 &&
        PATTERN_CALLS.test(expression.name) &&
        expression.args.every(({ kind }) => /string|number|variable/.test(kind))
      );
    default:
      return index === 0 && (expression.kind === 'root' || expression.kind === 'variable');
  }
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
    if (node.nodeType === NAMESPACE_NODE && last.test.nodeType !== NAMESPACE_NODE) return false;
    if (node.nodeType === DOCUMENT_NODE && last.test.nodeType !== DOCUMENT_NODE) return false;
    // The first step also matches a node that has no parent.
    if (steps.length === 1) return holds(node, focus);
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
    const parent = parentOf(node);
    if (!parent) return filtered([node], predicates, focus).length > 0;
    const known = focus.state.once(byParent, focus);
    const chosen = known.get(parent) ?? new Set(from([parent], focus, false));
    if (!(uses & USES.local)) known.set(parent, chosen);
    return chosen.has(node);
  };
}

/** For what starts with `key()`, a variable or brackets: all that it selects from anywhere in the document. */
function bySelecting(steps: readonly Expression[], compiler: Compiler): Matches {
  const [{ at, kind }] = steps;
  const start: Expression[] = /root|call|variable/.test(kind)
    ? []
    : [{ kind: 'root', at }, anyNodeOn('descendant-or-self', at)];
  const all = [...start, ...steps];
  const { run, uses } = compiler.compile(all.length === 1 ? all[0] : { kind: 'path', steps: all, at });
  if (uses & USES.local) return (node, focus) => run(focus).includes(node);
  const select: Run<Set<Item>> = (focus) => new Set(run(focus));
  return (node, focus) => focus.state.indexOf(node).once(select, focus).has(node);
}
