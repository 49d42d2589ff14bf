import {
  attributesOf,
  COMMENT_NODE,
  DOCUMENT_NODE,
  declaredPrefix,
  ELEMENT_NODE,
  isText,
  PROCESSING_INSTRUCTION_NODE,
  type TreeNode,
} from '@xml/core/internal';
import { stringValue } from '@xml/xpath/internal';
import { textOf } from '../values/casts.js';
import { comparable, identityOf, tryCompare } from '../values/comparisons.js';
import { type Atom, atomize, type Item, isNodeItem, raise, type Sequence } from '../values/items.js';
import { childrenOf } from '../values/sequence-types.js';
import type { Definitions } from './definition.js';
import { checkCollation } from './strings.js';

const counted = (code: string, name: string, fits: (length: number) => boolean) => (items: Sequence) =>
  fits(items.length) ? items : raise(code, `${name}() got ${items.length} items`);

function deepEqual(left: Sequence, right: Sequence): boolean {
  return left.length === right.length && left.every((item, index) => isDeepEqual(item, right[index]));
}

/** §15.3.1. */
function isDeepEqual(a: Item, b: Item): boolean {
  if (isNodeItem(a) !== isNodeItem(b)) return false;
  if (!isNodeItem(a) || !isNodeItem(b)) {
    const order = tryCompare(comparable(a), comparable(b), false);
    return order === 0 || (Number.isNaN(order) && textOf(a) === textOf(b));
  }
  const nameOf = (node: TreeNode) =>
    isText(node) ? '' : `${node.nodeType} ${node.namespaceURI} ${node.localName ?? node.nodeName}`;
  if (nameOf(a) !== nameOf(b)) return false;
  if (a.nodeType !== ELEMENT_NODE && a.nodeType !== DOCUMENT_NODE) return stringValue(a) === stringValue(b);
  const partsOf = (node: TreeNode) => [
    ...attributesOf(node)
      .filter(({ nodeName }) => declaredPrefix(nodeName) === undefined)
      .sort((x, y) => (nameOf(x) < nameOf(y) ? -1 : 1)),
    ...childrenOf(node).filter(
      ({ nodeType }) => nodeType !== COMMENT_NODE && nodeType !== PROCESSING_INSTRUCTION_NODE,
    ),
  ];
  return deepEqual(partsOf(a), partsOf(b));
}

export const SEQUENCE_FUNCTIONS: Definitions = {
  'true(): boolean': () => true,
  'false(): boolean': () => false,
  'position(): any uses position'() {
    return BigInt(this.focus.position);
  },
  'last(): any uses position'() {
    return BigInt(this.focus.size);
  },
  'current(): any uses local'() {
    return this.focus.current ?? raise('XTDE1360', 'There is no current item here');
  },
  'count(item*): any': (items: Sequence) => BigInt(items.length),
  'data(item*): any': (items: Sequence) => items.map(atomize),
  'index-of(item*, anyAtomicType, [string]): any': (items: Sequence, wanted: Atom, collation?: string) =>
    checkCollation(collation) &&
    items.flatMap((item, index) =>
      tryCompare(comparable(item), comparable(wanted), false) === 0 ? [BigInt(index + 1)] : [],
    ),
  'distinct-values(item*, [string]): any'(items: Sequence, collation?: string) {
    checkCollation(collation);
    const firsts = new Map<string, Atom>();
    for (const item of items) {
      const identity = identityOf(comparable(item));
      if (!firsts.has(identity)) firsts.set(identity, atomize(item));
    }
    return [...firsts.values()];
  },
  'insert-before(item*, integer, item*): any'(items: Sequence, position: bigint, added: Sequence) {
    const index = Math.max(0, Number(position) - 1);
    return [...items.slice(0, index), ...added, ...items.slice(index)];
  },
  'remove(item*, integer): any': (items: Sequence, position: bigint) =>
    items.filter((_, index) => index + 1 !== Number(position)),
  'reverse(item*): any': (items: Sequence) => items.toReversed(),
  'subsequence(item*, double, [double]): any'(items: Sequence, start: number, length?: number) {
    const end = length === undefined ? Infinity : Math.round(start) + Math.round(length);
    return items.filter((_, index) => index + 1 >= Math.round(start) && index + 1 < end);
  },
  'unordered(item*): any': (items: Sequence) => items,
  'zero-or-one(item*): any': counted('FORG0003', 'zero-or-one', (length) => length <= 1),
  'one-or-more(item*): any': counted('FORG0004', 'one-or-more', (length) => length >= 1),
  'exactly-one(item*): any': counted('FORG0005', 'exactly-one', (length) => length === 1),
  'deep-equal(item*, item*, [string]): boolean': (a: Sequence, b: Sequence, collation?: string) =>
    checkCollation(collation) && deepEqual(a, b),
  'trace(item*, string): any': (items: Sequence) => items,
  'error([QName?], [string], [item*]): any': (name?: Atom, message = 'The rule calls error()') =>
    raise(name ? textOf(name) : 'FOER0000', message),
};
