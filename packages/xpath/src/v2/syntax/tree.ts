import type { AxisName } from '@xml/xpath/internal';
import type { Atom } from '../values/items.js';

/** A name that is missing matches any. */
export interface NodeTest {
  /** None for `node()`. */
  readonly nodeType?: number;
  readonly uri?: string;
  readonly local?: string;
  /** For `document-node(element(…))`. */
  readonly root?: NodeTest;
}

export interface SequenceType {
  /** An atomic type by its local name, or `item`, `numeric` or `empty`. */
  readonly item: string | NodeTest;
  readonly occurrence: '' | '?' | '*' | '+';
}

/** Names of variables and functions are `{uri}local`, or the local name alone. `at` is an offset in the text. */
export type Expression = { readonly at: number } & (
  | { readonly kind: 'literal'; readonly value: Atom }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'context' }
  | { readonly kind: 'root' }
  | {
      readonly kind: 'chain';
      readonly operators: readonly string[];
      readonly operands: readonly Expression[];
    }
  | { readonly kind: 'sign'; readonly isNegative: boolean; readonly operand: Expression }
  | {
      readonly kind: 'for' | 'some' | 'every';
      readonly name: string;
      readonly source: Expression;
      readonly body: Expression;
    }
  | { readonly kind: 'if'; readonly operands: readonly Expression[] }
  | {
      readonly kind: 'instance' | 'treat' | 'castable' | 'cast';
      readonly operand: Expression;
      readonly type: SequenceType;
    }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'filter'; readonly primary: Expression; readonly predicates: readonly Expression[] }
  | {
      readonly kind: 'step';
      readonly axis: AxisName;
      readonly test: NodeTest;
      readonly predicates: readonly Expression[];
    }
  | { readonly kind: 'path'; readonly steps: readonly Expression[]; readonly text?: string }
);

export type Of<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export function isUnion(expression: Expression): expression is Of<'chain'> {
  return (
    expression.kind === 'chain' &&
    expression.operators.every((operator) => operator === '|' || operator === 'union')
  );
}

/** The step that `//` stands for. */
export function isDescent(step: Expression | undefined): boolean {
  return (
    step?.kind === 'step' &&
    step.axis === 'descendant-or-self' &&
    !step.test.nodeType &&
    step.predicates.length === 0
  );
}
