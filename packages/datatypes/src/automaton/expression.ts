/** A regular expression over any kind of leaf: characters in a pattern, or elements in a content model. */
export type Expression<Leaf> = { readonly min: number; readonly max: number } & (
  | { readonly kind: 'leaf'; readonly leaf: Leaf }
  | { readonly kind: 'sequence' | 'choice'; readonly children: readonly Expression<Leaf>[] }
);

/** One part of an expression, linked to the parts around it. */
export class ExpressionNode<Leaf> {
  /** Its place in the order in which the expression is written. */
  readonly id: number;
  readonly kind: Expression<Leaf>['kind'];
  readonly leaf: Leaf | undefined;
  readonly parent: ExpressionNode<Leaf> | undefined;
  readonly children: readonly ExpressionNode<Leaf>[];
  /** Its index among its parent's children. */
  readonly index: number;
  /** Zero if one round can be empty, since empty rounds then make up any minimum. */
  readonly min: number;
  readonly max: number;
  /** Whether its rounds must be counted, as they need not be for `?`, `*` and `+`. */
  readonly isCounted: boolean;
  /** For each index of a sequence, that of the first required child from there on, or the number of children. */
  readonly nextRequired: number[] = [];

  /** Adds itself and all below it to `all`. */
  constructor(
    expression: Expression<Leaf>,
    all: ExpressionNode<Leaf>[],
    parent?: ExpressionNode<Leaf>,
    index = 0,
  ) {
    this.id = all.push(this) - 1;
    this.kind = expression.kind;
    this.parent = parent;
    this.index = index;
    this.leaf = expression.kind === 'leaf' ? expression.leaf : undefined;
    this.children =
      expression.kind === 'leaf'
        ? []
        : expression.children.map((child, at) => new ExpressionNode(child, all, this, at));
    this.max = expression.max;
    this.min = this.#hasEmptyRound() ? 0 : expression.min;
    this.isCounted = this.min > 1 || (this.max > 1 && this.max < Infinity);
    if (this.kind !== 'sequence') return;
    const { length } = this.children;
    for (let at = 0; at <= length; at++) {
      if (at < length && this.children[at].min === 0) continue;
      while (this.nextRequired.length <= at) this.nextRequired.push(at);
    }
  }

  #hasEmptyRound(): boolean {
    const isOptional = (child: ExpressionNode<Leaf>) => child.min === 0;
    return this.kind === 'sequence' ? this.children.every(isOptional) : this.children.some(isOptional);
  }
}
