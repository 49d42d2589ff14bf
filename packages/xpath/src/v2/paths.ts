import type { TreeNode } from '@xml/core/internal/dom';
import { LightNode } from '@xml/tree';
import type { Expression, Of } from '../syntax/tree.js';
import { isDescent, isUnion } from '../syntax/tree.js';
import { type Compiled, type Focus, type Run, testOf, USES } from './context.js';
import { asNodes, compileChain } from './operators.js';
import { axisStep, isPositional, mappingStep, type Step } from './steps.js';
import { EMPTY, type Sequence } from './values/items.js';

type Compile = (expression: Expression) => Compiled;

const CONTEXT_NODE: Compiled = { type: 'nodes', uses: USES.item, run: (focus) => [focus.node] };

/** Works out once what does not depend on the focus or on a local variable. */
export function remembered(compiled: Compiled): Compiled {
  const { run, uses, type } = compiled;
  if (uses & (USES.item | USES.position | USES.local)) return compiled;
  let constant: Sequence | undefined;
  if (uses === 0) return { type, uses, run: (focus) => (constant ??= run(focus)) };
  const memosOf = (focus: Focus) => (uses & USES.root ? focus.state.indexOf(focus.node) : focus.state);
  const test = testOf(compiled);
  return {
    type,
    uses,
    run: (focus) => memosOf(focus).once(run, focus),
    test: (focus) => memosOf(focus).once(test, focus),
  };
}

export function compilePath(expressions: readonly Expression[], compile: Compile): Compiled {
  const isRelative = expressions[0].kind === 'step';
  let head = isRelative ? CONTEXT_NODE : compile(expressions[0]);
  let steps: Step[] = [];
  let lastName: string | undefined;
  let staysInDocument = isRelative || isLocalWalk(expressions[0]);
  const rest = expressions.slice(isRelative ? 0 : 1);
  for (let index = 0; index < rest.length; index++) {
    const descends = isDescent(rest[index]) && index + 1 < rest.length;
    const expression = rest[descends ? ++index : index];
    const added = stepsFor(expression, descends, compile);
    // In `//a[@b = $c]`, as far as no variable is used the way is the same each time.
    if (steps.length > 0 && added.some(({ uses }) => uses & USES.local)) {
      head = remembered(joined(head, steps, undefined));
      steps = [];
    }
    steps.push(...added);
    staysInDocument &&= isLocalWalk(expression);
    if (staysInDocument && expression.kind === 'step' && expression.axis !== 'namespace')
      lastName = expression.test.local ?? lastName;
  }
  return joined(head, steps, lastName);
}

/** Whether it only follows axes. */
function isLocalWalk(expression: Expression): boolean {
  if (isUnion(expression)) return expression.operands.every(isLocalWalk);
  return expression.kind === 'path'
    ? expression.steps.every(isLocalWalk)
    : expression.kind === 'step' || expression.kind === 'root';
}

export function stepOf({ axis, test, predicates }: Of<'step'>, compiled: readonly Compiled[]): Step {
  const first = predicates[compiled.findIndex(isPositional)];
  return axisStep(axis, test, compiled, first?.kind === 'number' ? Number(first.numeral) : undefined);
}

/** `//x` is one walk down, unless a predicate counts positions among siblings. */
function stepsFor(expression: Expression, descends: boolean, compile: Compile): Step[] {
  const descent = descends ? [axisStep('descendant-or-self', {}, [])] : [];
  if (expression.kind === 'step') {
    const predicates = expression.predicates.map(compile);
    const isOneWalk = descends && expression.axis === 'child' && !predicates.some(isPositional);
    return isOneWalk
      ? [axisStep('descendant', expression.test, predicates)]
      : [...descent, stepOf(expression, predicates)];
  }
  const isChild = (each: Expression): each is Of<'step'> =>
    each.kind === 'step' && each.axis === 'child' && each.predicates.length === 0;
  if (!descends || !isUnion(expression) || !expression.operands.every(isChild))
    return [...descent, mappingStep(compile(expression))];
  const walks = expression.operands.map((step) => compile({ ...step, axis: 'descendant' }));
  return [mappingStep(compileChain(expression.operators, walks, false))];
}

/** Most paths in a rule set name something that the document lacks, so `name` is looked for first. */
function joined(head: Compiled, steps: readonly Step[], name: string | undefined): Compiled {
  const last = steps.length - 1;
  const givesNodes = [head, ...steps].map(({ type }) => type === 'nodes');
  const select = (focus: Focus, needsOne: boolean): Sequence => {
    if (
      name !== undefined &&
      focus.item instanceof LightNode &&
      !focus.state.indexOf(focus.item).names.has(name)
    )
      return EMPTY;
    let items = head.run(focus);
    for (let index = 0; index <= last && items.length > 0; index++) {
      const origins = givesNodes[index]
        ? (items as TreeNode[])
        : asNodes(items, 'A step of a path', 'XPTY0019');
      items = steps[index].from(origins, focus, needsOne && index === last);
    }
    return items;
  };
  const { type } = steps[last];
  const test: Run<boolean> | undefined =
    type === 'nodes' ? (focus) => select(focus, true).length > 0 : undefined;
  return {
    type,
    uses: steps.reduce((uses, step) => uses | step.uses, head.uses),
    run: (focus) => select(focus, false),
    test,
  };
}
