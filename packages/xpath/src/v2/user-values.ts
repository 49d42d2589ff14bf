import type { DomNode } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { describeValue } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { isPlainObject } from '@xml/core/internal/runtime';
import type { Node } from '@xml/tree';
import { textOf, tryCast } from './values/casts.js';
import type { Atom, Item, Sequence } from './values/items.js';
import { isUntyped, plain, typeOf } from './values/items.js';

/** A value that JavaScript has no exact form for, such as a decimal or a date. It prints as its `value`. */
export interface XPathValue {
  /** Its XSD type, such as `'xs:decimal'`. */
  readonly type: string;
  /** The value as XPath casts it to a string. */
  readonly value: string;
}

/**
 * One item of a result. An integer is a number, or a bigint if it is too large. A double or a float is a
 * number.
 */
export type XPathItem = string | number | bigint | boolean | XPathValue | Node;

type Given = string | number | bigint | boolean | Date | XPathValue | DomNode;

/**
 * The values of an expression's parameters. A whole number is an `xs:integer`, a `Date` an `xs:dateTime`, and
 * a list a sequence.
 */
export type XPath2Params = Readonly<Record<string, Given | readonly Given[] | null>>;

function printValue(this: XPathValue): string {
  return this.value;
}

export function toUserValue(atom: Atom): Exclude<XPathItem, Node> {
  const value = plain(atom);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== 'object') return value;
  if (isUntyped(value)) return value.value;
  if (typeOf(value) === 'float') return Number(textOf(value).replace('INF', 'Infinity'));
  return Object.defineProperty({ type: `xs:${typeOf(value)}`, value: textOf(value) }, 'toString', {
    value: printValue,
  });
}

/** `toNode` gives the light node for anything else, if it can. */
export function fromUserValue(
  name: string,
  given: unknown,
  toNode: (value: unknown) => TreeNode | undefined,
): Sequence {
  return [given ?? []].flat().map((value: unknown): Item => {
    if (typeof value === 'number')
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? BigInt(value) : value;
    if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint') return value;
    const item = typedValueOf(value) ?? toNode(value);
    if (item !== undefined) return item;
    throw invalidOption(`The parameter "${name}" cannot be ${describeValue(value)}.`);
  });
}

function typedValueOf(given: unknown): Atom | undefined {
  if (given instanceof Date) return tryCast(String(given.toJSON()), 'dateTime');
  const { type, value } = isPlainObject(given) ? given : ({} as XPathValue);
  return typeof type === 'string' && typeof value === 'string'
    ? tryCast(value, type.replace(/^xs:/, ''))
    : undefined;
}
