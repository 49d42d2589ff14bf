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

/** A part that is missing matches any. */
export interface NodeTest {
  /** None for `node()`. */
  readonly nodeType?: number;
  /** As it is written. XPath 1.0 binds it when it runs, and 2.0 gives `uri` at once. */
  readonly prefix?: string;
  readonly uri?: string;
  /** For a processing instruction, its target. */
  readonly local?: string;
  /** For `document-node(element(…))`. */
  readonly root?: NodeTest;
  /** For `element(a, type)`: the type's local name, which no node has unless it is untyped. */
  readonly type?: string;
  readonly at?: number;
}

export interface SequenceType {
  /** An atomic type by its local name, or `item`, `numeric` or `empty`. */
  readonly item: string | NodeTest;
  readonly occurrence: '' | '?' | '*' | '+';
}

/** In XPath 2.0, names of variables and functions are `{uri}local`, or the local name alone. `at` is an offset in the text. */
export type Expression = { readonly at: number } & (
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'number'; readonly numeral: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'context' }
  | { readonly kind: 'root' }
  | {
      readonly kind: 'chain';
      readonly operators: readonly string[];
      readonly operands: readonly Expression[];
    }
  | { readonly kind: 'sign'; readonly isNegative: boolean; readonly operand: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'filter'; readonly primary: Expression; readonly predicates: readonly Expression[] }
  | {
      readonly kind: 'step';
      readonly axis: AxisName;
      readonly test: NodeTest;
      readonly predicates: readonly Expression[];
    }
  | { readonly kind: 'path'; readonly steps: readonly Expression[]; readonly text?: string }
  // XPath 1.0 has none of these.
  | {
      readonly kind: 'for' | 'let' | 'some' | 'every';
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
);

export type Of<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export type Step = Of<'step'>;

export function anyNodeOn(axis: AxisName, at: number): Step {
  return { kind: 'step', axis, test: {}, predicates: [], at };
}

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

export const REVERSE_AXES: readonly AxisName[] = [
  'ancestor',
  'ancestor-or-self',
  'preceding',
  'preceding-sibling',
];
