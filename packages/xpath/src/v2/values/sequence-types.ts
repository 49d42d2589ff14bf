import { ELEMENT_NODE, PROCESSING_INSTRUCTION_NODE, TEXT_NODE, type TreeNode } from '@xml/core/internal';
import { isNode, isTextNode, stringValue } from '@xml/xpath/internal';
import type { NodeTest, SequenceType } from '../syntax/tree.js';
import { cast, isNumeric, numberOf, textOf } from './casts.js';
import {
  type Atom,
  atomize,
  EMPTY,
  type Item,
  isNodeItem,
  isUntyped,
  plain,
  raise,
  type Sequence,
  typeOf,
  UNTYPED,
} from './items.js';
import { isSubtype } from './types.js';

export function matcherFor({ nodeType, uri, local, root }: NodeTest): (node: TreeNode) => boolean {
  if (nodeType === undefined) return isNode;
  if (nodeType === TEXT_NODE) return isTextNode;
  if (nodeType === PROCESSING_INSTRUCTION_NODE)
    return (node) => node.nodeType === nodeType && (local ?? node.nodeName) === node.nodeName;
  if (root) {
    const isRoot = matcherFor(root);
    return (node) =>
      node.nodeType === nodeType &&
      childrenOf(node).some((child) => child.nodeType === ELEMENT_NODE && isRoot(child));
  }
  return (node) =>
    node.nodeType === nodeType &&
    (local === undefined || node.localName === local) &&
    (uri === undefined || (node.namespaceURI ?? '') === uri);
}

export function childrenOf(node: TreeNode): TreeNode[] {
  const children: TreeNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) if (isNode(child)) children.push(child);
  return children;
}

function itemTest(type: SequenceType['item']): (item: Item) => boolean {
  if (typeof type === 'object') {
    const matches = matcherFor(type);
    return (item) => isNodeItem(item) && matches(item);
  }
  if (type === 'item') return () => true;
  return (item) =>
    !isNodeItem(item) && (type === 'numeric' ? isNumeric(plain(item)) : isSubtype(typeOf(item), type));
}

function countFits({ length }: Sequence, occurrence: SequenceType['occurrence']): boolean {
  return length === 1 || occurrence === '*' || occurrence === (length === 0 ? '?' : '+');
}

/** §2.5.4. */
export function sequenceTest({ item, occurrence }: SequenceType): (sequence: Sequence) => boolean {
  const fits = itemTest(item);
  return (sequence) => countFits(sequence, occurrence) && sequence.every(fits);
}

function promoted(atom: Atom, type: string): Atom {
  if (isUntyped(atom))
    return type === 'anyAtomicType' || type === UNTYPED
      ? atom
      : cast(atom, type === 'numeric' ? 'double' : type);
  const widens = type === 'double' || (type === 'float' && typeof atom !== 'number');
  return (widens && isNumeric(plain(atom))) || (type === 'string' && typeOf(atom) === 'anyURI')
    ? cast(atom, type)
    : atom;
}

/** The function conversion rules, §3.1.5. `what` names the value in an error. */
export function converterFor(
  { item: type, occurrence }: SequenceType,
  what: string,
  isVersion1 = false,
): (sequence: Sequence) => Sequence {
  const fits = itemTest(type);
  const expected =
    typeof type === 'object' ? 'a node of another kind' : type === 'numeric' ? 'a number' : `an xs:${type}`;
  const convert = (given: Item): Item => {
    if (type === 'string' && typeof given === 'string') return given;
    if (type === 'string' && isNodeItem(given)) return stringValue(given);
    const item = typeof type === 'object' || type === 'item' ? given : promoted(atomize(given), type);
    return fits(item)
      ? item
      : raise(
          'XPTY0004',
          `${what} must be ${expected}, not ${isNodeItem(item) ? `<${item.nodeName}>` : `an xs:${typeOf(item)}`}`,
        );
  };
  const strict = (sequence: Sequence) => {
    if (!countFits(sequence, occurrence))
      raise('XPTY0004', `${what} cannot be ${sequence.length === 0 ? 'empty' : `${sequence.length} items`}`);
    return sequence.length === 0 ? EMPTY : type === 'item' ? sequence : sequence.map(convert);
  };
  if (!isVersion1 || occurrence === '*' || occurrence === '+') return strict;
  if (type === 'string') return ([first]) => [textOf(first ?? '', true)];
  if (type === 'double' || type === 'numeric') return ([first]) => [numberOf(first, true)];
  return (sequence) => strict(sequence.slice(0, 1));
}
