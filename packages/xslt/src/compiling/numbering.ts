// §12.

import type { TreeNode } from '@xml/core/internal/dom';
import { isText } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { isNode, isTextNode, parentOf } from '@xml/tree';
import type { Focus, Item, Run } from '@xml/xpath/internal/v2';
import { formatByToken, formatDigits, isNodeItem, numberOf, textOf, zeroOf } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import type { Instruction } from './body.js';
import type { SheetScope } from './scope.js';
import { choiceIn, isVersion1, matcherIn, templateIn, valueIn } from './scope.js';

type Test = (node: TreeNode) => boolean;

const isSameKind = (a: TreeNode, b: TreeNode) =>
  (isText(a) ? isTextNode(b) : a.nodeType === b.nodeType) &&
  (isText(a) ||
    ((a.localName ?? a.nodeName) === (b.localName ?? b.nodeName) && a.namespaceURI === b.namespaceURI));

function nodeBefore(node: TreeNode): TreeNode | null {
  let previous = node.previousSibling;
  while (previous?.lastChild) previous = previous.lastChild;
  return previous ?? parentOf(node);
}

/** Counts back from a node. `known` has earlier counts, so that numbering a long list is linear. */
function countBack(
  start: TreeNode,
  back: (node: TreeNode) => TreeNode | null,
  counts: Test,
  known: Map<TreeNode, number>,
  focus: Focus,
): number {
  let total = 0;
  let node: TreeNode | null = start;
  for (; node && !known.has(node); node = back(node)) {
    focus.state.spend(1);
    if (isNode(node) && counts(node)) total++;
  }
  known.set(start, total + ((node && known.get(node)) ?? 0));
  return known.get(start) as number;
}

function compilePlace(element: SheetElement, scope: SheetScope): Run<bigint[]> {
  const level = element.attribute('level')?.trim() ?? 'single';
  if (!/^(?:single|multiple|any)$/.test(level))
    element.reject('XTSE0020', '"level" must be single, multiple or any.');
  const select = valueIn(element, 'select', scope, '.');
  const [count, from] = ['count', 'from'].map((name) =>
    element.has(name) ? matcherIn(element, name, scope) : undefined,
  );
  const isSteady = !`${element.attribute('count')}${element.attribute('from')}`.includes('$');
  const byName: Run<Map<string, Map<TreeNode, number>>> = () => new Map();
  return (focus) => {
    const [start, second] = select(focus);
    if (!isNodeItem(start) || second !== undefined)
      return element.fail('XTTE1000', 'Only one node can be numbered');
    const counts: Test = (node) => (count ? count(node, focus) : isSameKind(start, node));
    const isStart: Test = (node) => from?.(node, focus) === true;
    const memos = focus.state.once(byName, focus);
    const name = count ? '' : `${start.nodeType} ${start.nodeName} ${start.namespaceURI}`;
    const known = (isSteady && memos.get(name)) || new Map<TreeNode, number>();
    memos.set(name, known);
    if (level === 'any') {
      const total = countBack(
        start,
        (node) => (isStart(node) ? null : nodeBefore(node)),
        counts,
        known,
        focus,
      );
      return total > 0 ? [BigInt(total)] : [];
    }
    const numbers: bigint[] = [];
    for (let node: TreeNode | null = start; node; node = isStart(node) ? null : parentOf(node)) {
      if (counts(node))
        numbers.unshift(BigInt(countBack(node, (each) => each.previousSibling, counts, known, focus)));
      if (level === 'single' && numbers.length > 0) break;
    }
    return numbers;
  };
}

function compileGiven(element: SheetElement, scope: SheetScope): Run<(bigint | 'NaN')[]> {
  if (['select', 'level', 'count', 'from'].some((name) => element.has(name)))
    element.reject('XTSE0975', '"value" cannot go with "select", "level", "count" or "from".');
  const run = valueIn(element, 'value', scope);
  const isOld = isVersion1(element, scope);
  const integerOf = (item: Item | undefined) => {
    const number = typeof item === 'bigint' ? item : Math.round(numberOf(item, isOld));
    if (number >= 0 && number !== Infinity) return BigInt(number);
    return isOld ? 'NaN' : element.fail('XTDE0980', `${quote(textOf(item ?? ''))} is no number from 0 up`);
  };
  return (focus) => (isOld ? [integerOf(run(focus)[0])] : run(focus).map(integerOf));
}

export function compileNumber(element: SheetElement, scope: SheetScope): Instruction {
  const numbersAt = element.has('value') ? compileGiven(element, scope) : compilePlace(element, scope);
  const [format, ordinal, separator, size, lang] = [
    'format',
    'ordinal',
    'grouping-separator',
    'grouping-size',
    'lang',
  ].map((name) => templateIn(element, name, scope));
  const letterValue = choiceIn(element, 'letter-value', scope, ['', 'alphabetic', 'traditional']);
  return (focus, out) => {
    if (!/^(?:[a-z]{1,8}(?:-[a-z\d]{1,8})*)?$/i.test(lang?.(focus).trim() ?? ''))
      element.fail('XTDE0030', '"lang" is no language');
    letterValue(focus);
    const isOrdinal = !/^(?:no)?$/.test(ordinal?.(focus).trim() ?? '');
    const groupSize = Number(size?.(focus));
    const grouping = new Map(separator && groupSize > 0 ? [[groupSize, separator(focus)]] : []);
    const spell = (number: bigint | 'NaN', token: string) => {
      if (number === 'NaN') return number;
      const digits = [...token];
      const isDecimal =
        /^\p{Nd}+$/u.test(token) && digits.every((digit) => zeroOf(digit) === zeroOf(digits[0]));
      if (!isDecimal) return formatByToken(number, token, isOrdinal);
      return formatDigits(
        number,
        { zero: zeroOf(digits[0]), mandatory: digits.length, width: 1, grouping },
        isOrdinal,
      );
    };
    // Punctuation stands at the even places, and tokens between.
    const parts = (format?.(focus) ?? '').split(/([\p{L}\p{N}]+)/u);
    if (parts.length === 1) parts.push('1', parts[0]);
    const spelled = numbersAt(focus).map((number, index) => {
      const at = Math.min(2 * index + 1, parts.length - 2);
      const between = at > 1 ? parts[at - 1] : '.';
      return (index > 0 ? between : '') + spell(number, parts[at]);
    });
    out.text(parts[0] + spelled.join('') + parts.at(-1), false);
  };
}
