import type { TreeNode } from '@xml/core/internal/dom';
import { Decimal } from '@xml/datatypes';
import type { Focus } from './context.js';
import { type Compiled, type Run, testOf, usesOf } from './context.js';
import { outerUses } from './steps.js';
import { calculate, negated, operandOf } from './values/arithmetic.js';
import { isNumeric, numberOf, textOf } from './values/casts.js';
import {
  comparable,
  compare,
  compareAny,
  GENERAL_COMPARISONS,
  VALUE_COMPARISONS,
} from './values/comparisons.js';
import {
  type Atom,
  atMostOne,
  EMPTY,
  FALSE,
  type Item,
  isNodeItem,
  raise,
  type Sequence,
  TRUE,
  typeOf,
} from './values/items.js';
import { converterFor } from './values/sequence-types.js';

const MAX_RANGE = 10_000_000;
const MAX_DIGITS = 10_000;
const MAX_UNITS = 10n ** BigInt(MAX_DIGITS);
const MIN_UNITS = -MAX_UNITS;
/** Handling 16 characters of a string counts as one step. */
export const CHARACTERS_PER_STEP_BITS = 4;
const asBound = converterFor({ item: 'integer', occurrence: '?' }, 'A bound of "to"');

export function condition(test: Run<boolean>, uses: number): Compiled {
  return { type: 'boolean', uses, test, run: (focus) => (test(focus) ? TRUE : FALSE) };
}

export function append<T extends Item>(target: T[], items: readonly T[]): T[] {
  for (const item of items) target.push(item);
  return target;
}

/** Doubling a sequence again and again would fill the memory in few steps, so each item counts. */
export function appendCounted(target: Item[], items: Sequence, { state }: Focus): Item[] {
  state.spend(items.length);
  if (target.length + items.length > MAX_RANGE) raise('XPDY0130', `A sequence has over ${MAX_RANGE} items`);
  return append(target, items);
}

export function asNodes(sequence: Sequence, what: string, code = 'XPTY0004'): readonly TreeNode[] {
  return sequence.every(isNodeItem) ? sequence : raise(code, `${what} takes only nodes`);
}

/** The operands of one level of precedence. */
export function compileChain(
  operators: readonly string[],
  parts: readonly Compiled[],
  isVersion1: boolean,
): Compiled {
  const [operator] = operators;
  const uses = usesOf(parts);
  switch (operator) {
    case ',':
      return {
        type: 'any',
        uses,
        run: (focus) => parts.reduce<Item[]>((items, { run }) => appendCounted(items, run(focus), focus), []),
      };
    case '||':
      return concat(parts, isVersion1);
    case '!':
      return parts.reduce(simpleMap);
    case 'or':
    case 'and': {
      const tests = parts.map(testOf);
      const decider = operator === 'or';
      return condition((focus) => {
        for (const test of tests) if (test(focus) === decider) return decider;
        return !decider;
      }, uses);
    }
    case '|':
    case 'union':
    case 'intersect':
    case 'except':
      return { type: 'nodes', uses, run: setOperation(operators, parts) };
    case 'to':
      return {
        type: 'any',
        uses,
        run: (focus) =>
          range(
            ...(parts.map(({ run }) => asBound(isVersion1 ? run(focus).slice(0, 1) : run(focus))) as [
              Sequence,
              Sequence,
            ]),
            focus,
          ),
      };
  }
  if (/^(?:[-+*]|i?div|mod)$/.test(operator))
    return { type: 'any', uses, run: arithmetic(operators, parts, isVersion1) };
  return operators.reduce(
    (left, each, index) => comparison(each, left, parts[index + 1], isVersion1),
    parts[0],
  );
}

function simpleMap(source: Compiled, each: Compiled): Compiled {
  const run: Run = (outer) => {
    const sequence = source.run(outer);
    const focus = outer.inner(sequence.length);
    const items: Item[] = [];
    outer.state.spend(sequence.length);
    for (const [index, item] of sequence.entries()) {
      focus.item = item;
      focus.position = index + 1;
      appendCounted(items, each.run(focus), focus);
    }
    return items;
  };
  // Unlike a path, it leaves nodes in any order.
  return { type: each.type === 'other' ? 'other' : 'any', uses: source.uses | outerUses(each.uses), run };
}

