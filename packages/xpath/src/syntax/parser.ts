import { Cursor, localNameOf, NAME_TOKEN, NC_NAME, prefixOf, quote } from '@xml/core/internal';
import { expressionError } from './errors.js';
import { AXIS_NAMES, type AxisName, type Expression, type NodeTest, type Step } from './tree.js';

const MAX_NESTING = 100;

const sticky = (pattern: string) => new RegExp(pattern, 'uy');
const BLANKS = String.raw`[ \t\r\n]*`;
const QUALIFIED = `${NC_NAME}(?::${NC_NAME})?`;
const NODE_TYPES = 'node|text|comment|processing-instruction';
// An operator's name must end there. A colon after it starts a parameter.
const word = (names: string) => `(?:${names})(?!(?!:)${NAME_TOKEN})`;

/** XPath 1.0 §3.4 and §3.5, loosest first. */
const PRECEDENCE = [word('or'), word('and'), '!?=', '[<>]=?', '[+-]', `\\*|${word('div|mod')}`].map(sticky);
const UNION = /\|/y;
const SLASHES = /\/\/?/y;
const NUMBER = /\d+(?:\.\d*)?|\.\d+/y;
const LITERAL = /"([^"]*)"|'([^']*)'/y;
const PARAMETER = sticky(`[$:](${QUALIFIED})`);
const FUNCTION = sticky(`(?!(?:${NODE_TYPES})${BLANKS}\\()(${QUALIFIED})${BLANKS}\\(`);
const AXIS = sticky(`(${NC_NAME})${BLANKS}::`);
const NODE_TYPE = sticky(`(${NODE_TYPES})${BLANKS}\\(`);
const NAME_TEST = sticky(`\\*|${NC_NAME}(?::(?:\\*|${NC_NAME}))?`);
const STEP_START = sticky(`(?=[.@*]|${NC_NAME})`);

const anyNodeOn = (axis: AxisName): Step => ({ axis, test: { kind: 'node' }, predicates: [] });

export function parse(text: string): Expression {
  return new Parser(text).whole();
}

/** Recursive descent over the text. Where the grammar is decides what `*` or a name means, as §3.7 asks. */
class Parser {
  readonly #cursor: Cursor;
  #nesting = 0;

  constructor(text: string) {
    this.#cursor = new Cursor(text);
  }

  whole(): Expression {
    const expression = this.#expression();
    return this.#at === this.#cursor.text.length ? expression : this.#expected('an operator or the end');
  }

  #expression(): Expression {
    if (++this.#nesting > MAX_NESTING) {
      const message = `The expression nests deeper than ${MAX_NESTING} levels.`;
      throw expressionError(this.#cursor.text, this.#at, message, 'LIMIT_EXCEEDED');
    }
    const expression = this.#binary(0);
    this.#nesting--;
    return expression;
  }

