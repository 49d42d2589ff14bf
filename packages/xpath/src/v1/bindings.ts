import type { DomNode } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { describeValue } from '@xml/core/internal/errors';
import { getOwn } from '@xml/core/internal/runtime';
import { Evaluation } from '../evaluation.js';
import { isXPathNode, uriFor } from '../query-context.js';
import { expressionError } from '../syntax/errors.js';
import type { Value } from '../values.js';
import type { Program } from './compiler.js';

/**
 * The prefixes that expressions may use, as `{ prefix: uri }`. The key `''` is the default element namespace.
 */
export type XPathNamespaces = Readonly<Record<string, string>>;
/** The values of an expression's `$name` and `:name` parameters. */
export type XPathParams = Readonly<
  Record<string, string | number | bigint | boolean | DomNode | readonly DomNode[]>
>;

/** Binds every prefix and parameter first, so a missing one is an error whatever the document holds. */
export function bind(
  program: Program,
  context: TreeNode,
  namespaces: XPathNamespaces | undefined,
  params: XPathParams,
): Evaluation {
  const evaluation = new Evaluation(namespaces && (getOwn(namespaces, '') ?? ''));
  for (const [prefix, at] of program.prefixes) {
    const uri = uriFor(prefix, namespaces, context);
    if (uri === undefined) {
      const where = namespaces
        ? 'is not among the namespaces given'
        : 'is not declared in the document; pass it in the namespaces argument';
      throw expressionError(program.text, at, `The prefix "${prefix}" ${where}.`, 'UNBOUND_PREFIX');
    }
    evaluation.uris.set(prefix, uri);
  }
  for (const [name, at] of program.parameters) {
    const given = getOwn(params, name);
    const value = toValue(given, evaluation);
    if (value === undefined) {
      const message = `The parameter "${name}" must be a string, a number, a boolean or nodes, but it is ${describeValue(given)}.`;
      throw expressionError(program.text, at, message);
    }
    evaluation.parameters.set(name, value);
  }
  return evaluation;
}

function toValue(given: unknown, { order }: Evaluation): Value | undefined {
  if (typeof given === 'string' || typeof given === 'number' || typeof given === 'boolean') return given;
  // As a number it could lose digits and match a neighbouring id.
  if (typeof given === 'bigint') return String(given);
  const nodes: unknown[] = [given].flat();
  return nodes.every(isXPathNode) ? order.arrange(nodes) : undefined;
}
