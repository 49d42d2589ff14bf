import { attributesOf, contentOf, splitOnBlanks, type TreeNode } from '@xml/core/internal';
import type { Compiled } from './compiled.js';
import { nameOf, parentOf, rootOf, stringValue } from './data-model.js';
import { type Evaluation, elementsById } from './evaluation.js';
import { asNumber, asString, type NodeSet, numberOf, summarized, type Value } from './values.js';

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

/** XPath counts characters, where JavaScript counts UTF-16 units. */
export function charactersOf(text: string): string | string[] {
  return /[\uD800-\uDFFF]/.test(text) ? [...text] : text;
}

export function substring([text, start, length]: Value[]): string {
  const first = Math.round(asNumber(start));
  const end = length === undefined ? Infinity : first + Math.round(asNumber(length));
  const from = Math.max(first, 1);
  // Written so that NaN gives nothing.
  if (!(from < end)) return '';
  const part = charactersOf(asString(text)).slice(from - 1, end - 1);
  return typeof part === 'string' ? part : part.join('');
}

export function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [[...from], [...to]];
  const table = new Map(
    sources.map((character, index) => [character, targets[index] ?? ''] as const).reverse(),
  );
  return Array.from(text, (character) => table.get(character) ?? character).join('');
}

export function lang([wanted]: Value[], context: TreeNode): boolean {
  for (let node: TreeNode | null = context; node; node = parentOf(node)) {
    const attribute = attributesOf(node).find(({ nodeName }) => nodeName === 'xml:lang');
    if (attribute)
      return `${contentOf(attribute)}-`.toLowerCase().startsWith(`${asString(wanted)}-`.toLowerCase());
  }
  return false;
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
  substring: { type: 'string', arity: [2, 3], call: substring },
  'string-length': ofStrings('number', 0, 1, (text) => charactersOf(text).length),
  'normalize-space': ofStrings('string', 0, 1, (text) => splitOnBlanks(text).join(' ')),
  translate: ofStrings('string', 3, 3, translate),

  boolean: { type: 'boolean', arity: [1, 1], takes: 'boolean', call: ([value]) => value },
  not: { type: 'boolean', arity: [1, 1], takes: 'boolean', call: ([value]) => !value },
  true: { type: 'boolean', arity: [0, 0], call: () => true },
  false: { type: 'boolean', arity: [0, 0], call: () => false },
  lang: { type: 'boolean', arity: [1, 1], context: 'node', call: lang },

  number: { type: 'number', arity: [0, 1], context: 'default', call: ([value]) => asNumber(value) },
  sum: ofNodes((nodes) => nodes.reduce((total, node) => total + numberOf(node), 0)),
  floor: ofNumber(Math.floor),
  ceiling: ofNumber(Math.ceil),
  round: ofNumber(Math.round),
};
