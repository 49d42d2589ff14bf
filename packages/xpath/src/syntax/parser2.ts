import { NC_NAME } from '@xml/core/internal/syntax';
import { BLANKS, sticky, word } from './tokens.js';
import type { Expression, SequenceType } from './tree.js';
import { anyNodeOn } from './tree.js';
import type { NameContext } from './type-parser.js';
import { EQ_NAME, KINDS, TypeParser } from './type-parser.js';

const NEWER_COMPARISONS = `<<|>>|${word('eq|ne|lt|le|gt|ge|is')}`;
const COMPARISON = sticky(`${NEWER_COMPARISONS}|[!<>]=|=(?!>)|[<>]`);
const RANGE = sticky(word('to'));
const UNION = sticky(`\\|(?!\\|)|${word('union')}`);
const INTERSECT = sticky(word('intersect|except'));
const LOGIC = [sticky(word('or')), sticky(word('and'))];
const ARITHMETIC = [/\|\|/y, RANGE, /[+-]/y, sticky(`\\*|${word('div|idiv|mod')}`)];

/** XPath 3.1 §A.4, loosest first. */
const PRECEDENCE = [...LOGIC, COMPARISON, ...ARITHMETIC, UNION, INTERSECT];

/** In XPath 1.0, comparisons may follow each other, `=` binds looser than `<`, and a sign looser than `|`. */
const PRECEDENCE_1 = [
  ...LOGIC,
  sticky(`${NEWER_COMPARISONS}|!=|=(?!>)`),
  /<(?!<)=?|>(?!>)=?/y,
  ...ARITHMETIC,
];

const BINDER = sticky(`(for|let|some|every)${BLANKS}(?=\\$)`);
const IF = sticky(`if${BLANKS}\\(`);
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const FUNCTION = sticky(
  `(?!(?:${KINDS}|if|item|empty-sequence|typeswitch)${BLANKS}\\()(${EQ_NAME})${BLANKS}\\(`,
);
const STEP_START = sticky(`(?=[.@*($"'\\d]|${NC_NAME})`);
const KEYWORDS = Object.fromEntries(
  ['in', 'return', 'satisfies', 'then', 'else'].map((name) => [name, sticky(word(name))]),
);

/** Innermost first. */
const TYPE_OPERATORS = (['cast', 'castable', 'treat', 'instance'] as const).map(
  (kind) => [kind, sticky(`${kind}\\s+${word(kind === 'instance' ? 'of' : 'as')}`)] as const,
);

const NEWER_PRIMARIES: readonly [RegExp, string][] = [
  [sticky(`map${BLANKS}\\{|\\?`), 'Maps'],
  [sticky(`array${BLANKS}\\{|\\[`), 'Arrays'],
  [sticky(`function${BLANKS}\\(|(?:${EQ_NAME})${BLANKS}#`), 'Function values'],
];

export function parse2(text: string, names: NameContext, isVersion1: boolean): Expression {
  return new XPath2Parser(text, names, isVersion1).whole();
}

/** XPath 2.0, with the operators of 3.1 that need no maps, arrays or function values. */
class XPath2Parser extends TypeParser {
  readonly #isVersion1: boolean;

  constructor(text: string, names: NameContext, isVersion1: boolean) {
    super(text, names);
    this.#isVersion1 = isVersion1;
    this.precedence = isVersion1 ? PRECEDENCE_1 : PRECEDENCE;
    this.stepStart = STEP_START;
  }

  protected override expr(): Expression {
    return this.chain(/,/y, () => this.exprSingle());
  }

  protected override exprSingle(): Expression {
    return this.nested(() => {
      const at = this.at();
      const binder = this.match(BINDER)?.[1];
      if (binder) return this.#binding(binder as 'for' | 'let' | 'some' | 'every');
      if (!this.match(IF)) return this.binaryExpr(0);
      const condition = this.expr();
      this.expect(')');
      return { kind: 'if', operands: [condition, this.#after('then'), this.#after('else')], at };
    });
  }

  #after(keyword: string): Expression {
    return this.match(KEYWORDS[keyword]) ? this.exprSingle() : this.expected(`"${keyword}"`);
  }

  #binding(kind: 'for' | 'let' | 'some' | 'every'): Expression {
    const at = this.at();
    this.expect('$');
    const name = this.eqName();
    if (kind === 'let') this.expect(':=');
    const source = kind === 'let' ? this.exprSingle() : this.#after('in');
    const keyword = kind === 'for' || kind === 'let' ? 'return' : 'satisfies';
    const body = this.take(',') ? this.nested(() => this.#binding(kind)) : this.#after(keyword);
    return { kind, name, source, body, at };
  }

  protected override binaryExpr(level: number): Expression {
    const operator = this.precedence[level];
    if (operator !== COMPARISON && operator !== RANGE) return super.binaryExpr(level);
    let operands = 0;
    return this.chain(operator, () => {
      if (++operands > 2) this.fail('Such operators cannot follow each other without brackets.');
      return this.binaryExpr(level + 1);
    });
  }

  protected override unaryExpr(): Expression {
    const at = this.at();
    const simpleMap = () => this.chain(/!(?!=)/y, () => this.pathExpr());
    const union = () => this.chain(UNION, () => this.chain(INTERSECT, simpleMap));
    let operand = this.#arrows(this.signed(/[+-]/y, this.#isVersion1 ? union : simpleMap));
    for (const [kind, operator] of TYPE_OPERATORS) {
      if (this.match(operator))
        operand = {
          kind,
          operand,
          type: kind.startsWith('cast') ? this.#singleType() : this.sequenceType(),
          at,
        };
    }
    return operand;
  }

  #singleType(): SequenceType {
    return { item: this.atomicType(), occurrence: this.take('?') ? '?' : '' };
  }

  #arrows(operand: Expression): Expression {
    if (!this.take('=>')) return operand;
    const at = this.at();
    if (this.match(/[$(]/y)) this.rejectNewer('Function values', at);
    const name = this.functionName() ?? this.expected('a function call');
    const args = [operand, ...this.arguments(() => this.exprSingle())];
    return this.nested(() => this.#arrows({ kind: 'call', name, args, at }));
  }

  protected override stepExpr(): Expression {
    const at = this.at();
    if (this.take('..')) return { ...anyNodeOn('parent', at), predicates: this.predicateList() };
    const filter = this.filterExpr();
    if (filter && this.match(/(?=[(?])/y)) this.rejectNewer('Lookups and dynamic function calls');
    return filter ?? this.axisStep();
  }

  protected override primaryExpr(): Expression | undefined {
    const at = this.at();
    for (const [pattern, feature] of NEWER_PRIMARIES) if (this.match(pattern)) this.rejectNewer(feature, at);
    if (this.match(/\.(?!\d)/y)) return { kind: 'context', at };
    if (this.match(/\(\s*\)/y)) return { kind: 'chain', operators: [','], operands: [], at };
    return super.primaryExpr();
  }

  protected override numeral(): string | undefined {
    const numeral = this.match(NUMBER)?.[0];
    const touchesName = numeral !== undefined && /[a-z]/i.test(this.cursor.text[this.cursor.at] ?? '');
    return touchesName && !this.#isVersion1 ? this.expected('a space') : numeral;
  }

  protected override variableName(): string | undefined {
    return this.match(/\$|:(?=\w)/y) ? this.eqName() : undefined;
  }

  protected override functionName(): string | undefined {
    const at = this.at();
    const name = this.match(FUNCTION)?.[1];
    return name && this.expanded(name, at);
  }
}
