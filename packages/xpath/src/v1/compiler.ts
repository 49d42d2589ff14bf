import { getOwn, type TreeNode } from '@xml/core/internal';
import { booleanOf, type Compiled, type Run, usageOf } from './compiled.js';
import { rootOf } from './data-model.js';
import type { Evaluation } from './evaluation.js';
import { FUNCTIONS } from './functions.js';
import { ARITHMETIC, COMPARISONS } from './operators.js';
import {
  applyPredicates,
  compileStep,
  goesUp,
  inTurn,
  isPositional,
  oncePerOrigin,
  type RunStep,
} from './steps.js';
import { expressionError } from './syntax/errors.js';
import { parse } from './syntax/parser.js';
import type { Expression, Step } from './syntax/tree.js';
import { asNumber, type NodeSet, type Value } from './values.js';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

const CONTEXT_FREE = usageOf([]);

/** `.` changes nothing. */
function isDot({ axis, test, predicates }: Step): boolean {
  return axis === 'self' && test.kind === 'node' && predicates.length === 0;
}

/** An expression compiled to closures. It holds nothing of any document, so it can be cached by its text. */
export class Program {
  readonly text: string;
  /** The prefixes and parameters that an evaluation must bind, each with an offset where it is used. */
  readonly prefixes = new Map<string, number>();
  readonly parameters = new Map<string, number>();
  readonly run: Run;
  #predicateDepth = 0;

  constructor(text: string) {
    this.text = text;
    this.run = this.#compile(parse(text)).run;
  }

  #compile(expression: Expression): Compiled {
    const compiled = this.#byKind(expression);
    const isCheap = expression.kind === 'literal' || expression.kind === 'parameter';
    if (isCheap || this.#predicateDepth === 0 || compiled.usesNode || compiled.usesPosition) return compiled;
    // In `a[@ref = /r/b/@id]`, the right side is the same for every `a`.
    const compute = (root: TreeNode, evaluation: Evaluation) => compiled.run(root, evaluation, 1, 1);
    return {
      type: compiled.type,
      ...CONTEXT_FREE,
      run: (node, evaluation) => evaluation.once(compute, rootOf(node)),
    };
  }

