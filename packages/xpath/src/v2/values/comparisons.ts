// XPath 2.0 §3.5.

import { formatNumber } from '@xml/core/internal/writer';
import type { StepCounter } from '@xml/datatypes';
import { stringValue } from '@xml/tree';
import { cast, doubleOf, isExact, isNumeric, numberOf, type QName, textOf } from './casts.js';
import { asDecimal } from './decimals.js';
import {
  type Atom,
  type Item,
  isNodeItem,
  isUntyped,
  plain,
  raise,
  type Sequence,
  type Typed,
  truthOf,
  typeOf,
} from './items.js';
import { instant, isDateTime, isDurationValue } from './times.js';

export interface Comparison {
  /** NaN stands for two values that are neither equal nor in order. */
  holds(order: number): boolean;
  readonly needsOrder: boolean;
}

const EQUAL: Comparison = { holds: (order) => order === 0, needsOrder: false };
const ALL: readonly [value: string, general: string, Comparison][] = [
  ['eq', '=', EQUAL],
  ['ne', '!=', { holds: (order) => order !== 0, needsOrder: false }],
  ['lt', '<', { holds: (order) => order < 0, needsOrder: true }],
  ['le', '<=', { holds: (order) => order <= 0, needsOrder: true }],
  ['gt', '>', { holds: (order) => order > 0, needsOrder: true }],
  ['ge', '>=', { holds: (order) => order >= 0, needsOrder: true }],
];

export const VALUE_COMPARISONS = new Map(ALL.map(([name, , comparison]) => [name, comparison]));
export const GENERAL_COMPARISONS = new Map(ALL.map(([, sign, comparison]) => [sign, comparison]));

function orderOf<T>(a: T, b: T): number {
  if (a === b) return 0;
  if (a < b) return -1;
  return a > b ? 1 : Number.NaN;
}

/** By code points, where JavaScript compares UTF-16 units. */
export function compareStrings(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return orderOf(a.codePointAt(index) ?? -1, b.codePointAt(index) ?? -1);
}

/** For plain values that are not untyped. `undefined` if their types cannot be compared so. */
export function tryCompare(a: Atom, b: Atom, needsOrder: boolean): number | undefined {
  if (typeof a === 'string' && typeof b !== 'string') return undefined;
  if (typeof a === 'string' && typeof b === 'string')
    return needsOrder ? compareStrings(a, b) : Number(a !== b);
  if (typeof a === typeof b && typeof a !== 'object') return orderOf(a, b);
  if (isExact(a) && isExact(b)) return asDecimal(a).compare(asDecimal(b));
  if (isNumeric(a) && isNumeric(b)) {
    const narrow = typeof a === 'number' || typeof b === 'number' ? Number : Math.fround;
    return orderOf(narrow(doubleOf(a)), narrow(doubleOf(b)));
  }
  const type = typeOf(a);
  const isAlike = type === typeOf(b);
  if (isDurationValue(a) && isDurationValue(b) && (!needsOrder || (isAlike && type !== 'duration')))
    return orderOf(a.value.months, b.value.months) || a.value.seconds.compare(b.value.seconds);
  if (!isAlike || (needsOrder && !['dateTime', 'date', 'time'].includes(type))) return undefined;
  return isDateTime(a) && isDateTime(b)
    ? instant(a.value).compare(instant(b.value))
    : Number(identityOf(a) !== identityOf(b));
}

export function compare(a: Atom, b: Atom, needsOrder: boolean): number {
  return (
    tryCompare(a, b, needsOrder) ??
    raise('XPTY0004', `An xs:${typeOf(a)} cannot be compared with an xs:${typeOf(b)}`)
  );
}

/** As a value comparison sees it: untyped text is a string. */
export function comparable(item: Item): Atom {
  if (isNodeItem(item)) return stringValue(item);
  return isUntyped(item) ? item.value : plain(item);
}

/** A string that equal values share. */
export function identityOf(atom: Atom): string {
  if (typeof atom === 'string') return `'${atom}`;
  if (isExact(atom) || typeof atom === 'boolean') return String(atom);
  // A float equals the decimal that is written like it.
  if (isNumeric(atom))
    return Number.isFinite(doubleOf(atom)) ? formatNumber(Number(textOf(atom)) + 0) : String(doubleOf(atom));
  if (isDurationValue(atom)) return `P${atom.value.months} ${atom.value.seconds}`;
  if (isDateTime(atom)) return `${typeOf(atom)} ${instant(atom.value)}`;
  const { type, value } = atom as Typed<QName>;
  return type === 'QName' ? `{${value.uri}}${value.local}` : `${type} ${textOf(atom)}`;
}

/** Untyped text takes the type of what it is compared with. */
function comparePair(first: Item, second: Item, needsOrder: boolean): number {
  if (typeof second === 'string' && isNodeItem(first)) return compare(stringValue(first), second, needsOrder);
  const [a, b] = [plain(first), plain(second)];
  const fitted = (atom: Atom, other: Atom) => {
    if (!isUntyped(atom)) return atom;
    return isUntyped(other) || typeof other === 'string'
      ? atom.value
      : cast(atom, isNumeric(other) ? 'double' : typeOf(other));
  };
  return compare(fitted(a, b), fitted(b, a), needsOrder);
}

function comparePairInVersion1(first: Item, second: Item, needsOrder: boolean): number {
  const isNumber = needsOrder || isNumeric(plain(first)) || isNumeric(plain(second));
  if (isNumber) return orderOf(numberOf(first, true), numberOf(second, true));
  const isText = (item: Item) => typeof item === 'string' || isNodeItem(item);
  return isText(first) && isText(second)
    ? Number(textOf(first) !== textOf(second))
    : comparePair(first, second, false);
}

/** From this size on, a sequence that is met again is looked up in, which makes code lists and joins quick. */
const WORTH_INDEXING = 16;
const indexes = new WeakMap<Sequence, ReadonlySet<string> | 'seen' | 'mixed'>();
const isText = (item: Item) => typeof comparable(item) === 'string';

function lookUp(few: Sequence, many: Sequence): boolean | undefined {
  let index = indexes.get(many);
  if (index === undefined) indexes.set(many, 'seen');
  if (index === 'seen') {
    index = many.every(isText) ? new Set(many.map((item) => textOf(item))) : 'mixed';
    indexes.set(many, index);
  }
  const texts = index;
  return typeof texts === 'object' && few.every(isText)
    ? few.some((item) => texts.has(textOf(item)))
    : undefined;
}

export function compareAny(
  left: Sequence,
  right: Sequence,
  comparison: Comparison,
  isVersion1: boolean,
  spend: StepCounter,
): boolean {
  const { holds, needsOrder } = comparison;
  const isBoolean = (side: Sequence) => side.length === 1 && typeof side[0] === 'boolean';
  if (isVersion1 && (isBoolean(left) || isBoolean(right))) {
    const weightOf = (side: Sequence) =>
      needsOrder && side.length > 0 && !isNodeItem(side[0]) ? numberOf(side[0], true) : Number(truthOf(side));
    return holds(orderOf(weightOf(left), weightOf(right)));
  }
  if (comparison === EQUAL && Math.max(left.length, right.length) >= WORTH_INDEXING) {
    const found = left.length < right.length ? lookUp(left, right) : lookUp(right, left);
    if (found !== undefined) return found;
  }
  const pair = isVersion1 ? comparePairInVersion1 : comparePair;
  for (const a of left) {
    if (right.length > 1) spend(right.length);
    for (const b of right) if (holds(pair(a, b, needsOrder))) return true;
  }
  if (left.length > 1) spend(left.length);
  return false;
}
