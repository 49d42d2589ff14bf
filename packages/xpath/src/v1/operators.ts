import { stringValue } from '@xml/tree';
import type { Evaluation } from '../evaluation.js';
import type { NodeSet, Value } from '../values.js';
import { asBoolean, asNumber, numberOf, summarized, WORTH_INDEXING } from '../values.js';

type Operator = (left: Value, right: Value, evaluation: Evaluation) => Value;

/** XPath 1.0 §3.4, for `=` and `!=`. */
function equality(wanted: boolean): Operator {
  return (left, right, evaluation) => {
    if (typeof left === 'boolean' || typeof right === 'boolean')
      return (asBoolean(left) === asBoolean(right)) === wanted;
    if (typeof left !== 'object' && typeof right !== 'object') {
      return (typeof left === typeof right ? left === right : asNumber(left) === asNumber(right)) === wanted;
    }
    const isLeftLarger =
      typeof right !== 'object' || (typeof left === 'object' && left.length > right.length);
    const nodes = (isLeftLarger ? left : right) as NodeSet;
    const other = isLeftLarger ? right : left;
    if (typeof other !== 'object') return holdsForAny(nodes, other, wanted, evaluation);
    return other.some((node) => holdsForAny(nodes, stringValue(node), wanted, evaluation));
  };
}

function holdsForAny(
  nodes: NodeSet,
  value: string | number,
  wanted: boolean,
  evaluation: Evaluation,
): boolean {
  const isNumber = typeof value === 'number';
  if (nodes.length < WORTH_INDEXING) {
    for (const node of nodes)
      if (((isNumber ? numberOf(node) : stringValue(node)) === value) === wanted) return true;
    return false;
  }
  const values = evaluation.once<NodeSet, ReadonlySet<unknown>>(isNumber ? numbersOf : stringsOf, nodes);
  const isAmong = values.has(value) && !Number.isNaN(value);
  return wanted ? isAmong : values.size > 1 || !isAmong;
}

const stringsOf = (nodes: NodeSet) => new Set(nodes.map(stringValue));
const numbersOf = (nodes: NodeSet) => new Set(nodes.map(numberOf));

function extremeBy(pick: (a: number, b: number) => number) {
  const ofNodes = (nodes: NodeSet) => {
    let best = Number.NaN;
    for (const node of nodes) {
      const number = numberOf(node);
      if (!Number.isNaN(number)) best = Number.isNaN(best) ? number : pick(best, number);
    }
    return best;
  };
  return (value: Value, other: Value, evaluation: Evaluation): number => {
    if (typeof value !== 'object') return asNumber(value);
    return typeof other === 'boolean' ? asNumber(asBoolean(value)) : summarized(ofNodes, value, evaluation);
  };
}

// Some pair is in order exactly when the least on one side and the greatest on the other are.
const least = extremeBy(Math.min);
const greatest = extremeBy(Math.max);

export const COMPARISONS: Readonly<Record<string, Operator>> = {
  '=': equality(true),
  '!=': equality(false),
  '<': (left, right, evaluation) => least(left, right, evaluation) < greatest(right, left, evaluation),
  '<=': (left, right, evaluation) => least(left, right, evaluation) <= greatest(right, left, evaluation),
  '>': (left, right, evaluation) => greatest(left, right, evaluation) > least(right, left, evaluation),
  '>=': (left, right, evaluation) => greatest(left, right, evaluation) >= least(right, left, evaluation),
};

/** XPath 1.0 §3.5. */
export const ARITHMETIC: Readonly<Record<string, Operator>> = {
  '+': (left, right) => asNumber(left) + asNumber(right),
  '-': (left, right) => asNumber(left) - asNumber(right),
  '*': (left, right) => asNumber(left) * asNumber(right),
  div: (left, right) => asNumber(left) / asNumber(right),
  mod: (left, right) => asNumber(left) % asNumber(right),
};
