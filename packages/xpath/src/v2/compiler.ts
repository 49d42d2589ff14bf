import { DOCUMENT_NODE } from '@xml/core/internal/dom';
import { Decimal, XSD_NAMESPACE } from '@xml/datatypes';
import { expressionError } from '../syntax/errors.js';
import { parse2 } from '../syntax/parser2.js';
import type { Expression, Of } from '../syntax/tree.js';
import type { Focus } from './context.js';
import { type Compiled, type Run, type Scope, testOf, USES, usesOf, withLocal } from './context.js';
import { callLibrary, isNewerFunction } from './functions/library.js';
import { appendCounted, compileChain, compileSign, condition } from './operators.js';
import { compilePath, remembered } from './paths.js';
import { filtered, outerUses } from './steps.js';
import { cast, tryCast } from './values/casts.js';
import type { Atom, Sequence } from './values/items.js';
import { atMostOne, atomize, EMPTY, type Item, raise } from './values/items.js';
import { sequenceTest } from './values/sequence-types.js';
import { isAtomicType } from './values/types.js';

const XSD_PREFIX = `{${XSD_NAMESPACE}}`;
const STANDARD_PREFIX = '{http://www.w3.org/2005/xpath-functions}';

const ABSTRACT_TYPES = ['anyAtomicType', 'NOTATION'];

export function compileXPath(text: string, scope: Scope): Compiled {
  return new Compiler(text, scope).compile(parse2(text, scope, scope.isVersion1));
}

/** Turns a syntax tree into closures. Unknown variables and functions are rejected here, before any document comes. */
export class Compiler {
  readonly #text: string;
  readonly #scope: Scope;

  constructor(text: string, scope: Scope) {
    this.#text = text;
    this.#scope = scope;
  }

  readonly compile = (expression: Expression): Compiled => {
    const { isVersion1 } = this.#scope;
    switch (expression.kind) {
      case 'string':
        return constant(expression.value);
      case 'number':
        return constant(numberFor(expression.numeral, isVersion1));
      case 'variable':
        return (
          this.#scope.variable(expression.name) ??
          this.#reject(expression, `There is no variable ${this.#nameAt(expression)}.`, 'XPST0008')
        );
      case 'context':
        return { type: 'any', uses: USES.item, run: (focus) => [focus.contextItem] };
      case 'root':
        return { type: 'nodes', uses: USES.root, run: documentNodeOf };
      case 'chain': {
        const chain = compileChain(expression.operators, expression.operands.map(this.compile), isVersion1);
        return chain.type === 'boolean' ? chain : remembered(chain);
      }
      case 'sign':
        return compileSign(expression.isNegative, this.compile(expression.operand), isVersion1);
      case 'if': {
        const parts = expression.operands.map(this.compile);
        const [holds, yes, no] = [testOf(parts[0]), parts[1], parts[2]];
        return {
          type: yes.type === no.type ? yes.type : 'any',
          uses: usesOf(parts),
          run: (focus) => (holds(focus) ? yes : no).run(focus),
          branch: (focus) => (holds(focus) ? yes : no),
        };
      }
      case 'for':
      case 'let':
      case 'some':
      case 'every':
        return this.#loop(expression);
      case 'instance':
      case 'treat':
      case 'castable':
      case 'cast':
        return this.#typed(expression);
      case 'call':
        return remembered(this.#call(expression));
      case 'filter': {
        const { run, type, uses } = this.compile(expression.primary);
        const predicates = expression.predicates.map(this.compile);
        return remembered({
          type,
          uses: uses | outerUses(usesOf(predicates)),
          run: (focus) => filtered(run(focus), predicates, focus),
        });
      }
      case 'step':
        return compilePath([expression], this.compile);
      case 'path':
        return this.#path(expression);
    }
  };

  #path({ steps, text = '' }: Of<'path'>): Compiled {
    const { shared } = this.#scope;
    const known = shared.get(text);
    if (known) return known;
    const path = remembered(compilePath(steps, this.compile));
    if (text !== '' && path.uses === USES.root && !text.includes('$')) shared.set(text, path);
    return path;
  }

