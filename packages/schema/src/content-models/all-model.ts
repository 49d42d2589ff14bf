import type { ModelGroup, Particle } from '../components/model.js';
import type { Name } from '../components/names.js';
import { type ContentModel, type ContentState, type Leaf, matches } from './content-model.js';

const MAX_KEPT_TRANSITIONS = 2000;

class AllState implements ContentState {
  readonly leaf: Leaf | undefined;
  readonly mayEnd: boolean;
  /** The leaves that have not come yet. */
  readonly open: readonly Leaf[];
  /** How many required children may be lacking, because unknown ones may have been meant for them. */
  readonly excused: number;
  readonly #model: AllModel;
  readonly #transitions = new Map<Name, AllState>();

  constructor(model: AllModel, open: readonly Leaf[], leaf: Leaf | undefined, excused: number) {
    this.leaf = leaf;
    this.open = open;
    this.excused = excused;
    this.mayEnd = (!leaf && model.isOptional) || open.filter(({ min }) => min > 0).length <= excused;
    this.#model = model;
  }

  after(name: Name): AllState | undefined {
    const known = this.#transitions.get(name);
    if (known) return known;
    const leaf = this.open.find((each) => matches(each, name));
    if (!leaf) return undefined;
    const open = this.open.filter((each) => each !== leaf);
    const next = new AllState(this.#model, open, leaf, this.excused);
    if (this.excused === 0 && this.#model.keptTransitions++ < MAX_KEPT_TRANSITIONS)
      this.#transitions.set(name, next);
    return next;
  }

  expected(): Leaf[] {
    return [...this.open];
  }
}

/** cvc-model-group.3: each child at most once, in any order. */
export class AllModel implements ContentModel {
  readonly start: ContentState;
  readonly leaves: readonly Leaf[];
  readonly isOptional: boolean;
  keptTransitions = 0;

  constructor({ min, term }: Particle) {
    this.leaves = (term as ModelGroup).particles as Leaf[];
    this.isOptional = min === 0;
    this.start = new AllState(this, this.leaves, undefined, 0);
  }

  afterAny({ open, leaf, excused }: AllState): ContentState {
    return new AllState(this, open, leaf, excused + 1);
  }

  afterGap(): undefined {
    return undefined;
  }

  afterReturn(state: ContentState): ContentState {
    return state;
  }

  comesBefore(): boolean {
    return false;
  }

  mayRepeat(): boolean {
    return false;
  }
}
