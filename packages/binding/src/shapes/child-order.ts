import type { Name } from '@xml/datatypes';
import { elementsFor, isGroup, type Leaf, type Particle } from '@xml/schema/internal';
import { Point, rankPoints } from './precedence.js';

/** A place in the order of an element's children, and how many of one name stand there. */
export interface Slot {
  readonly rank: number;
  readonly count: number;
}

export interface Placing {
  readonly slots: readonly Slot[];
  readonly repeats: boolean;
  /** Whether a key alone could not tell where such a child stands among the others. */
  readonly isOrdered: boolean;
}

export const WILDCARD: Name = { uri: '*', local: '*' };

interface Stop {
  readonly point: Point;
  readonly count: number;
}

/** Works out for each name of a content model, and for `WILDCARD`, where it stands. */
export function placeChildren(particle: Particle): Map<Name, Placing> {
  const { placings, splitNames } = new Graph(true).place(particle);
  const isSplitInVain = splitNames.some((name) => placings.get(name)?.isOrdered);
  return isSplitInVain ? new Graph(false).place(particle).placings : placings;
}

class Graph {
  readonly #stops = new Map<Name, Stop[]>();
  /** Whether a name's first places are told from its later ones by their fixed counts, as in (a, b, a). */
  readonly #splits: boolean;

  constructor(splits: boolean) {
    this.#splits = splits;
  }

  place(particle: Particle): { placings: Map<Name, Placing>; splitNames: Name[] } {
    const start = new Point();
    this.#add(particle, start, true);
    const groups = rankPoints(start);
    const namesAt = groups.map(() => 0);
    for (const stops of this.#stops.values()) for (const { point } of stops) namesAt[point.rank]++;
    const placings = new Map<Name, Placing>();
    for (const [name, stops] of this.#stops) {
      placings.set(name, {
        slots: stops.map(({ point, count }, index) => ({
          rank: point.rank,
          count: index < stops.length - 1 ? count : Infinity,
        })),
        repeats: stops.length > 1 || groups[stops[0].point.rank].length > 1,
        isOrdered: name === WILDCARD || stops.some(({ point }) => namesAt[point.rank] > 1),
      });
    }
    return {
      placings,
      splitNames: [...placings.keys()].filter((name) => this.#stops.get(name)?.length !== 1),
    };
  }

  /** Returns the point after the particle. `isOnce` tells that all around it occurs exactly once. */
  #add(particle: Particle, before: Point, isOnce: boolean): Point {
    const { min, max, term } = particle;
    const [start, end] = [new Point(), new Point()];
    before.precedes(start);
    if (!isGroup(term)) {
      const names =
        term.kind === 'wildcard' ? [WILDCARD] : elementsFor(particle as Leaf).map(({ name }) => name);
      const isFixed = isOnce && min === max && names.length === 1 && term.kind === 'element';
      if (names.length === 0) start.precedes(end);
      for (const name of names) {
        const point = this.#pointFor(name, isFixed ? max : Infinity);
        start.precedes(point);
        point.precedes(end);
      }
    } else if (term.kind === 'choice') {
      start.precedes(end);
      for (const child of term.particles) this.#add(child, start, false).precedes(end);
    } else {
      let last = start;
      for (const child of term.particles) last = this.#add(child, last, isOnce && min === 1 && max === 1);
      last.precedes(end);
    }
    if (max > 1) end.precedes(start);
    return end;
  }

  #pointFor(name: Name, count: number): Point {
    const stops = this.#stops.get(name) ?? [];
    this.#stops.set(name, stops);
    const last = stops.at(-1);
    if (last?.count === Infinity) return last.point;
    const point = new Point();
    stops.push({ point, count: this.#splits ? count : Infinity });
    return point;
  }
}
