import type { Name } from '@xml/datatypes';
import type { Wildcard } from '../components/model.js';
import { allowsNamespace } from '../components/wildcards.js';
import type { Leaf } from './content-model.js';

/** Finds the leaves that a name matches, in a time that does not grow with the content model. */
export class LeafIndex {
  readonly #leaves: readonly Leaf[];
  readonly #byName = new Map<Name, number[]>();
  readonly #wildcards: number[] = [];

  constructor(leaves: readonly Leaf[]) {
    this.#leaves = leaves;
    for (const [index, { term }] of leaves.entries()) {
      if (term.kind === 'wildcard') {
        this.#wildcards.push(index);
        continue;
      }
      this.#add(term.name, index);
      for (const name of term.substitutes?.keys() ?? []) this.#add(name, index);
    }
  }

  /** How many names the model declares, substitutes among them. */
  get size(): number {
    return this.#byName.size;
  }

  /** The indexes of the leaves that declare the name, in the model's order. */
  declaring(name: Name): readonly number[] {
    return this.#byName.get(name) ?? [];
  }

  /** The same, followed by the wildcards that allow it. */
  matching(name: Name): readonly number[] {
    const allowing = this.#wildcards.filter((index) =>
      allowsNamespace(this.#leaves[index].term as Wildcard, name.uri),
    );
    return this.declaring(name).concat(allowing);
  }

  #add(name: Name, index: number): void {
    const known = this.#byName.get(name);
    if (known) known.push(index);
    else this.#byName.set(name, [index]);
  }
}
