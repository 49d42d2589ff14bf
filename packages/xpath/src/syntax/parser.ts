import {
  ATTRIBUTE_NODE,
  COMMENT_NODE,
  ELEMENT_NODE,
  NAMESPACE_NODE,
  PROCESSING_INSTRUCTION_NODE,
  TEXT_NODE,
} from '@xml/core/internal/dom';
import { interned } from '@xml/core/internal/runtime';
import { localNameOf, NC_NAME, prefixOf } from '@xml/core/internal/syntax';
import { BLANKS, QUALIFIED, SLASHES, sticky, Tokens, word } from './tokens.js';
import type { Expression, NodeTest, Step } from './tree.js';
import { anyNodeOn } from './tree.js';

export const NODE_TYPES: Readonly<Record<string, number | undefined>> = {
  node: undefined,
  text: TEXT_NODE,
  comment: COMMENT_NODE,
  'processing-instruction': PROCESSING_INSTRUCTION_NODE,
};

const KINDS = Object.keys(NODE_TYPES).join('|');

/** XPath 1.0 §3.4 and §3.5, loosest first. */
const PRECEDENCE = [word('or'), word('and'), '!?=', '[<>]=?', '[+-]', `\\*|${word('div|mod')}`].map(sticky);
const NUMBER = /\d+(?:\.\d*)?|\.\d+/y;
const VARIABLE = sticky(`[$:](${QUALIFIED})`);
const FUNCTION = sticky(`(?!(?:${KINDS})${BLANKS}\\()(${QUALIFIED})${BLANKS}\\(`);
const NODE_TYPE = sticky(`(${KINDS})${BLANKS}\\(`);
const NAME_TEST = sticky(`\\*|${NC_NAME}(?::(?:\\*|${NC_NAME}))?`);
const STEP_START = sticky(`(?=[.@*]|${NC_NAME})`);

export function parse(text: string): Expression {
  return new XPathParser(text).whole();
}

/** XPath 1.0, by recursive descent. The parser of 2.0 overrides the productions that differ. */
export class XPathParser extends Tokens {
  protected precedence: readonly RegExp[] = PRECEDENCE;
  protected stepStart = STEP_START;

  whole(): Expression {
    return this.ended(this.expr());
  }

  protected expr(): Expression {
    return this.exprSingle();
  }

  protected exprSingle(): Expression {
    return this.nested(() => this.binaryExpr(0));
  }

  protected binaryExpr(level: number): Expression {
    if (level === this.precedence.length) return this.unaryExpr();
    return this.chain(this.precedence[level], () => this.binaryExpr(level + 1));
  }

  protected unaryExpr(): Expression {
    return this.signed(/-/y, () => this.chain(/\|/y, () => this.pathExpr()));
  }

  protected signed(sign: RegExp, read: () => Expression): Expression {
    const at = this.at();
    let signs = '';
    for (let found = this.match(sign); found; found = this.match(sign)) signs += found[0];
    const operand = read();
    return signs ? { kind: 'sign', isNegative: signs.split('-').length % 2 === 0, operand, at } : operand;
  }

  /** §3.3. */
  protected pathExpr(): Expression {
    const at = this.at();
    const steps: Expression[] = [];
    let slashes = this.match(SLASHES)?.[0];
    if (slashes === '/' && !this.match(this.stepStart)) return { kind: 'root', at };
    if (slashes) steps.push({ kind: 'root', at });
    do {
      if (slashes === '//') steps.push(anyNodeOn('descendant-or-self', at));
      steps.push(this.stepExpr(steps.length === 0));
      slashes = this.match(SLASHES)?.[0];
    } while (slashes);
    if (steps.length === 1) return steps[0];
    return { kind: 'path', steps, text: this.cursor.text.slice(at, this.cursor.at).trim(), at };
  }

  /** §2.1. Only a path's first step may be any expression. */
  protected stepExpr(isFirst: boolean): Expression {
    const at = this.at();
    const filter = isFirst && this.filterExpr();
    if (filter) return filter;
    if (this.take('..')) return anyNodeOn('parent', at);
    if (this.take('.')) return anyNodeOn('self', at);
    if (!this.match(STEP_START)) this.expected(isFirst ? 'an expression' : 'a name or another step');
    return this.axisStep();
  }

  protected filterExpr(): Expression | undefined {
    const at = this.at();
    const primary = this.primaryExpr();
    if (!primary) return undefined;
    const predicates = this.predicateList();
    return predicates.length > 0 ? { kind: 'filter', primary, predicates, at } : primary;
  }

  protected axisStep(): Step {
    const at = this.at();
    const named = this.axis();
    const principal = named === 'namespace' ? NAMESPACE_NODE : ELEMENT_NODE;
    const test = this.kindTest() ?? this.nameTest(named === 'attribute' ? ATTRIBUTE_NODE : principal);
    const implied = test.nodeType === ATTRIBUTE_NODE ? 'attribute' : 'child';
    const axis = named ?? (test.nodeType === NAMESPACE_NODE ? 'namespace' : implied);
    return { kind: 'step', axis, test, predicates: this.predicateList(), at };
  }

  protected predicateList(): Expression[] {
    return this.predicates(() => this.expr());
  }

  protected kindTest(): NodeTest | undefined {
    const kind = this.match(NODE_TYPE)?.[1];
    if (kind === undefined) return undefined;
    const local = kind === 'processing-instruction' ? this.literal() : undefined;
    this.expect(')');
    return { nodeType: NODE_TYPES[kind], local };
  }

  protected nameTest(nodeType: number): NodeTest {
    const at = this.at();
    const name = this.match(NAME_TEST)?.[0] ?? this.expected('a name, "*" or a node test');
    return {
      nodeType,
      prefix: prefixOf(name),
      local: name.endsWith('*') ? undefined : interned(localNameOf(name)),
      at,
    };
  }

  /** §3.1, with `:name` as a second way to write `$name`. */
  protected primaryExpr(): Expression | undefined {
    const at = this.at();
    const value = this.literal();
    if (value !== undefined) return { kind: 'string', value, at };
    const numeral = this.numeral();
    if (numeral !== undefined) return { kind: 'number', numeral, at };
    const variable = this.variableName();
    if (variable !== undefined) return { kind: 'variable', name: variable, at };
    if (this.take('(')) {
      const inner = this.expr();
      this.expect(')');
      return inner;
    }
    const name = this.functionName();
    return name === undefined
      ? name
      : { kind: 'call', name, args: this.arguments(() => this.exprSingle()), at };
  }

  protected numeral(): string | undefined {
    return this.match(NUMBER)?.[0];
  }

  protected variableName(): string | undefined {
    return this.match(VARIABLE)?.[1];
  }

  /** It takes the opening bracket too. */
  protected functionName(): string | undefined {
    return this.match(FUNCTION)?.[1];
  }
}
