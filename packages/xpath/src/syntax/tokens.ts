import { quote } from '@xml/core/internal/errors';
import { Cursor } from '@xml/core/internal/reader';
import { NAME_TOKEN, NC_NAME } from '@xml/core/internal/syntax';
import { expressionError } from './errors.js';
import { AXIS_NAMES, type AxisName } from './tree.js';

const MAX_NESTING = 100;

export const sticky = (pattern: string) => new RegExp(pattern, 'uy');
export const BLANKS = String.raw`[ \t\r\n]*`;
export const QUALIFIED = `${NC_NAME}(?::${NC_NAME})?`;
// An operator's name must end there. A colon after it starts a parameter.
export const word = (names: string) => `(?:${names})(?!(?!:)${NAME_TOKEN})`;
export const SLASHES = /\/\/?/y;

const AXIS = sticky(`(${NC_NAME})${BLANKS}::`);

/** The steps that the grammars of XPath are written in. Where a grammar is decides what `*` or a name means. */
export class Tokens {
  protected readonly cursor: Cursor;
  /** What errors show. The cursor's text may have its comments blanked out. */
  readonly #text: string;
  #nesting = 0;

  constructor(text: string) {
    this.cursor = new Cursor(text);
    this.#text = text;
  }

  /** The offset of the next token. */
  protected at(): number {
    this.cursor.skipBlanks();
    return this.cursor.at;
  }

  protected match(pattern: RegExp): RegExpExecArray | null {
    this.at();
    return this.cursor.match(pattern);
  }

  protected take(literal: string): boolean {
    this.at();
    return this.cursor.take(literal);
  }

  protected expect(literal: string): void {
    if (!this.take(literal)) this.expected(`"${literal}"`);
  }

  protected fail(message: string, at = this.at()): never {
    throw expressionError(this.#text, at, message);
  }

  protected expected(what: string): never {
    const [next] = this.cursor.text.slice(this.at());
    return this.fail(`The XPath needs ${what} here, but ${next ? `has ${quote(next)}` : 'ends'}.`);
  }

  protected ended<T>(result: T): T {
    return this.at() === this.cursor.text.length ? result : this.expected('an operator or the end');
  }

  protected nested<T>(read: () => T): T {
    if (++this.#nesting > MAX_NESTING) {
      const message = `The expression nests deeper than ${MAX_NESTING} levels.`;
      throw expressionError(this.cursor.text, this.at(), message, 'LIMIT_EXCEEDED');
    }
    const result = read();
    this.#nesting--;
    return result;
  }

  /** Operators of one precedence form a flat list, so a long chain needs no deep recursion. */
  protected chain<T>(
    operator: RegExp,
    operand: () => T,
  ): T | { kind: 'chain'; operators: string[]; operands: T[]; at: number } {
    const at = this.at();
    const operands = [operand()];
    const operators: string[] = [];
    for (let found = this.match(operator); found; found = this.match(operator)) {
      operators.push(found[0]);
      operands.push(operand());
    }
    return operators.length === 0 ? operands[0] : { kind: 'chain', operators, operands, at };
  }

  /** None if the step names no axis. */
  protected axis(): AxisName | undefined {
    const at = this.at();
    const name = this.take('@') ? 'attribute' : this.match(AXIS)?.[1];
    return name === undefined
      ? name
      : (AXIS_NAMES.find((each) => each === name) ?? this.fail(`There is no axis "${name}".`, at));
  }

  protected predicates<T>(read: () => T): T[] {
    const predicates: T[] = [];
    while (this.take('[')) {
      predicates.push(read());
      this.expect(']');
    }
    return predicates;
  }

  /** After the opening bracket. */
  protected arguments<T>(read: () => T): T[] {
    const args: T[] = [];
    if (this.take(')')) return args;
    do args.push(read());
    while (this.take(','));
    this.expect(')');
    return args;
  }

  protected literal(pattern = /"([^"]*)"|'([^']*)'/y): string | undefined {
    const found = this.match(pattern);
    if (found) return found[1] ?? found[2];
    return this.cursor.sees('"') || this.cursor.sees("'")
      ? this.fail('This string is never closed.')
      : undefined;
  }
}
