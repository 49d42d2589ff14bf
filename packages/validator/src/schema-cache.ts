import type { Location } from '@xml/core/internal/locator';
import { keyOf } from '@xml/core/internal/locator';

const MAX_SCHEMAS = 64;

/** Keeps what was loaded from some files, until one of them changes. */
export class SchemaCache<Loaded extends { hasChanged(): boolean }> {
  readonly #load: (entries: readonly Location[]) => Loaded;
  readonly #loaded = new Map<string, Loaded>();

  constructor(load: (entries: readonly Location[]) => Loaded) {
    this.#load = load;
  }

  get(entries: readonly Location[]): Loaded {
    const key = entries.map(({ isConfined, url }) => `${isConfined} ${keyOf(url)}`).join('\0');
    const known = this.#loaded.get(key);
    if (known && !known.hasChanged()) return known;
    const loaded = this.#load(entries);
    if (this.#loaded.size >= MAX_SCHEMAS) this.#loaded.clear();
    this.#loaded.set(key, loaded);
    return loaded;
  }
}
