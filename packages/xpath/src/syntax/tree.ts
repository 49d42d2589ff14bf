export const AXIS_NAMES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;

export type AxisName = (typeof AXIS_NAMES)[number];

export type NodeTest =
  | { readonly kind: 'name'; readonly prefix: string; readonly local: string; readonly at: number }
  | { readonly kind: 'node' | 'text' | 'comment' }
  | { readonly kind: 'processing-instruction'; readonly target?: string };

export interface Step {
  readonly axis: AxisName;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

/** `at` is the offset in the expression's text, for errors. */
export type Expression = { readonly at: number } & (
  | { readonly kind: 'literal'; readonly value: string | number }
  | { readonly kind: 'parameter'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'negation'; readonly sign: number; readonly operand: Expression }
  | {
      readonly kind: 'chain';
      readonly operators: readonly string[];
      readonly operands: readonly Expression[];
    }
  | { readonly kind: 'filter'; readonly primary: Expression; readonly predicates: readonly Expression[] }
  | {
      readonly kind: 'path';
      readonly start: Expression | 'root' | 'context';
      readonly steps: readonly Step[];
    }
);
