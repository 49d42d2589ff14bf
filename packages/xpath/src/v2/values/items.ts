import type { TreeNode } from '@xml/core/internal/dom';
import { COMMENT_NODE, NAMESPACE_NODE, PROCESSING_INSTRUCTION_NODE } from '@xml/core/internal/dom';
import { keepShapes } from '@xml/core/internal/runtime';
import { Decimal } from '@xml/datatypes';
import { stringValue } from '@xml/tree';

/** A value of any type that has no JavaScript form of its own. */
export class Typed<Value = unknown> {
  /** The type's local name. */
  readonly type: string;
  readonly value: Value;

  constructor(type: string, value: Value) {
    this.type = type;
    this.value = value;
  }
}

/** A `number` is an `xs:double`, and a `bigint` an `xs:integer`. */
export type Atom = string | boolean | number | bigint | Decimal | Typed;
export type Item = Atom | TreeNode;
/** Never changed once made. */
export type Sequence = readonly Item[];

export const EMPTY: Sequence = [];
export const TRUE: Sequence = [true];
export const FALSE: Sequence = [false];
export const UNTYPED = 'untypedAtomic';

keepShapes(new Typed(UNTYPED, ''), new Typed('', {}), new Decimal(0n));

/** An error of evaluation, with the specification's code. */
export class DynamicError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(`${message} (${code})`);
    this.code = code;
  }
}

export function raise(code: string, message: string): never {
  throw new DynamicError(code, message);
}

export function isNodeItem(item: Item | undefined): item is TreeNode {
  return typeof item === 'object' && (item as TreeNode).nodeType !== undefined;
}

export function isUntyped(atom: Atom): atom is Typed<string> {
  return atom instanceof Typed && atom.type === UNTYPED;
}

export function atomize(item: Item): Atom {
  if (!isNodeItem(item)) return item;
  const { nodeType } = item;
  const isString =
    nodeType === COMMENT_NODE || nodeType === PROCESSING_INSTRUCTION_NODE || nodeType === NAMESPACE_NODE;
  return isString ? stringValue(item) : new Typed(UNTYPED, stringValue(item));
}

/** Atomizes, and makes a URI or a subtype of string or integer a plain string or integer. */
export function plain(item: Item): Atom {
  if (!(item instanceof Typed)) return atomize(item);
  const { type, value } = item;
  return typeof value === 'bigint' || (typeof value === 'string' && type !== UNTYPED) ? value : item;
}

export function typeOf(atom: Atom): string {
  if (atom instanceof Typed) return atom.type;
  if (atom instanceof Decimal) return 'decimal';
  if (typeof atom === 'number') return 'double';
  return typeof atom === 'bigint' ? 'integer' : typeof atom;
}

export function atMostOne(sequence: Sequence, what: string): Item | undefined {
  return sequence.length > 1
    ? raise('XPTY0004', `${what} takes one item, not ${sequence.length}`)
    : sequence[0];
}

/** The effective boolean value, §2.4.3. */
export function truthOf(sequence: Sequence): boolean {
  if (sequence.length === 0) return false;
  const first = sequence[0];
  if (isNodeItem(first)) return true;
  if (sequence.length > 1)
    raise('FORG0006', `A sequence of ${sequence.length} values is neither true nor false`);
  const value = first instanceof Typed ? first.value : first;
  if (value instanceof Decimal) return value.units !== 0n;
  return typeof value === 'object'
    ? raise('FORG0006', `An xs:${typeOf(first)} is neither true nor false`)
    : Boolean(value);
}
