import type { Name } from '@xml/datatypes';
import type { ModelGroup, Particle } from '../components/model.js';
import type { ContentModel, ContentState, Leaf } from './content-model.js';
import { LeafIndex } from './leaf-index.js';

const MAX_KEPT_TRANSITIONS = 2000;
/** A kept state holds on to its children, so a wider group keeps none. */
const MAX_KEPT_WIDTH = 64;

/** The children so far. */
interface Progress {
  /** Each with its turn. The states of one run share the map, and each heeds only the first `count`. */
  readonly turns: Map<Leaf, number>;
  readonly count: number;
  readonly missing: number;
  /** How many required children may be missing, because unknown ones may have been meant for them. */
  readonly excused: number;
}

class AllState implements ContentState {
  readonly leaf: Leaf | undefined;
  readonly mayEnd: boolean;
  readonly progress: Progress;
  readonly #model: AllModel;
  #transitions: Map<Name, AllState> | undefined;

  constructor(model: AllModel, leaf: Leaf | undefined, progress: Progress) {
    this.leaf = leaf;
    this.progress = progress;
    this.mayEnd = (!leaf && model.isOptional) || progress.missing <= progress.excused;
    this.#model = model;
  }

  after(name: Name): AllState | undefined {
    const known = this.#transitions?.get(name);
    if (known) return known;
    const model = this.#model;
    const leaf = model.index
      .matching(name)
      .map((index) => model.leaves[index])
      .find((each) => this.#isOpen(each));
    if (!leaf) return undefined;

    const { count, missing, excused } = this.progress;
    const next = new AllState(model, leaf, {
      turns: this.#turnsWith(leaf),
      count: count + 1,
      missing: leaf.min > 0 ? missing - 1 : missing,
      excused,
    });
    if (excused === 0 && model.roomForTransitions-- > 0) {
      this.#transitions ??= new Map();
      this.#transitions.set(name, next);
    }
    return next;
  }

  expected(): Leaf[] {
    return this.#model.leaves.filter((leaf) => this.#isOpen(leaf));
  }

  #isOpen(leaf: Leaf): boolean {
    const { turns, count } = this.progress;
    return (turns.get(leaf) ?? count) >= count;
  }

  #turnsWith(leaf: Leaf): Map<Leaf, number> {
    const { turns, count } = this.progress;
    if (count === 0) return new Map([[leaf, 0]]);
    if (turns.get(leaf) === count) return turns;
    const own = turns.size === count ? turns : new Map([...turns].slice(0, count));
    return own.set(leaf, count);
  }
}

/** cvc-model-group.3: each child at most once, in any order. */
export class AllModel implements ContentModel {
  readonly start: ContentState;
  readonly leaves: readonly Leaf[];
  readonly index: LeafIndex;
  readonly isOptional: boolean;
  roomForTransitions: number;

  constructor({ min, term }: Particle) {
    this.leaves = (term as ModelGroup).particles as Leaf[];
    this.index = new LeafIndex(this.leaves);
    this.isOptional = min === 0;
    this.roomForTransitions = this.leaves.length > MAX_KEPT_WIDTH ? 0 : MAX_KEPT_TRANSITIONS;
    const missing = this.leaves.filter((leaf) => leaf.min > 0).length;
    this.start = new AllState(this, undefined, { turns: new Map(), count: 0, missing, excused: 0 });
  }

  afterAny({ leaf, progress }: AllState): ContentState {
    return new AllState(this, leaf, { ...progress, excused: progress.excused + 1 });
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
