import { XmlException } from '@xml/core';
import type { TreeNode } from '@xml/core/internal/dom';
import { keepShapes, toHex } from '@xml/core/internal/runtime';
import { LightNode, parentOf, TreeBuilder } from '@xml/tree';
import { Evaluation } from '../evaluation.js';
import type { NameContext } from '../syntax/type-parser.js';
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
  /** For a conditional: the branch that counts. XSLT finds tail calls through it. */
  readonly branch?: Run<Compiled>;
}

export const usesOf = (parts: readonly Compiled[]): number =>
  parts.reduce((uses, part) => uses | part.uses, 0);
export const testOf = ({ run, test }: Compiled): Run<boolean> => test ?? ((focus) => truthOf(run(focus)));

/** What the rules around an expression give it. */
export interface Scope extends NameContext {
  /** XPath 1.0 compatibility mode. */
  readonly isVersion1: boolean;
  readonly baseUri?: string;
  /** Plain XPath, which lacks XSLT's `current()`. */
  readonly isQuery?: boolean;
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

/** A variable whose value is found in the bindings, where it stands for itself. */
export function localVariable(type: Compiled['type'] = 'any'): Compiled {
  const variable: Compiled = {
    type,
    uses: USES.local,
    run(focus) {
      let binding = focus.bindings as Binding;
      while (binding.variable !== variable) binding = binding.outer as Binding;
      return binding.value;
    },
  };
  return variable;
}

export function withLocal<Given extends Pick<Scope, 'variable'>>(
  scope: Given,
  name: string,
  type?: Compiled['type'],
): [Given, object] {
  const variable = localVariable(type);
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
  /** What XSLT passes down besides, such as the current group. */
  readonly host: unknown;

  constructor(state: RunState, item: Item | undefined, bindings?: Binding, host?: unknown, current = item) {
    this.host = host;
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
    const focus = new Focus(this.state, undefined, this.bindings, this.host, this.current);
    focus.size = size;
    return focus;
  }

  with(variable: object, value: Sequence | (() => Sequence)): Focus {
    const focus = new Focus(
      this.state,
      this.item,
      new Binding(variable, value, this.bindings),
      this.host,
      this.current,
    );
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

/** All that lasts for one query, check or transformation. */
export class RunState extends Memos {
  readonly evaluation = new Evaluation(undefined);
  readonly startedAt = Date.now();
  /** The item that global variables start from. */
  readonly root: LightNode | undefined;
  readonly #indexes = new WeakMap<object, DocumentIndex>();
  #lastIndex: DocumentIndex | undefined;
  /** Numbers the trees from 1 in each run, so that ids do not depend on earlier runs. */
  readonly #numbers = new WeakMap<object, number>();
  #numberCount = 0;
  readonly #maxSteps: number;
  #steps = 0;

  constructor(root: LightNode | undefined, maxSteps = Infinity) {
    super();
    this.root = root;
    this.#maxSteps = maxSteps;
  }

  /** Counts work: about one step for each item or character that a loop handles. */
  readonly spend = (steps: number): void => {
    this.#steps += steps;
    if (this.#steps <= this.#maxSteps) return;
    throw new XmlException(
      'LIMIT_EXCEEDED',
      `The work takes more than ${this.#maxSteps} steps. Raise limits.maxSteps if you trust this input.`,
    );
  };

  indexOf(node: TreeNode): DocumentIndex {
    const light = (node instanceof LightNode ? node : parentOf(node)) as LightNode | null;
    if (!light) raise('XPDY0050', 'The node is in no document');
    if (light.tree === this.#lastIndex?.root.tree) return this.#lastIndex;
    this.#lastIndex = this.#indexes.get(light.tree) ?? new DocumentIndex(light.nodeAt(0));
    this.#indexes.set(light.tree, this.#lastIndex);
    return this.#lastIndex;
  }

  /** Sorts the nodes into document order, in place, and drops repeats. */
  arrange(nodes: TreeNode[]): TreeNode[] {
    return this.evaluation.order.arrange(nodes);
  }

  idOf(node: TreeNode): string {
    const owner = node instanceof LightNode ? node : (parentOf(node) as LightNode | null);
    const key = owner?.tree ?? node;
    if (!this.#numbers.has(key)) this.#numbers.set(key, ++this.#numberCount);
    const prefix = node === owner ? '' : `p${toHex(new TextEncoder().encode(node.nodeName))}`;
    return `d${this.#numbers.get(key)}n${owner?.row ?? 0}${prefix}`;
  }
}

const specimen = new RunState(new TreeBuilder({}).read('<a/>'));
keepShapes(new Focus(specimen, '').with({}, EMPTY));