  #binary(level: number): Expression {
    return level < PRECEDENCE.length
      ? this.#chain(PRECEDENCE[level], () => this.#binary(level + 1))
      : this.#unary();
  }

  #chain(operator: RegExp, operand: () => Expression): Expression {
    const at = this.#at;
    const operands = [operand()];
    const operators: string[] = [];
    for (let found = this.#match(operator); found; found = this.#match(operator)) {
      operators.push(found[0]);
      operands.push(operand());
    }
    return operators.length === 0 ? operands[0] : { kind: 'chain', operators, operands, at };
  }

  #unary(): Expression {
    const at = this.#at;
    let minuses = 0;
    while (this.#take('-')) minuses++;
    const operand = this.#chain(UNION, () => this.#path());
    return minuses === 0 ? operand : { kind: 'negation', sign: minuses % 2 === 0 ? 1 : -1, operand, at };
  }

  /** PathExpr, §3.3. */
  #path(): Expression {
    const at = this.#at;
    const primary = this.#primary();
    if (primary) {
      const predicates = this.#predicates();
      const start: Expression = predicates.length > 0 ? { kind: 'filter', primary, predicates, at } : primary;
      const steps = this.#furtherSteps([]);
      return steps.length > 0 ? { kind: 'path', start, steps, at } : start;
    }
    const slashes = this.#match(SLASHES)?.[0];
    if (!this.#match(STEP_START)) {
      if (slashes === '/') return { kind: 'path', start: 'root', steps: [], at };
      this.#expected(slashes ? 'a step' : 'an expression');
    }
    const first = slashes === '//' ? [anyNodeOn('descendant-or-self'), this.#step()] : [this.#step()];
    return { kind: 'path', start: slashes ? 'root' : 'context', steps: this.#furtherSteps(first), at };
  }

  #furtherSteps(steps: Step[]): Step[] {
    for (let slashes = this.#match(SLASHES); slashes; slashes = this.#match(SLASHES)) {
      if (slashes[0] === '//') steps.push(anyNodeOn('descendant-or-self'));
      steps.push(this.#step());
    }
    return steps;
  }

  /** Step, §2.1. */
  #step(): Step {
    if (this.#take('..')) return anyNodeOn('parent');
    if (this.#take('.')) return anyNodeOn('self');
    const at = this.#at;
    const name = this.#take('@') ? 'attribute' : (this.#match(AXIS)?.[1] ?? 'child');
    const axis = AXIS_NAMES.find((each) => each === name);
    if (!axis) throw expressionError(this.#cursor.text, at, `There is no axis "${name}".`);
    return { axis, test: this.#nodeTest(), predicates: this.#predicates() };
  }

  #nodeTest(): NodeTest {
    const at = this.#at;
    const kind = this.#match(NODE_TYPE)?.[1];
    if (kind) {
      const target = kind === 'processing-instruction' ? this.#literal() : undefined;
      this.#expect(')');
      return { kind, target } as NodeTest;
    }
    const name = this.#match(NAME_TEST)?.[0] ?? this.#expected('a name, "*" or a node test');
    return { kind: 'name', prefix: prefixOf(name), local: localNameOf(name), at };
  }

  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.#take('[')) {
      predicates.push(this.#expression());
      this.#expect(']');
    }
    return predicates;
  }

  /** PrimaryExpr, §3.1, with `:name` as a second spelling of `$name`. */
  #primary(): Expression | undefined {
    const at = this.#at;
    const text = this.#literal();
    if (text !== undefined) return { kind: 'literal', value: text, at };
    const number = this.#match(NUMBER);
    if (number) return { kind: 'literal', value: Number(number[0]), at };
    const parameter = this.#match(PARAMETER);
    if (parameter) return { kind: 'parameter', name: parameter[1], at };
    if (this.#take('(')) {
      const inner = this.#expression();
      this.#expect(')');
      return inner;
    }
    const name = this.#match(FUNCTION)?.[1];
    if (name === undefined) return undefined;
    const args: Expression[] = [];
    if (!this.#take(')')) {
      do args.push(this.#expression());
      while (this.#take(','));
      this.#expect(')');
    }
    return { kind: 'call', name, args, at };
  }

  #literal(): string | undefined {
    const found = this.#match(LITERAL);
    if (found) return found[1] ?? found[2];
    if (!this.#cursor.sees('"') && !this.#cursor.sees("'")) return undefined;
    throw expressionError(this.#cursor.text, this.#at, 'This string is never closed.');
  }

  /** The offset of the next token. */
  get #at(): number {
    this.#cursor.skipBlanks();
    return this.#cursor.at;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    this.#cursor.skipBlanks();
    return this.#cursor.match(pattern);
  }

  #take(literal: string): boolean {
    this.#cursor.skipBlanks();
    return this.#cursor.take(literal);
  }

  #expect(literal: string): void {
    if (!this.#take(literal)) this.#expected(`"${literal}"`);
  }

  #expected(what: string): never {
    const { text } = this.#cursor;
    const [next] = text.slice(this.#at);
    throw expressionError(
      text,
      this.#at,
      `The XPath needs ${what} here, but ${next ? `has ${quote(next)}` : 'ends'}.`,
    );
  }
}
