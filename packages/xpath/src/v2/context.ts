import { keepShapes, type TreeNode } from '@xml/core/internal';
import { Evaluation, LightNode, parentOf, rootOf, TreeBuilder } from '@xml/xpath/internal';
import type { Namespaces } from './syntax/type-parser.js';
import { EMPTY, type Item, isNodeItem, raise, type Sequence, truthOf } from './values/items.js';

/** What an expression depends on, as bits. */
export const USES = { item: 1, position: 2, root: 4, local: 8, run: 16 } as const;

export type Run<Result = Sequence> = (focus: Focus) => Result;

export interface Compiled {
  readonly run: Run;
  /** `'other'` is known not to be a number; `'any'` may be one. */
  readonly type: 'nodes' | 'boolean' | 'other' | 'any';
  readonly uses: number;
  /** Its effective boolean value, where that takes less work than the whole. */
  readonly test?: Run<boolean>;
}

export const usesOf = (parts: readonly Compiled[]): number =>
  parts.reduce((uses, part) => uses | part.uses, 0);
export const testOf = ({ run, test }: Compiled): Run<boolean> => test ?? ((focus) => truthOf(run(focus)));

/** What the rules around an expression give it. */
export interface Scope {
  readonly namespaces: Namespaces;
  readonly isVersion1: boolean;
  /** Paths from the root by their text, so that all rules share one result. */
  readonly shared: Map<string, Compiled>;
  variable(name: string): Compiled | undefined;
  /** A function that the rules define, or that needs their keys or files. */
  call(name: string, args: readonly Compiled[]): Compiled | undefined;
}

/** The variables in force, innermost first. Each is worked out when it is first asked for. */
export class Binding {
  readonly variable: object;
  readonly outer: Binding | undefined;
  #value: Sequence | (() => Sequence);

  constructor(variable: object, value: Sequence | (() => Sequence), outer: Binding | undefined) {
    this.variable = variable;
    this.outer = outer;
    this.#value = value;
  }

  get value(): Sequence {
    if (typeof this.#value === 'function') this.#value = this.#value();
    return this.#value;
  }
}

/** Adds a local variable. The object stands for it in bindings. */
export function withLocal<Given extends Pick<Scope, 'variable'>>(
  scope: Given,
  name: string,
  type: Compiled['type'] = 'any',
): [Given, object] {
  const variable: Compiled = {
    type,
    uses: USES.local,
    run(focus) {
      let binding = focus.bindings as Binding;
      while (binding.variable !== variable) binding = binding.outer as Binding;
      return binding.value;
    },
  };
  return [
    { ...scope, variable: (wanted) => (wanted === name ? variable : scope.variable(wanted)) },
    variable,
  ];
}

export class Focus {
  readonly state: RunState;
  item: Item | undefined;
  position = 1;
  size = 1;
  readonly bindings: Binding | undefined;
  /** What `current()` gives. */
  readonly current: Item | undefined;

  constructor(state: RunState, item: Item | undefined, bindings?: Binding, current = item) {
    this.state = state;
    this.item = item;
    this.bindings = bindings;
    this.current = current;
  }

  get contextItem(): Item {
    return this.item ?? raise('XPDY0002', 'There is no context item here');
  }

  get node(): TreeNode {
    const { contextItem } = this;
    return isNodeItem(contextItem)
      ? contextItem
      : raise('XPTY0020', 'A path starts from a value that is not a node');
  }

  /** For a loop, which sets the item of the result again and again. */
  inner(size = 1): Focus {
    const focus = new Focus(this.state, undefined, this.bindings, this.current);
    focus.size = size;
    return focus;
  }

  with(variable: object, value: Sequence | (() => Sequence)): Focus {
    const focus = new Focus(this.state, this.item, new Binding(variable, value, this.bindings), this.current);
    focus.position = this.position;
    focus.size = this.size;
    return focus;
  }
}

/** Results by what computed them. */
class Memos {
  readonly #results = new Map<object, unknown>();

  once<Result>(compute: Run<Result>, focus: Focus): Result {
    let result = this.#results.get(compute) as Result | undefined;
    if (result === undefined) {
      result = compute(focus);
      this.#results.set(compute, result);
    }
    return result;
  }
}

/** An element with more nodes than this inside has its children looked up by name. */
const LARGE = 64;

/** What one run has learnt of one document. */
export class DocumentIndex extends Memos {
  readonly root: LightNode;
  /** A path through any other name is empty. */
  readonly names: ReadonlySet<string | null>;
  readonly #descendants = new Map<string, TreeNode[]>();
  readonly #children = new Map<TreeNode, Map<string | null | undefined, TreeNode[]>>();

  constructor(root: LightNode) {
    super();
    this.root = root;
    this.names = new Set(root.tree.names.map(({ localName, nodeName }) => localName ?? nodeName));
  }

  descendants(local: string): readonly TreeNode[] {
    let found = this.#descendants.get(local);
    if (!found) {
      const nodes: TreeNode[] = [];
      this.root.eachDescendant(local, (node) => nodes.push(node) < 0);
      found = nodes;
      this.#descendants.set(local, found);
    }
    return found;
  }

  static isLarge(node: TreeNode): node is LightNode {
    return node instanceof LightNode && node.tree.endOf(node.row) - node.row > LARGE;
  }

  children(parent: LightNode, local: string): readonly TreeNode[] {
    let byName = this.#children.get(parent);
    if (!byName) {
      byName = new Map();
      for (let child = parent.firstChild; child; child = child.nextSibling) {
        const twins = byName.get(child.localName);
        if (twins) twins.push(child);
        else byName.set(child.localName, [child]);
      }
      this.#children.set(parent, byName);
    }
    return byName.get(local) ?? (EMPTY as TreeNode[]);
  }
}

/** All that lasts for the check of one document. */
export class RunState extends Memos {
  readonly evaluation = new Evaluation(undefined);
  readonly root: LightNode;
  readonly startedAt = Date.now();
  readonly #main: DocumentIndex;
  readonly #others = new Map<object, DocumentIndex>();
  readonly #ids = new Map<TreeNode, number>();

  constructor(root: LightNode) {
    super();
    this.root = root;
    this.#main = new DocumentIndex(root);
  }

  indexOf(node: TreeNode): DocumentIndex {
    const { tree } = (node instanceof LightNode ? node : parentOf(node)) as LightNode;
    if (tree === this.root.tree) return this.#main;
    const index = this.#others.get(tree) ?? new DocumentIndex(rootOf(node) as LightNode);
    this.#others.set(tree, index);
    return index;
  }

  /** Sorts the nodes into document order, in place, and drops repeats. */
  arrange(nodes: TreeNode[]): TreeNode[] {
    return this.evaluation.order.arrange(nodes);
  }

  idOf(node: TreeNode): string {
    if (!this.#ids.has(node)) this.#ids.set(node, this.#ids.size);
    return `n${this.#ids.get(node)}`;
  }
}

const specimen = new RunState(new TreeBuilder({}).read('<a/>'));
keepShapes(new Focus(specimen, '').with({}, EMPTY));
