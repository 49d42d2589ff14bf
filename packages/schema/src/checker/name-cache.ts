import { detached, SHORTEST_VIEW } from '@xml/core/internal/runtime';
import type { NamespaceScope } from '@xml/core/internal/syntax';
import { localNameOf, prefixOf } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import type { Names } from '../components/names.js';

/** A name as a document has it. */
export interface ScannedName {
  qualified: string;
  readonly prefix: string;
  readonly local: string;
  readonly uri: string;
  /** The schema's object for it. */
  readonly name: Name;
  /** The state of the namespaces in which it was last found to hold. */
  heldIn: object;
  /** The name that came after it last time, and so is likely to again. */
  follower: ScannedName | undefined;
}

const MAX_NAMES = 10_000;

/** Brings a qualified name to the schema's name in one lookup. All documents of a schema share it. */
export class NameCache {
  readonly #names: Names;
  readonly #known = new Map<string, ScannedName>();
  #last: ScannedName | undefined;

  constructor(names: Names) {
    this.#names = names;
  }

  /** `state` must be a new object whenever the scope has changed. An attribute's name must have a prefix. */
  scan(qualified: string, scope: NamespaceScope, state: object): ScannedName {
    const last = this.#last;
    const guess = last?.follower;
    const isGuessed = guess !== undefined && guess.qualified === qualified && guess.heldIn === state;
    const scanned = isGuessed ? guess : this.#lookUp(qualified, scope, state);
    if (!isGuessed && last) last.follower = scanned;
    this.#last = scanned;
    return scanned;
  }

  #lookUp(qualified: string, scope: NamespaceScope, state: object): ScannedName {
    const known = this.#known.get(qualified);
    // The reader gives the same string object each time, and comparing with that one takes no time.
    if (known && qualified.length < SHORTEST_VIEW) known.qualified = qualified;
    if (known?.heldIn === state) return known;
    const uri = scope.resolve(known?.prefix ?? prefixOf(qualified)) ?? '';
    if (known?.uri !== uri) return this.#add(detached(qualified), detached(uri), state);
    known.heldIn = state;
    return known;
  }

  #forget(): void {
    for (const scanned of this.#known.values()) scanned.follower = undefined;
    this.#known.clear();
  }

  #add(qualified: string, uri: string, heldIn: object): ScannedName {
    const local = localNameOf(qualified);
    const scanned = {
      qualified,
      prefix: prefixOf(qualified),
      local,
      uri,
      name: this.#names.find(uri, local),
      heldIn,
      follower: undefined,
    };
    if (this.#known.size >= MAX_NAMES) this.#forget();
    this.#known.set(qualified, scanned);
    return scanned;
  }
}
