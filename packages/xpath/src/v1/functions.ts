import type { TreeNode } from '@xml/core/internal/dom';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { nameOf, rootOf, stringValue } from '@xml/tree';
import type { Evaluation } from '../evaluation.js';
import { elementsById } from '../evaluation.js';
import { charactersOf, lang, substring, translate } from '../shared-functions.js';
import type { NodeSet, Value } from '../values.js';
import { asNumber, asString, numberOf, summarized } from '../values.js';
import type { Compiled } from './compiled.js';

interface XPathFunction {
  readonly type: Compiled['type'];
  readonly arity: readonly [min: number, max: number];
  /** What its arguments must be, or are converted to before the call. */
  readonly takes?: 'nodes' | 'boolean';
  /** `'default'` means that the context node stands in for a missing argument. */
  readonly context?: 'default' | 'node' | 'position';
  call(args: Value[], node: TreeNode, evaluation: Evaluation, position: number, size: number): Value;
}

function ofStrings(
  type: Compiled['type'],
  min: number,
  max: number,
  call: (...texts: string[]) => Value,
): XPathFunction {
  return {
    type,
    arity: [min, max],
    context: min === 0 ? 'default' : undefined,
    call: (args) => call(...args.map(asString)),
  };
}

function ofNumber(call: (number: number) => number): XPathFunction {
  return { type: 'number', arity: [1, 1], call: ([value]) => call(asNumber(value)) };
}

function ofFirstNode(call: (node: TreeNode) => string): XPathFunction {
  return {
    type: 'string',
    arity: [0, 1],
    takes: 'nodes',
    context: 'default',
    call: ([nodes]) => ((nodes as NodeSet).length > 0 ? call((nodes as NodeSet)[0]) : ''),
  };
}

function ofNodes(call: (nodes: NodeSet) => number): XPathFunction {
  return {
    type: 'number',
    arity: [1, 1],
    takes: 'nodes',
    call: ([nodes], _, evaluation) => summarized(call, nodes as NodeSet, evaluation),
  };
}

function id([value]: Value[], context: TreeNode, evaluation: Evaluation): NodeSet {
  const elements = evaluation.once(elementsById, rootOf(context));
  const texts = typeof value === 'object' ? value.map(stringValue) : [asString(value)];
  return evaluation.order.arrange(texts.flatMap(splitOnBlanks).flatMap((token) => elements.get(token) ?? []));
}

/** The core function library, XPath 1.0 §4. */
export const FUNCTIONS: Readonly<Record<string, XPathFunction>> = {
  last: {
    type: 'number',
    arity: [0, 0],
    context: 'position',
    call: (_args, _node, _evaluation, _position, size) => size,
  },
  position: {
    type: 'number',
    arity: [0, 0],
    context: 'position',
    call: (_args, _node, _evaluation, position) => position,
  },
  count: ofNodes((nodes) => nodes.length),
  id: { type: 'nodes', arity: [1, 1], context: 'node', call: id },
  'local-name': ofFirstNode((node) => node.localName || nameOf(node)),
  'namespace-uri': ofFirstNode((node) => node.namespaceURI ?? ''),
  name: ofFirstNode(nameOf),

  string: ofStrings('string', 0, 1, (text) => text),
  concat: { type: 'string', arity: [2, Infinity], call: (args) => args.map(asString).join('') },
  'starts-with': ofStrings('boolean', 2, 2, (text, start) => text.startsWith(start)),
  contains: ofStrings('boolean', 2, 2, (text, part) => text.includes(part)),
  'substring-before': ofStrings('string', 2, 2, (text, part) =>
    text.slice(0, Math.max(0, text.indexOf(part))),
  ),
  'substring-after': ofStrings('string', 2, 2, (text, part) =>
    text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '',
  ),
  substring: {
    type: 'string',
    arity: [2, 3],
    call: ([text, start, length]) =>
      substring(asString(text), asNumber(start), length === undefined ? length : asNumber(length)),
  },
  'string-length': ofStrings('number', 0, 1, (text) => charactersOf(text).length),
  'normalize-space': ofStrings('string', 0, 1, (text) => splitOnBlanks(text).join(' ')),
  translate: ofStrings('string', 3, 3, translate),

  boolean: { type: 'boolean', arity: [1, 1], takes: 'boolean', call: ([value]) => value },
  not: { type: 'boolean', arity: [1, 1], takes: 'boolean', call: ([value]) => !value },
  true: { type: 'boolean', arity: [0, 0], call: () => true },
  false: { type: 'boolean', arity: [0, 0], call: () => false },
  lang: {
    type: 'boolean',
    arity: [1, 1],
    context: 'node',
    call: ([wanted], node) => lang(asString(wanted), node),
  },

  number: { type: 'number', arity: [0, 1], context: 'default', call: ([value]) => asNumber(value) },
  sum: ofNodes((nodes) => nodes.reduce((total, node) => total + numberOf(node), 0)),
  floor: ofNumber(Math.floor),
  ceiling: ofNumber(Math.ceil),
  round: ofNumber(Math.round),
};
