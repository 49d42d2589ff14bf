import type { TreeNode } from '@xml/core/internal/dom';
import {
  attributesOf,
  COMMENT_NODE,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  isText,
  PROCESSING_INSTRUCTION_NODE,
} from '@xml/core/internal/dom';
import { declaredPrefix } from '@xml/core/internal/syntax';
import { stringValue } from '@xml/tree';
import { USES } from '../context.js';
import { textOf } from '../values/casts.js';
import { identityOf, tryCompare } from '../values/comparisons.js';
import { type Atom, atomize, EMPTY, type Item, isNodeItem, raise, type Sequence } from '../values/items.js';
import { childrenOf } from '../values/sequence-types.js';
import type { Fold } from './collations.js';
import { folded, foldOf } from './collations.js';
import type { BuiltIn } from './definition.js';
import {
  ATOM,
  builtIn,
  DOUBLE,
  INTEGER,
  ITEM,
  many,
  maybe,
  one,
  optional,
  orContext,
  QNAME,
  STRING,
} from './definition.js';

const counted = (code: string, name: string, fits: (length: number) => boolean) => (items: Sequence) =>
  fits(items.length) ? items : raise(code, `${name}() got ${items.length} items`);

function deepEqual(left: Sequence, right: Sequence, fold: Fold): boolean {
  return left.length === right.length && left.every((item, index) => isDeepEqual(item, right[index], fold));
}

/** §15.3.1. */
function isDeepEqual(a: Item, b: Item, fold: Fold): boolean {
  if (isNodeItem(a) !== isNodeItem(b)) return false;
  if (!isNodeItem(a) || !isNodeItem(b)) {
    const order = tryCompare(folded(a, fold), folded(b, fold), false);
    return order === 0 || (Number.isNaN(order) && textOf(a) === textOf(b));
  }
  const nameOf = (node: TreeNode) =>
    isText(node) ? '' : `${node.nodeType} ${node.namespaceURI} ${node.localName ?? node.nodeName}`;
  if (nameOf(a) !== nameOf(b)) return false;
  if (a.nodeType !== ELEMENT_NODE && a.nodeType !== DOCUMENT_NODE)
    return fold(stringValue(a)) === fold(stringValue(b));
  const partsOf = (node: TreeNode) => [
    ...attributesOf(node)
      .filter(({ nodeName }) => declaredPrefix(nodeName) === undefined)
      .sort((x, y) => (nameOf(x) < nameOf(y) ? -1 : 1)),
    ...childrenOf(node).filter(
      ({ nodeType }) => nodeType !== COMMENT_NODE && nodeType !== PROCESSING_INSTRUCTION_NODE,
    ),
  ];
  return deepEqual(partsOf(a), partsOf(b), fold);
}

export const SEQUENCE_FUNCTIONS: readonly BuiltIn[] = [
  builtIn({ name: 'true', takes: [], gives: 'boolean', call: () => true }),
  builtIn({ name: 'false', takes: [], gives: 'boolean', call: () => false }),
  builtIn({
    name: 'position',
    takes: [],
    gives: 'any',
    uses: USES.position,
    call() {
      return this.focus.contextItem === undefined ? undefined : BigInt(this.focus.position);
    },
  }),
  builtIn({
    name: 'last',
    takes: [],
    gives: 'any',
    uses: USES.position,
    call() {
      return this.focus.contextItem === undefined ? undefined : BigInt(this.focus.size);
    },
  }),
  builtIn({
    name: 'current',
    takes: [],
    gives: 'any',
    uses: USES.local,
    call() {
      return this.focus.current ?? raise('XTDE1360', 'There is no current item here');
    },
  }),
  builtIn({
    name: 'count',
    takes: [many(ITEM)],
    gives: 'any',
    call: (items: Sequence) => BigInt(items.length),
  }),
  builtIn({ name: 'head', takes: [many(ITEM)], gives: 'any', call: (items) => items[0] }),
  builtIn({ name: 'tail', takes: [many(ITEM)], gives: 'any', call: (items) => items.slice(1) }),
  builtIn({
    name: 'data',
    takes: [orContext(many(ITEM))],
    gives: 'any',
    call: (items: Sequence) => items.map(atomize),
  }),
  builtIn({
    name: 'index-of',
    takes: [many(ITEM), one(ATOM), optional(one(STRING))],
    gives: 'any',
    call(items, wanted, collation) {
      const fold = foldOf(collation, this.scope);
      return items.flatMap((item, index) =>
        tryCompare(folded(item, fold), folded(wanted, fold), false) === 0 ? [BigInt(index + 1)] : [],
      );
    },
  }),
  builtIn({
    name: 'distinct-values',
    takes: [many(ITEM), optional(one(STRING))],
    gives: 'any',
    call(items: Sequence, collation?: string) {
      const fold = foldOf(collation, this.scope);
      const firsts = new Map<string, Atom>();
      for (const item of items) {
        const identity = identityOf(folded(item, fold));
        if (!firsts.has(identity)) firsts.set(identity, atomize(item));
      }
      return [...firsts.values()];
    },
  }),
  builtIn({
    name: 'insert-before',
    takes: [many(ITEM), one(INTEGER), many(ITEM)],
    gives: 'any',
    call(items: Sequence, position: bigint, added: Sequence) {
      const index = Math.max(0, Number(position) - 1);
      return [...items.slice(0, index), ...added, ...items.slice(index)];
    },
  }),
  builtIn({
    name: 'remove',
    takes: [many(ITEM), one(INTEGER)],
    gives: 'any',
    call: (items: Sequence, position: bigint) => items.filter((_, index) => index + 1 !== Number(position)),
  }),
  builtIn({
    name: 'reverse',
    takes: [many(ITEM)],
    gives: 'any',
    call: (items: Sequence) => items.toReversed(),
  }),
  builtIn({
    name: 'subsequence',
    takes: [many(ITEM), one(DOUBLE), optional(one(DOUBLE))],
    gives: 'any',
    call(items: Sequence, start: number, length?: number) {
      const first = Math.round(start);
      const end = length === undefined ? Infinity : first + Math.round(length);
      return Math.max(first, 1) < end ? items.slice(Math.max(first, 1) - 1, end - 1) : EMPTY;
    },
  }),
  builtIn({ name: 'unordered', takes: [many(ITEM)], gives: 'any', call: (items: Sequence) => items }),
  builtIn({
    name: 'zero-or-one',
    takes: [many(ITEM)],
    gives: 'any',
    call: counted('FORG0003', 'zero-or-one', (length) => length <= 1),
  }),
  builtIn({
    name: 'one-or-more',
    takes: [many(ITEM)],
    gives: 'any',
    call: counted('FORG0004', 'one-or-more', (length) => length >= 1),
  }),
  builtIn({
    name: 'exactly-one',
    takes: [many(ITEM)],
    gives: 'any',
    call: counted('FORG0005', 'exactly-one', (length) => length === 1),
  }),
  builtIn({
    name: 'deep-equal',
    takes: [many(ITEM), many(ITEM), optional(one(STRING))],
    gives: 'boolean',
    call(a, b, collation) {
      return deepEqual(a, b, foldOf(collation, this.scope));
    },
  }),
  builtIn({
    name: 'trace',
    takes: [many(ITEM), optional(one(STRING))],
    gives: 'any',
    call: (items: Sequence) => items,
  }),
  builtIn({
    name: 'error',
    takes: [optional(maybe(QNAME)), optional(one(STRING)), optional(many(ITEM))],
    gives: 'any',
    call: (name, message = 'The expression calls error()') =>
      raise(name ? textOf(name) : 'FOER0000', message),
  }),
];
