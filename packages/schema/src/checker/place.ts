import type { XmlPlace } from '@xml/core/internal/errors';
import type { OpenElement } from './open-element.js';

/** Where an element comes from. If that is costly to say, `settle` says it, for the few that need it. */
export interface Origin extends XmlPlace {
  settle?(): XmlPlace;
}

/** Where an element is, in a form that outlasts it. */
export class Place {
  readonly local: string;
  readonly origin: XmlPlace;
  readonly #parent: Place | undefined;
  readonly #position: number;
  /** Whether a first element has twins shows only when its parent has ended. */
  readonly #siblings: ReadonlyMap<string, number>;
  #path: string | undefined;

  private constructor({ name, origin, parent }: OpenElement) {
    this.local = name.local;
    this.origin = origin.settle?.() ?? origin;
    this.#parent = parent?.place;
    this.#siblings = (parent as OpenElement).children.tally().counts;
    this.#position = this.#siblings.get(name.local) as number;
  }

  static of(element: OpenElement): Place {
    const unplaced: OpenElement[] = [];
    for (let step = element; step.parent && !step.place; step = step.parent) unplaced.push(step);
    for (const step of unplaced.reverse()) step.place = new Place(step);
    return element.place as Place;
  }

  /** Such as `/Invoice/Line[2]/ID`. Paths share their common start, so many deep ones take little memory. */
  get path(): string {
    const unnamed: Place[] = [];
    for (let step: Place | undefined = this; step && !step.#path; step = step.#parent) unnamed.push(step);
    for (const step of unnamed.reverse()) {
      const index = step.#siblings.get(step.local) === 1 ? '' : `[${step.#position}]`;
      step.#path = `${step.#parent ? step.#parent.#path : ''}/${step.local}${index}`;
    }
    return this.#path as string;
  }
}
