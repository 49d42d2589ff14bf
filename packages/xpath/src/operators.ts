import { stringValue } from './data-model.js';
import { type Evaluation, stringsOf } from './evaluation.js';
import { asBoolean, asNumber, type NodeSet, type Value } from './values.js';

type Operator = (left: Value, right: Value, evaluation: Evaluation) => Value;

/** From this size on, a node set's strings are indexed once, which makes a join linear. */
const WORTH_INDEXING = 8;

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
    if (typeof other === 'number')
      return nodes.some((node) => (asNumber(stringValue(node)) === other) === wanted);
    const holdsFor = (text: string) => {
      if (nodes.length < WORTH_INDEXING) return nodes.some((node) => (stringValue(node) === text) === wanted);
      const strings = evaluation.once(stringsOf, nodes);
      return wanted ? strings.has(text) : strings.size > 1 || !strings.has(text);
    };
    return typeof other === 'string' ? holdsFor(other) : other.some((node) => holdsFor(stringValue(node)));
  };
}

/** Some pair is in order exactly when the least on one side and the greatest on the other are. */
function extreme(value: Value, other: Value, pick: (a: number, b: number) => number): number {
  if (typeof value !== 'object') return asNumber(value);
  if (typeof other === 'boolean') return asNumber(asBoolean(value));
  let best = Number.NaN;
  for (const node of value) {
    const number = asNumber(stringValue(node));
    if (!Number.isNaN(number)) best = Number.isNaN(best) ? number : pick(best, number);
  }
  return best;
}

export const COMPARISONS: Readonly<Record<string, Operator>> = {
  '=': equality(true),
  '!=': equality(false),
  '<': (left, right) => extreme(left, right, Math.min) < extreme(right, left, Math.max),
  '<=': (left, right) => extreme(left, right, Math.min) <= extreme(right, left, Math.max),
  '>': (left, right) => extreme(left, right, Math.max) > extreme(right, left, Math.min),
  '>=': (left, right) => extreme(left, right, Math.max) >= extreme(right, left, Math.min),
};

/** XPath 1.0 §3.5. */
export const ARITHMETIC: Readonly<Record<string, Operator>> = {
  '+': (left, right) => asNumber(left) + asNumber(right),
  '-': (left, right) => asNumber(left) - asNumber(right),
  '*': (left, right) => asNumber(left) * asNumber(right),
  div: (left, right) => asNumber(left) / asNumber(right),
  mod: (left, right) => asNumber(left) % asNumber(right),
};
