import type { Name } from '@xml/datatypes';
import type { ContentModel, ContentState, Leaf } from '../content-models/content-model.js';
import type { Faults } from './faults.js';
import { type Explanation, notExpected, sentence } from './messages.js';
import type { OpenElement } from './open-element.js';

/** A child that came although something before it was lacking. That something may yet come, out of order. */
interface Gap {
  readonly name: Name;
  readonly explanation: Explanation;
  /** The names that are known not to be what was lacking. */
  readonly ruledOut: Set<Name>;
}

/**
 * Follows the children of an element from its first misfit on. It goes on with every reading of the fault at
 * once (a stray, a misspelling, a gap, a move), so one fault causes no others.
 */
export class Recovery {
  readonly #parent: OpenElement;
  readonly #model: ContentModel;
  readonly #faults: Faults;
  /** Children that came too early, and so are not missed at their right place. */
  readonly #early = new Set<Name>();
  #gap: Gap | undefined;

  constructor(parent: OpenElement, model: ContentModel, faults: Faults) {
    this.#parent = parent;
    this.#model = model;
    this.#faults = faults;
  }

  /** Moves the parent on, and returns the leaf to check the child by, if the model has one for it. */
  place(child: OpenElement): Leaf | undefined {
    const parent = this.#parent;
    const state = parent.state as ContentState;
    const { name } = child.name;
    const fillsGap = this.#fillsGap(name);
    const next = state.after(name) ?? this.#pastEarly((later) => later.after(name));
    if (next) {
      parent.state = next;
      return next.leaf;
    }
    const model = this.#model;
    const leaf: Leaf | undefined = model.leaves[model.index.declaring(name)[0]];
    if (leaf && fillsGap) return leaf;
    if (!this.#faults.affordsAdvice(model)) parent.state = this.#afterUnexplained(child, state);
    else if (leaf) parent.state = this.#afterMisplaced(child, state);
    else parent.state = this.#afterStranger(child, state);
    return leaf;
  }

  mayEnd(): boolean {
    return this.#pastEarly((later) => (later.mayEnd ? later : undefined)) !== undefined;
  }

  #afterUnexplained(child: OpenElement, state: ContentState): ContentState {
    this.#early.clear();
    this.#faults.add(child, notExpected(child.name, [], []));
    return this.#model.afterGap(state, child.name.name) ?? state;
  }

  #afterStranger(child: OpenElement, state: ContentState): ContentState {
    const model = this.#model;
    if (!this.#faults.isCut) this.#faults.add(child, notExpected(child.name, state.expected(), model.leaves));
    const replaced = model.afterAny(state);
    return model.afterGap(replaced, child.name.name) ?? replaced;
  }

  #afterMisplaced(child: OpenElement, state: ContentState): ContentState {
    const model = this.#model;
    const { name, local } = child.name;
    const { names, counts } = this.#parent.children.tally();
    const ahead = model.afterGap(state, name);
    const isSurplus = counts.get(local) !== 1 && !model.mayRepeat(name);
    const passed = ahead || isSurplus ? [] : [...names].filter((other) => model.comesBefore(name, other));
    if (passed.length > 0) {
      const text = `This element is not expected. It is out of order; it belongs before '${passed[0].local}'.`;
      this.#faults.add(child, sentence('UNEXPECTED_ELEMENT', text));
      for (const other of passed) this.#early.add(other);
      return model.afterReturn(state, name);
    }
    const explanation = notExpected(child.name, state.expected(), []);
    this.#faults.add(child, explanation);
    if (ahead) this.#gap = { name, explanation, ruledOut: new Set(names) };
    return ahead ?? state;
  }

  /** If this child is what an earlier fault lacked, that fault is told its cause. */
  #fillsGap(name: Name): boolean {
    const gap = this.#gap;
    if (!gap || gap.ruledOut.has(name)) return false;
    gap.ruledOut.add(name);
    if (!this.#model.comesBefore(name, gap.name)) return false;
    gap.explanation.after += ` '${name.local}' is out of order; it belongs before '${gap.name.local}'.`;
    this.#early.add(gap.name);
    this.#gap = undefined;
    return true;
  }

  /** Tries a step again, as if the early children had come now. */
  #pastEarly(attempt: (state: ContentState) => ContentState | undefined): ContentState | undefined {
    let state = this.#parent.state as ContentState;
    const used: Name[] = [];
    for (const name of this.#early) {
      const later = state.after(name);
      if (!later) continue;
      state = later;
      used.push(name);
      const result = attempt(state);
      if (!result) continue;
      for (const each of used) this.#early.delete(each);
      return result;
    }
    return undefined;
  }
}
