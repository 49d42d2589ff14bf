import type { TreeNode } from '@xml/core/internal/dom';
import { formatNumber } from '@xml/core/internal/writer';
import { stringValue } from '@xml/tree';
import type { Evaluation } from './evaluation.js';

/** A node set is always in document order, without repeats, and is never changed once made. */
export type NodeSet = readonly TreeNode[];
export type Value = string | number | boolean | NodeSet;

const NUMERAL = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

/** string(), §4.2. */
export function asString(value: Value): string {
  if (typeof value === 'object') return value.length > 0 ? stringValue(value[0]) : '';
  return typeof value === 'number' && Number.isFinite(value) ? formatNumber(value) : String(value);
}

/** number(), §4.4. Unlike JavaScript, it takes no exponent, plus sign or empty string. */
export function asNumber(value: Value): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = asString(value);
  return NUMERAL.test(text) ? Number(text) : Number.NaN;
}

/** boolean(), §4.3. */
export function asBoolean(value: Value): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}

export function numberOf(node: TreeNode): number {
  return asNumber(stringValue(node));
}

/** From this size on, what is worked out from a node set is remembered, which makes a join linear. */
export const WORTH_INDEXING = 8;

export function summarized(
  summarize: (nodes: NodeSet) => number,
  nodes: NodeSet,
  evaluation: Evaluation,
): number {
  return nodes.length < WORTH_INDEXING ? summarize(nodes) : evaluation.once(summarize, nodes);
}
