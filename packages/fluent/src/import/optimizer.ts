import { XmlException } from '@xml/core';
import { isPlainObject, setOwn } from '@xml/core/internal/runtime';
import { snakeCase } from '@xml/decoder/internal';
import { asElement } from './element.js';

export type Optimization = 'underscore' | 'camelcase' | 'none';

/** Respells the keys of decoded data, and remembers which objects came from a cast and must stay as they are. */
export class Optimizer {
  readonly #mode: Optimization;
  readonly #spellings = new Map<string, string>();
  readonly #intact = new WeakSet<object>();

  constructor(mode: Optimization) {
    this.#mode = mode;
  }

  spell(key: string): string {
    if (this.#mode === 'none' || key.startsWith('@')) return key;
    let spelt = this.#spellings.get(key);
    if (spelt === undefined) {
      spelt = snakeCase(key.replaceAll('.', '_'));
      if (this.#mode === 'camelcase')
        spelt = spelt.replace(/(?<=[^_:])_(.)/gu, (_, letter: string) => letter.toUpperCase());
      this.#spellings.set(key, spelt);
    }
    return spelt;
  }

  keepIntact(value: unknown): void {
    if (typeof value === 'object' && value !== null) this.#intact.add(value);
  }

  isIntact(value: object): boolean {
    return this.#intact.has(value);
  }

  /** A copy with respelt keys. Attribute names, and instances of classes, stay. */
  optimize(value: unknown, path: string): unknown {
    if (this.#mode === 'none') return value;
    // A map is visited in order of insertion, later entries too, so it is the queue and ends cycles.
    const copies = new Map<object, { copy: object; path: string }>();
    const copyOf = (item: unknown, itemPath: string): unknown => {
      if (!(Array.isArray(item) || isPlainObject(item)) || this.#intact.has(item)) return item;
      if (!copies.has(item)) copies.set(item, { copy: Array.isArray(item) ? [] : {}, path: itemPath });
      return copies.get(item)?.copy;
    };
    const result = copyOf(value, path);
    for (const [source, { copy, path: here }] of copies) {
      if (Array.isArray(source)) {
        for (const [index, item] of source.entries())
          (copy as unknown[]).push(copyOf(item, `${here}[${index + 1}]`));
        continue;
      }
      for (const [key, item] of Object.entries(source)) {
        const spelt = this.spell(key);
        if (Object.hasOwn(copy, spelt)) throw this.#collision(source, key, here);
        setOwn(
          copy as Record<string, unknown>,
          spelt,
          key === '@attributes' ? item : copyOf(item, `${here}/${key}`),
        );
      }
      asElement(copy);
    }
    return result;
  }

  #collision(source: object, key: string, path: string): XmlException {
    const spelt = this.spell(key);
    const other = Object.keys(source).find((earlier) => this.spell(earlier) === spelt);
    return new XmlException('KEY_COLLISION', `Both "${other}" and "${key}" would have the key "${spelt}".`, {
      path,
    });
  }
}
