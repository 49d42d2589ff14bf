import type { TreeNode } from '@xml/core/internal/dom';
import { ELEMENT_NODE, isText, PROCESSING_INSTRUCTION_NODE, TEXT_NODE } from '@xml/core/internal/dom';
import { isNode, isTextNode, stringValue } from '@xml/tree';
import type { NodeTest, SequenceType } from '../../syntax/tree.js';
import { cast, isNumeric, numberOf, textOf } from './casts.js';
import {
  type Atom,
  atomize,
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

/** The types that a node has without validation. */
const ELEMENT_TYPES = ['untyped', 'anyType'];
const ATTRIBUTE_TYPES = [UNTYPED, 'anyAtomicType', 'anySimpleType', 'anyType'];

export function nodeTestFor({
  nodeType,
  prefix,
  uri,
  local,
  root,
  type,
}: NodeTest): (node: TreeNode) => boolean {
  if (type && !(nodeType === ELEMENT_NODE ? ELEMENT_TYPES : ATTRIBUTE_TYPES).includes(type))
    return () => false;
  if (nodeType === undefined) return isNode;
  if (nodeType === TEXT_NODE) return isTextNode;
  if (nodeType === PROCESSING_INSTRUCTION_NODE)
    return (node) => node.nodeType === nodeType && (local ?? node.nodeName) === node.nodeName;
  if (root) {
    const isRoot = nodeTestFor(root);
    return (node) => {
      const content =
        node.nodeType === nodeType
          ? childrenOf(node).filter((child) => child.nodeType === ELEMENT_NODE || isText(child))
          : [];
      return content.length === 1 && isRoot(content[0]);
    };
  }
  return (node) =>
    node.nodeType === nodeType &&
    (local === undefined || node.localName === local) &&
    (uri === undefined ||
      (node.namespaceURI ?? '') === uri ||
      (prefix !== undefined && node.prefix === prefix));
}

export function childrenOf(node: TreeNode): TreeNode[] {
  const children: TreeNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) if (isNode(child)) children.push(child);
  return children;
}

function itemTest(type: SequenceType['item']): (item: Item) => boolean {
  if (typeof type === 'object') {
    const matches = nodeTestFor(type);
    return (item) => isNodeItem(item) && matches(item);
  }
  if (type === 'item') return () => true;
  if (type === 'empty') return () => false;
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
  if (isUntyped(atom) && type === 'QName') raise('XPTY0004', 'Untyped text cannot stand for an xs:QName');
  if (isUntyped(atom))
    return type === 'anyAtomicType' || type === UNTYPED
      ? atom
      : cast(atom, type === 'numeric' ? 'double' : type);
  const widens = type === 'double' || (type === 'float' && typeof atom !== 'number');
  return (widens && isNumeric(plain(atom))) || (type === 'string' && typeOf(atom) === 'anyURI')
    ? cast(atom, type)
    : atom;
}

function describeType(type: SequenceType['item']): string {
  if (typeof type === 'object') return 'a node of another kind';
  if (type === 'empty') return 'empty';
  return type === 'numeric' ? 'a number' : `an xs:${type}`;
}

/** The function conversion rules, §3.1.5. `what` names the value in an error. */
export function converterFor(
  { item: type, occurrence }: SequenceType,
  what: string,
  isVersion1 = false,
): (sequence: Sequence) => Sequence {
  const fits = itemTest(type);
  const expected = describeType(type);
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
    return sequence.length === 0 || type === 'item' ? sequence : sequence.map(convert);
  };
  if (!isVersion1 || occurrence === '*' || occurrence === '+') return strict;
  if (type === 'string') return ([first]) => [textOf(first ?? '', true)];
  if (type === 'double' || type === 'numeric') return ([first]) => [numberOf(first, true)];
  return (sequence) => strict(sequence.slice(0, 1));
}
