import type { TreeNode } from '@xml/core/internal/dom';
import { getOwn } from '@xml/core/internal/runtime';
import { rootOf } from '@xml/tree';
import type { Evaluation } from '../evaluation.js';
import { expressionError } from '../syntax/errors.js';
import { parse } from '../syntax/parser.js';
import type { Expression, Of, Step } from '../syntax/tree.js';
import { anyNodeOn, isDescent } from '../syntax/tree.js';
import type { NodeSet, Value } from '../values.js';
import { asNumber } from '../values.js';
import { booleanOf, type Compiled, type Run, usageOf } from './compiled.js';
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

const CONTEXT_FREE = usageOf([]);

/** `.` changes nothing. */
function isDot({ axis, test, predicates }: Step): boolean {
  return axis === 'self' && test.nodeType === undefined && predicates.length === 0;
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
    const isCheap = ['string', 'number', 'variable'].includes(expression.kind);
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
      case 'string':
      case 'number': {
        const value = expression.kind === 'string' ? expression.value : Number(expression.numeral);
        return { type: expression.kind, ...CONTEXT_FREE, run: () => value };
      }
      case 'variable': {
        const { name, at } = expression;
        this.parameters.set(name, at);
        return {
          type: 'unknown',
          ...CONTEXT_FREE,
          run: (_, { parameters }) => parameters.get(name) as Value,
        };
      }
      case 'sign': {
        const sign = expression.isNegative ? -1 : 1;
        const operand = this.#compile(expression.operand);
        return {
          type: 'number',
          ...usageOf([operand]),
          run: (...context) => sign * asNumber(operand.run(...context)),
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
      default:
        return this.#path(expression.kind === 'path' ? expression.steps : [expression]);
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
      const count = min === max ? min : `${min} or ${max === Infinity ? 'more' : max}`;
      throw expressionError(this.text, at, `${name}() takes ${count} argument(s), not ${args.length}.`);
    }
    const parts = args.map((arg) => (takes === 'nodes' ? this.#nodes(arg) : this.#compile(arg)));
    if (context === 'default' && parts.length === 0) parts.push(this.#path([anyNodeOn('self', at)]));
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

  #path(parts: readonly Expression[]): Compiled {
    const start = parts[0].kind;
    const head = start === 'root' || start === 'step' ? undefined : this.#nodes(parts[0]);
    const steps = parts.slice(start === 'step' ? 0 : 1) as Step[];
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
      usesNode: head ? head.usesNode : start === 'step',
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
      if (step.test.prefix) this.prefixes.set(step.test.prefix, step.test.at as number);
      const predicates = this.#predicates(step.predicates);

      // `//x` is one walk down, unless a predicate counts positions among siblings.
      const isOneWalk =
        isDescent(steps[index - 1]) && step.axis === 'child' && !predicates.some(isPositional);
      if (isOneWalk) runs.pop();
      runs.push(compileStep(isOneWalk ? { ...step, axis: 'descendant' } : step, predicates));
    }
    return runs;
  }
}