  #loop({ kind, name, source, body }: Of<'for' | 'let' | 'some' | 'every'>): Compiled {
    const items = this.compile(source);
    const [scope, variable] = withLocal(this.#scope, name, items.type);
    const each = new Compiler(this.#text, scope).compile(body);
    const uses = items.uses | each.uses;
    if (kind === 'let')
      return { type: each.type, uses, run: (focus) => each.run(focus.with(variable, items.run(focus))) };
    const counted: Run = (focus) => {
      const sequence = items.run(focus);
      focus.state.spend(sequence.length);
      return sequence;
    };
    if (kind === 'for') {
      const run: Run = (focus) =>
        counted(focus).reduce<Item[]>(
          (all, item) => appendCounted(all, each.run(focus.with(variable, [item])), focus),
          [],
        );
      return { type: each.type, uses, run };
    }
    const holds = testOf(each);
    return condition((focus) => counted(focus)[kind]((item) => holds(focus.with(variable, [item]))), uses);
  }

  #typed(expression: Of<'instance' | 'treat' | 'castable' | 'cast'>): Compiled {
    const { kind, type } = expression;
    const { run, uses } = this.compile(expression.operand);
    const scope = this.#scope;
    if (kind === 'instance' || kind === 'treat') {
      const fits = sequenceTest(type);
      if (kind === 'instance') return condition((focus) => fits(run(focus)), uses);
      const treat: Run = (focus) => {
        const value = run(focus);
        return fits(value) ? value : raise('XPDY0050', 'A value is not of the type that it is treated as');
      };
      return { type: 'any', uses, run: treat };
    }
    const target = type.item as string;
    const mayBeEmpty = type.occurrence === '?';
    if (ABSTRACT_TYPES.includes(target))
      this.#reject(expression, `Nothing can be cast to xs:${target}.`, 'XPST0080');
    if (kind === 'castable') {
      return condition((focus) => {
        const items = run(focus);
        return items.length === 1
          ? tryCast(atomize(items[0]), target, scope) !== undefined
          : items.length === 0 && mayBeEmpty;
      }, uses);
    }
    const what = `A cast to xs:${target}`;
    const convert: Run = (focus) => {
      const item = atMostOne(run(focus), what);
      if (item !== undefined) return [cast(atomize(item), target, scope)];
      return mayBeEmpty ? EMPTY : raise('XPTY0004', `${what} needs a value`);
    };
    return { type: target === 'boolean' ? 'boolean' : 'any', uses, run: convert };
  }

  #call(expression: Of<'call'>): Compiled {
    const { name, args, at } = expression;
    const item = name.slice(XSD_PREFIX.length);
    if (
      name.startsWith(XSD_PREFIX) &&
      isAtomicType(item) &&
      args.length === 1 &&
      !ABSTRACT_TYPES.includes(item)
    )
      return this.#typed({ kind: 'cast', operand: args[0], type: { item, occurrence: '?' }, at });
    const parts = args.map(this.compile);
    const bare = name.replace(STANDARD_PREFIX, '');
    return (
      this.#scope.call(bare, parts) ??
      callLibrary(bare, parts, this.#scope) ??
      this.#reject(
        expression,
        isNewerFunction(bare)
          ? `${this.#nameAt(expression)}() is XPath 3.1, and is not supported.`
          : `There is no function ${this.#nameAt(expression)}() with ${args.length} argument(s).`,
        'XPST0017',
      )
    );
  }

  #nameAt({ at }: Expression): string {
    return /^\$?\s*(?:Q\{.*?\})?[\p{L}\p{N}_.:-]*/u.exec(this.#text.slice(at))?.[0] ?? '';
  }

  #reject({ at }: Expression, message: string, code: string): never {
    throw expressionError(this.#text, at, `${message} (${code})`);
  }
}

function constant(item: Atom): Compiled {
  const value = [item];
  return { type: typeof item === 'string' ? 'other' : 'any', uses: 0, run: () => value };
}

/** XPath 1.0 has only doubles, which shows in a numeral that a double cannot hold. */
function numberFor(numeral: string, isVersion1: boolean): Atom {
  if (/e/i.test(numeral)) return Number(numeral);
  if (isVersion1 && numeral.length > 15) return Number(numeral);
  return numeral.includes('.') ? Decimal.parse(numeral) : BigInt(numeral);
}

function documentNodeOf({ state, node }: Focus): Sequence {
  const { root } = state.indexOf(node);
  return root.nodeType === DOCUMENT_NODE
    ? [root]
    : raise('XPDY0050', 'The path starts at "/", but the node is in no document');
}
