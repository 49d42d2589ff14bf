// §16.3.

import type { TreeNode } from '@xml/core/internal/dom';
import { CDATA_NODE, DOCUMENT_NODE, TEXT_NODE } from '@xml/core/internal/dom';
import { declaredPrefix } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { isNode } from '@xml/tree';
import type { Item, NodeTest, Run, Sequence } from '@xml/xpath/internal/v2';
import { Focus, folded, foldOf, identityOf, raise, textOf } from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import type { Declaration } from '../loading/modules.js';
import type { Transformation } from '../running/transformation.js';
import { selectOrContent } from './body.js';
import type { SheetScope } from './scope.js';
import { declaredName, isVersion1, patternIn } from './scope.js';

type KeyTable = Map<string, TreeNode[]>;

interface Key {
  readonly elements: SheetElement[];
  /** For the document of the focus. */
  tabulate: Run<KeyTable>;
  identityOf(value: Item): string;
}

export class Keys {
  readonly #all = new Map<string, Key>();

  constructor(declarations: readonly Declaration[]) {
    for (const { element } of declarations) {
      const key: Key = this.#all.get(declaredName(element)) ?? {
        elements: [],
        tabulate: () => new Map(),
        identityOf: () => '',
      };
      this.#all.set(declaredName(element), key);
      key.elements.push(element);
    }
  }

  compile(globals: SheetScope): void {
    for (const key of this.#all.values()) {
      const [first] = key.elements;
      const parts = key.elements.map((element) => {
        if (element.attribute('collation') !== first.attribute('collation'))
          element.reject('XTSE1220', 'Keys of one name need one collation.');
        if (!element.has('use') && element.content.length === 0)
          element.reject('XTSE1205', 'A key needs "use" or content.');
        return {
          alternatives: patternIn(element, 'match', globals),
          use: selectOrContent(element, globals, 'XTSE1205', element.content, 'use'),
        };
      });
      const fold = first.placing(() => foldOf(first.attribute('collation'), first.settings));
      const isOld = key.elements.some((element) => isVersion1(element, globals));
      key.identityOf = (value) => (isOld ? fold(textOf(value, true)) : identityOf(folded(value, fold)));
      const tests = parts.flatMap(({ alternatives }) => alternatives.map(({ test }) => test));
      key.tabulate = ({ state, node }) => {
        const table: KeyTable = new Map();
        for (const each of candidates(node as LightNode, tests)) {
          state.spend(1);
          for (const { alternatives, use } of parts) {
            if (!alternatives.some(({ matches }) => matches(each, state))) continue;
            for (const identity of use(new Focus(state, each)).map(key.identityOf)) {
              const nodes = table.get(identity);
              if (!nodes) table.set(identity, [each]);
              else if (nodes[nodes.length - 1] !== each) nodes.push(each);
            }
          }
        }
        return table;
      };
    }
  }

  /** The nodes of the document around `top`, in order. */
  find(name: string | undefined, values: Sequence, top: TreeNode, run: Transformation): readonly TreeNode[] {
    const key = this.#all.get(name ?? '') ?? raise('XTDE1260', `There is no key ${name ?? 'of that name'}`);
    const index = run.indexOf(top);
    if (index.root.nodeType !== DOCUMENT_NODE && !run.program.embedding)
      raise('XTDE1270', 'The node is in no document');
    if (run.pending.has(key))
      throw run.fatal(key.elements[0], 'XTDE0640', `The key ${name} depends on itself`);
    const table = run.whilePending(key, () => index.once(key.tabulate, new Focus(run, index.root)));
    const found = values
      .filter((value) => !Number.isNaN(value))
      .map((value) => table.get(key.identityOf(value)) ?? []);
    return found.length === 1 ? found[0] : run.arrange(found.flat());
  }
}

/** In document order, the nodes that have a type and name that one of the tests asks for. */
function* candidates(root: LightNode, tests: readonly NodeTest[]): Generator<TreeNode> {
  const { tree } = root;
  for (let row = 0; row < tree.endOf(0); row++) {
    const type = tree.typeAt(row) === CDATA_NODE ? TEXT_NODE : tree.typeAt(row);
    const { localName, nodeName } = tree.nameAt(row);
    const fits = tests.some(
      ({ nodeType = type, local }) =>
        nodeType === type && (local === undefined || local === (localName ?? nodeName)),
    );
    if (fits && declaredPrefix(nodeName) === undefined && isNode(root.nodeAt(row))) yield root.nodeAt(row);
  }
}