export function concat(parts: readonly Compiled[], isVersion1: boolean): Compiled {
  const run: Run = (focus) => {
    let text = '';
    for (const part of parts) {
      const items = part.run(focus);
      text += textOf((isVersion1 ? items[0] : atMostOne(items, 'An argument of concat()')) ?? '', isVersion1);
    }
    focus.state.spend(text.length >> CHARACTERS_PER_STEP_BITS);
    return [text];
  };
  return { type: 'other', uses: usesOf(parts), run };
}

function setOperation(operators: readonly string[], parts: readonly Compiled[]): Run {
  const nodesOf = ({ run, type }: Compiled): Run<readonly TreeNode[]> =>
    type === 'nodes' ? (run as Run<TreeNode[]>) : (focus) => asNodes(run(focus), `"${operators[0]}"`);
  const [first, ...rest] = parts.map(nodesOf);
  return (focus) => {
    let nodes = [...first(focus)];
    for (const [index, operator] of operators.entries()) {
      const others = rest[index](focus);
      const members = operator === 'intersect' || operator === 'except' ? new Set(others) : undefined;
      nodes = members
        ? nodes.filter((node) => members.has(node) === (operator === 'intersect'))
        : append(nodes, others);
    }
    return focus.state.arrange(nodes);
  };
}

function range([from]: Sequence, [to]: Sequence, { state }: Focus): Sequence {
  if (from === undefined || to === undefined) return EMPTY;
  const [first, last] = [operandOf(from), operandOf(to)] as bigint[];
  if (last - first >= MAX_RANGE) raise('XPDY0130', `A range has over ${MAX_RANGE} items`);
  state.spend(Math.max(0, Number(last - first)));
  return Array.from({ length: Number(last - first) + 1 }, (_, index) => first + BigInt(index));
}

function operandFor({ run }: Compiled, isVersion1: boolean): Run<Atom | undefined> {
  if (isVersion1) return (focus) => numberOf(run(focus)[0], true);
  return (focus) => {
    const item = atMostOne(run(focus), 'An operand of arithmetic');
    return item === undefined ? item : operandOf(item);
  };
}

function arithmetic(operators: readonly string[], parts: readonly Compiled[], isVersion1: boolean): Run {
  const operands = parts.map((part) => operandFor(part, isVersion1));
  return (focus) => {
    let result = operands[0](focus);
    for (let index = 0; index < operators.length && result !== undefined; index++) {
      const next = operands[index + 1](focus);
      result = next === undefined ? next : calculate(operators[index], result, next);
      if (typeof result !== 'number' && result !== undefined) checkSize(result);
    }
    return result === undefined ? EMPTY : [result];
  };
}

/** Squaring doubles the digits, and the time for the next square grows faster still. */
function checkSize(number: Atom): void {
  const units = number instanceof Decimal ? number.units : number;
  const isHuge = typeof units === 'bigint' && (units > MAX_UNITS || units < MIN_UNITS);
  if (isHuge || (number instanceof Decimal && number.scale > MAX_DIGITS))
    raise('FOAR0002', `A number has over ${MAX_DIGITS} digits`);
}

export function compileSign(isNegative: boolean, part: Compiled, isVersion1: boolean): Compiled {
  const operand = operandFor(part, isVersion1);
  const run: Run = (focus) => {
    const number = operand(focus);
    if (number === undefined) return EMPTY;
    return isNumeric(number)
      ? [isNegative ? negated(number) : number]
      : raise('XPTY0004', `An xs:${typeOf(number)} has no sign`);
  };
  return { type: 'any', uses: part.uses, run };
}

function comparison(operator: string, left: Compiled, right: Compiled, isVersion1: boolean): Compiled {
  const uses = left.uses | right.uses;
  const general = GENERAL_COMPARISONS.get(operator);
  if (general) {
    return condition((focus) => {
      const first = left.run(focus);
      return (
        (isVersion1 || first.length > 0) &&
        compareAny(first, right.run(focus), general, isVersion1, focus.state.spend)
      );
    }, uses);
  }
  const ofValues = VALUE_COMPARISONS.get(operator);
  const what = `"${operator}"`;
  const run: Run = (focus) => {
    const a = atMostOne(left.run(focus), what);
    const b = a === undefined ? a : atMostOne(right.run(focus), what);
    if (a === undefined || b === undefined) return EMPTY;
    if (ofValues) return [ofValues.holds(compare(comparable(a), comparable(b), ofValues.needsOrder))];
    const nodes = focus.state.arrange([...asNodes([a, b], what)]);
    return [operator === 'is' ? a === b : a !== b && nodes[0] === (operator === '<<' ? a : b)];
  };
  return { type: 'boolean', uses, run };
}
