import type { Name } from '@xml/datatypes';
import type { ScannedName } from './name-cache.js';

const MAX_RUNS = 64;

export interface Tally {
  readonly counts: Map<string, number>;
  /** In the order in which they first came. */
  readonly names: Set<Name>;
}

/** The children of an element so far. Only a fault needs them counted, so until then runs are just noted. */
export class Children {
  readonly #names: ScannedName[] = [];
  readonly #lengths: number[] = [];
  #runs = 0;
  #tally: Tally | undefined;

  get isEmpty(): boolean {
    return this.#runs === 0 && this.#tally === undefined;
  }

  add(name: ScannedName): void {
    const last = this.#runs - 1;
    if (last >= 0 && this.#names[last] === name) {
      this.#lengths[last]++;
      return;
    }
    if (this.#runs === MAX_RUNS) this.tally();
    this.#names[this.#runs] = name;
    this.#lengths[this.#runs++] = 1;
  }

  /** The same object each time, and complete after `close`. */
  tally(): Tally {
    this.#tally ??= { counts: new Map(), names: new Set() };
    const { counts, names } = this.#tally;
    for (let run = 0; run < this.#runs; run++) {
      const { local, name } = this.#names[run];
      counts.set(local, (counts.get(local) ?? 0) + this.#lengths[run]);
      names.add(name);
    }
    this.#runs = 0;
    return this.#tally;
  }

  /** Makes it ready for another element. */
  close(): void {
    if (this.#tally !== undefined) this.tally();
    this.#tally = undefined;
    this.#runs = 0;
  }
}