  #byKind(expression: Expression): Compiled {
    switch (expression.kind) {
      case 'literal': {
        const { value } = expression;
        return { type: typeof value === 'number' ? 'number' : 'string', ...CONTEXT_FREE, run: () => value };
      }
      case 'parameter': {
        const { name, at } = expression;
        this.parameters.set(name, at);
        return {
          type: 'unknown',
          ...CONTEXT_FREE,
          run: (_, { parameters }) => parameters.get(name) as Value,
        };
      }
      case 'negation': {
        const operand = this.#compile(expression.operand);
        return {
          type: 'number',
          ...usageOf([operand]),
          run: (...context) => expression.sign * asNumber(operand.run(...context)),
        };
      }
      case 'filter': {
        const primary = this.#nodes(expression.primary);
        const predicates = this.#predicates(expression.predicates);
        const run: Run = (...context) => applyPredicates(primary.run(...context), predicates, context[1]);
        return { type: 'nodes', ...usageOf([primary]), run };
      }
      case 'call':
        return this.#call(expression);
      case 'chain':
        return expression.operators[0] === '|' ? this.#union(expression) : this.#chain(expression);
      case 'path':
        return this.#path(expression);
    }
  }

  /** Compiles what must be a node set. */
  #nodes(expression: Expression): Omit<Compiled, 'run'> & { run: Run<NodeSet> } {
    const compiled = this.#compile(expression);
    const mismatch = (type: string) =>
      expressionError(this.text, expression.at, `This must be a node set, but it is a ${type}.`);
    if (compiled.type === 'nodes') return { ...compiled, run: compiled.run as Run<NodeSet> };
    if (compiled.type !== 'unknown') throw mismatch(compiled.type);
    const run: Run<NodeSet> = (...context) => {
      const value = compiled.run(...context);
      if (typeof value !== 'object') throw mismatch(typeof value);
      return value;
    };
    return { ...compiled, run };
  }

  #predicates(expressions: readonly Expression[]): Compiled[] {
    this.#predicateDepth++;
    const predicates = expressions.map((expression) => this.#compile(expression));
    this.#predicateDepth--;
    return predicates;
  }

  #call({ name, args, at }: Of<'call'>): Compiled {
    const definition = getOwn(FUNCTIONS, name);
    if (!definition) throw expressionError(this.text, at, `XPath 1.0 has no function ${name}().`);
    const { type, arity, takes, context, call } = definition;
    const [min, max] = arity;
    if (args.length < min || args.length > max) {
      const count = min === max ? min : max === Infinity ? `${min} or more` : `${min} or ${max}`;
      throw expressionError(this.text, at, `${name}() takes ${count} argument(s), not ${args.length}.`);
    }
    const parts = args.map((arg) => (takes === 'nodes' ? this.#nodes(arg) : this.#compile(arg)));
    if (context === 'default' && parts.length === 0)
      parts.push(this.#path({ kind: 'path', start: 'context', steps: [], at }));
    const runs = parts.map((part): Run => (takes === 'boolean' ? booleanOf(part) : part.run));
    const { usesNode, usesPosition } = usageOf(parts);
    return {
      type,
      usesNode: usesNode || context === 'node',
      usesPosition: usesPosition || context === 'position',
      run: (node, evaluation, position, size) =>
        call(
          runs.map((run) => run(node, evaluation, position, size)),
          node,
          evaluation,
          position,
          size,
        ),
    };
  }

  #union({ operands }: Of<'chain'>): Compiled {
    const parts = operands.map((operand) => this.#nodes(operand));
    const run: Run = (...context) => context[1].order.arrange(parts.flatMap((part) => part.run(...context)));
    return { type: 'nodes', ...usageOf(parts), run };
  }

  #chain({ operators, operands }: Of<'chain'>): Compiled {
    const parts = operands.map((operand) => this.#compile(operand));
    if (operators[0] === 'or' || operators[0] === 'and') {
      const conditions = parts.map(booleanOf);
      const method = operators[0] === 'or' ? 'some' : 'every';
      return {
        type: 'boolean',
        ...usageOf(parts),
        run: (...context) => conditions[method]((holds) => holds(...context)),
      };
    }
    const applies = operators.map((operator) => COMPARISONS[operator] ?? ARITHMETIC[operator]);
    const run: Run = (node, evaluation, position, size) => {
      let value = parts[0].run(node, evaluation, position, size);
      for (let index = 0; index < applies.length; index++) {
        value = applies[index](value, parts[index + 1].run(node, evaluation, position, size), evaluation);
      }
      return value;
    };
    return { type: operators[0] in COMPARISONS ? 'boolean' : 'number', ...usageOf(parts), run };
  }

  #path({ start, steps }: Of<'path'>): Compiled {
    const head = typeof start === 'object' ? this.#nodes(start) : undefined;
    const walk = this.#walk(steps.filter((step) => !isDot(step)));
    const select =
      (needsOne: boolean): Run<NodeSet> =>
      (node, evaluation, position, size) => {
        const origins = head
          ? head.run(node, evaluation, position, size)
          : [start === 'root' ? rootOf(node) : node];
        return walk(origins, evaluation, needsOne);
      };
    const selectOne = select(true);
    return {
      type: 'nodes',
      usesNode: head ? head.usesNode : start === 'context',
      usesPosition: head?.usesPosition ?? false,
      run: select(false),
      exists: (node, evaluation, position, size) => selectOne(node, evaluation, position, size).length > 0,
    };
  }

  #walk(steps: readonly Step[]): RunStep {
    const turn = this.#predicateDepth > 0 ? steps.findLastIndex(goesUp) + 1 : 0;
    if (turn === 0 || turn === steps.length) return inTurn(this.#steps(steps));
    return inTurn([
      ...this.#steps(steps.slice(0, turn)),
      oncePerOrigin(inTurn(this.#steps(steps.slice(turn)))),
    ]);
  }

  #steps(steps: readonly Step[]): RunStep[] {
    const runs: RunStep[] = [];
    for (const [index, step] of steps.entries()) {
      if (step.test.kind === 'name' && step.test.prefix) this.prefixes.set(step.test.prefix, step.test.at);
      const predicates = this.#predicates(step.predicates);
      const before = steps[index - 1];
      const followsSlashes =
        before?.axis === 'descendant-or-self' &&
        before.test.kind === 'node' &&
        before.predicates.length === 0;
      // `//x` is one walk down, unless a predicate counts positions among siblings.
      const isDescent = followsSlashes && step.axis === 'child' && !predicates.some(isPositional);
      if (isDescent) runs.pop();
      runs.push(compileStep(isDescent ? { ...step, axis: 'descendant' } : step, predicates));
    }
    return runs;
  }
}
