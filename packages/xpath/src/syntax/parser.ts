import { localNameOf, NC_NAME, prefixOf } from '@xml/core/internal';
import { BLANKS, QUALIFIED, SLASHES, sticky, Tokens, word } from './tokens.js';
import type { AxisName, Expression, NodeTest, Step } from './tree.js';

const NODE_TYPES = 'node|text|comment|processing-instruction';

/** XPath 1.0 §3.4 and §3.5, loosest first. */
const PRECEDENCE = [word('or'), word('and'), '!?=', '[<>]=?', '[+-]', `\\*|${word('div|mod')}`].map(sticky);
const UNION = /\|/y;
const NUMBER = /\d+(?:\.\d*)?|\.\d+/y;
const PARAMETER = sticky(`[$:](${QUALIFIED})`);
const FUNCTION = sticky(`(?!(?:${NODE_TYPES})${BLANKS}\\()(${QUALIFIED})${BLANKS}\\(`);
const NODE_TYPE = sticky(`(${NODE_TYPES})${BLANKS}\\(`);
const NAME_TEST = sticky(`\\*|${NC_NAME}(?::(?:\\*|${NC_NAME}))?`);
const STEP_START = sticky(`(?=[.@*]|${NC_NAME})`);

const anyNodeOn = (axis: AxisName): Step => ({ axis, test: { kind: 'node' }, predicates: [] });

export function parse(text: string): Expression {
  return new Parser(text).whole();
}

/** Recursive descent over the text. */
class Parser extends Tokens {
  whole(): Expression {
    return this.ended(this.#expression());
  }

  readonly #expression = (): Expression => this.nested(() => this.#binary(0));

  #binary(level: number): Expression {
    return level < PRECEDENCE.length
      ? this.chain(PRECEDENCE[level], () => this.#binary(level + 1))
      : this.#unary();
  }

  #unary(): Expression {
    const at = this.at();
    let minuses = 0;
    while (this.take('-')) minuses++;
    const operand = this.chain(UNION, () => this.#path());
    return minuses === 0 ? operand : { kind: 'negation', sign: minuses % 2 === 0 ? 1 : -1, operand, at };
  }

  /** PathExpr, §3.3. */
  #path(): Expression {
    const at = this.at();
    const primary = this.#primary();
    if (primary) {
      const predicates = this.predicates(this.#expression);
      const start: Expression = predicates.length > 0 ? { kind: 'filter', primary, predicates, at } : primary;
      const steps = this.#furtherSteps([]);
      return steps.length > 0 ? { kind: 'path', start, steps, at } : start;
    }
    const slashes = this.match(SLASHES)?.[0];
    if (!this.match(STEP_START)) {
      if (slashes === '/') return { kind: 'path', start: 'root', steps: [], at };
      this.expected(slashes ? 'a step' : 'an expression');
    }
    const first = slashes === '//' ? [anyNodeOn('descendant-or-self'), this.#step()] : [this.#step()];
    return { kind: 'path', start: slashes ? 'root' : 'context', steps: this.#furtherSteps(first), at };
  }

  #furtherSteps(steps: Step[]): Step[] {
    for (let slashes = this.match(SLASHES); slashes; slashes = this.match(SLASHES)) {
      if (slashes[0] === '//') steps.push(anyNodeOn('descendant-or-self'));
      steps.push(this.#step());
    }
    return steps;
  }

  /** Step, §2.1. */
  #step(): Step {
    if (this.take('..')) return anyNodeOn('parent');
    if (this.take('.')) return anyNodeOn('self');
    return {
      axis: this.axis() ?? 'child',
      test: this.#nodeTest(),
      predicates: this.predicates(this.#expression),
    };
  }

  #nodeTest(): NodeTest {
    const at = this.at();
    const kind = this.match(NODE_TYPE)?.[1];
    if (kind) {
      const target = kind === 'processing-instruction' ? this.literal() : undefined;
      this.expect(')');
      return { kind, target } as NodeTest;
    }
    const name = this.match(NAME_TEST)?.[0] ?? this.expected('a name, "*" or a node test');
    return { kind: 'name', prefix: prefixOf(name), local: localNameOf(name), at };
  }

  /** PrimaryExpr, §3.1, with `:name` as a second spelling of `$name`. */
  #primary(): Expression | undefined {
    const at = this.at();
    const text = this.literal();
    if (text !== undefined) return { kind: 'literal', value: text, at };
    const number = this.match(NUMBER);
    if (number) return { kind: 'literal', value: Number(number[0]), at };
    const parameter = this.match(PARAMETER);
    if (parameter) return { kind: 'parameter', name: parameter[1], at };
    if (this.take('(')) {
      const inner = this.#expression();
      this.expect(')');
      return inner;
    }
    const name = this.match(FUNCTION)?.[1];
    return name === undefined ? name : { kind: 'call', name, args: this.arguments(this.#expression), at };
  }
}
