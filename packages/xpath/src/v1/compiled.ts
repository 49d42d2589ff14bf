import type { TreeNode } from '@xml/core/internal/dom';
import type { Evaluation } from '../evaluation.js';
import type { Value } from '../values.js';
import { asBoolean } from '../values.js';

export type Run<Result = Value> = (
  node: TreeNode,
  evaluation: Evaluation,
  position: number,
  size: number,
) => Result;

/** An expression as a function, with what is known of it before it runs. */
export interface Compiled {
  /** Only a parameter has no known type. */
  readonly type: 'nodes' | 'string' | 'number' | 'boolean' | 'unknown';
  readonly run: Run;
  /** A quicker way to its boolean value. */
  readonly exists?: Run<boolean>;
  readonly usesNode: boolean;
  /** Whether it calls `position()` or `last()`. */
  readonly usesPosition: boolean;
}

/** What an expression uses of its context when it passes that on to these parts. */
export function usageOf(parts: readonly Compiled[]): Pick<Compiled, 'usesNode' | 'usesPosition'> {
  return {
    usesNode: parts.some((part) => part.usesNode),
    usesPosition: parts.some((part) => part.usesPosition),
  };
}

export function booleanOf({ type, run, exists }: Compiled): Run<boolean> {
  if (type === 'boolean') return run as Run<boolean>;
  return exists ?? ((node, evaluation, position, size) => asBoolean(run(node, evaluation, position, size)));
}
