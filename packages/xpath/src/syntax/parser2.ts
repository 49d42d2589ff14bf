import { ATTRIBUTE_NODE, ELEMENT_NODE, NAMESPACE_NODE, NC_NAME } from '@xml/core/internal';
import { Decimal } from '@xml/schema/internal';
import { type AxisName, BLANKS, QUALIFIED, SLASHES, sticky, word } from '@xml/xpath/internal';
import type { Expression } from './tree.js';
import { KINDS, type Namespaces, TypeParser } from './type-parser.js';

const COMPARISON = sticky(`<<|>>|[!<>]?=|[<>]|${word('eq|ne|lt|le|gt|ge|is')}`);
const RANGE = sticky(word('to'));
/** XPath 2.0 §A.4, loosest first. */
const PRECEDENCE = [
  sticky(word('or')),
  sticky(word('and')),
  COMPARISON,
  RANGE,
  /[+-]/y,
  sticky(`\\*|${word('div|idiv|mod')}`),
  sticky(`\\|(?!\\|)|${word('union')}`),
  sticky(word('intersect|except')),
];
/** In XPath 1.0, comparisons may follow each other, and `=` binds looser than `<`. */
const PRECEDENCE_1 = PRECEDENCE.flatMap((level) => (level === COMPARISON ? [/!?=/y, /[<>]=?/y] : [level]));

const BINDER = sticky(`(for|some|every)${BLANKS}(?=\\$)`);
const IF = sticky(`if${BLANKS}\\(`);
const TYPE_OPERATOR = sticky(
  String.raw`(?:(castable|cast|treat)\s+${word('as')}|(instance)\s+${word('of')})`,
);
const NUMBER = /(?:\d+(\.\d*)?|(\.\d+))([eE][+-]?\d+)?/y;
const FUNCTION = sticky(`(?!(?:${KINDS}|if)${BLANKS}\\()(${QUALIFIED})${BLANKS}\\((?!:)`);
const STEP_START = sticky(`(?=[.@*($"'\\d]|${NC_NAME})`);
const KEYWORDS = Object.fromEntries(
  ['in', 'return', 'satisfies', 'then', 'else'].map((name) => [name, sticky(word(name))]),
);

export function parse(text: string, namespaces: Namespaces, isVersion1: boolean): Expression {
  return new Parser(text, namespaces, isVersion1).whole();
}

class Parser extends TypeParser {
  readonly #isVersion1: boolean;
  readonly #levels: readonly RegExp[];

  constructor(text: string, namespaces: Namespaces, isVersion1: boolean) {
    super(text, namespaces);
    this.#isVersion1 = isVersion1;
    this.#levels = isVersion1 ? PRECEDENCE_1 : PRECEDENCE;
  }

  whole(): Expression {
    return this.ended(this.#sequence());
  }

  readonly #sequence = (): Expression => this.chain(/,/y, this.#single);

  readonly #single = (): Expression =>
    this.nested(() => {
      const at = this.at();
      const binder = this.match(BINDER)?.[1];
      if (binder) return this.#binding(binder as 'for' | 'some' | 'every');
      if (!this.match(IF)) return this.#binary(0);
      const condition = this.#sequence();
      this.expect(')');
      return { kind: 'if', operands: [condition, this.#after('then'), this.#after('else')], at };
    });

  #after(keyword: string): Expression {
    return this.match(KEYWORDS[keyword]) ? this.#single() : this.expected(`"${keyword}"`);
  }

  #binding(kind: 'for' | 'some' | 'every'): Expression {
    const at = this.at();
    this.expect('$');
    const name = this.expandedName();
    const source = this.#after('in');
    const body = this.take(',')
      ? this.nested(() => this.#binding(kind))
      : this.#after(kind === 'for' ? 'return' : 'satisfies');
    return { kind, name, source, body, at };
  }

  #binary(level: number): Expression {
    const operator = this.#levels[level];
    if (!operator) return this.#typed();
    let operands = 0;
    return this.chain(operator, () => {
      if (++operands > 2 && (operator === COMPARISON || operator === RANGE))
        this.fail('Such operators cannot follow each other without brackets.');
      return this.#binary(level + 1);
    });
  }

  #typed(): Expression {
    const at = this.at();
    let signs = '';
    for (let sign = this.match(/[+-]/y); sign; sign = this.match(/[+-]/y)) signs += sign[0];
    let operand = this.#path();
    if (signs) operand = { kind: 'sign', isNegative: signs.split('-').length % 2 === 0, operand, at };
    for (let count = 0; count < 4; count++) {
      const found = this.match(TYPE_OPERATOR);
      if (!found) break;
      const kind = (found[1] ?? found[2]) as 'cast' | 'castable' | 'treat' | 'instance';
      const type = kind.startsWith('cast')
        ? ({ item: this.atomicType(), occurrence: this.take('?') ? '?' : '' } as const)
        : this.sequenceType();
      operand = { kind, operand, type, at };
    }
    return operand;
  }

  /** §3.2. */
  #path(): Expression {
    const at = this.at();
    const steps: Expression[] = [];
    let slashes = this.match(SLASHES)?.[0];
    if (slashes === '/' && !this.match(STEP_START)) return { kind: 'root', at };
    if (slashes) steps.push({ kind: 'root', at });
    do {
      if (slashes === '//') steps.push(anyNodeOn('descendant-or-self', at));
      steps.push(this.#step());
      slashes = this.match(SLASHES)?.[0];
    } while (slashes);
    return steps.length === 1
      ? steps[0]
      : { kind: 'path', steps, text: this.cursor.text.slice(at, this.cursor.at).trim(), at };
  }

  #step(): Expression {
    const at = this.at();
    if (this.take('..')) return { ...anyNodeOn('parent', at), predicates: this.predicates(this.#sequence) };
    const primary = this.#primary();
    if (primary) {
      const predicates = this.predicates(this.#sequence);
      return predicates.length > 0 ? { kind: 'filter', primary, predicates, at } : primary;
    }
    const named = this.axis();
    const test =
      this.kindTest() ??
      this.nameTest(
        named === 'attribute' ? ATTRIBUTE_NODE : named === 'namespace' ? NAMESPACE_NODE : ELEMENT_NODE,
      );
    const axis = named ?? (test.nodeType === ATTRIBUTE_NODE ? 'attribute' : 'child');
    return { kind: 'step', axis, test, predicates: this.predicates(this.#sequence), at };
  }

  #primary(): Expression | undefined {
    const at = this.at();
    const text = this.string();
    if (text !== undefined) return { kind: 'literal', value: text, at };
    const number = this.match(NUMBER);
    if (number) {
      const [numeral, point, lonePoint, exponent] = number;
      const value =
        exponent || this.#isVersion1
          ? Number(numeral)
          : point || lonePoint
            ? Decimal.parse(numeral)
            : BigInt(numeral);
      return { kind: 'literal', value, at };
    }
    if (this.take('.')) return { kind: 'context', at };
    if (this.take('$')) return { kind: 'variable', name: this.expandedName(), at };
    if (this.take('(')) {
      if (this.take(')')) return { kind: 'chain', operators: [','], operands: [], at };
      const inner = this.#sequence();
      this.expect(')');
      return inner;
    }
    const name = this.match(FUNCTION)?.[1];
    return name === undefined
      ? name
      : { kind: 'call', name: this.expanded(name, at), args: this.arguments(this.#single), at };
  }
}

export function anyNodeOn(axis: AxisName, at: number): Expression & { kind: 'step' } {
  return { kind: 'step', axis, test: {}, predicates: [], at };
}
