import { invalidOption, isQualifiedName } from '@xml/core/internal';
import { type Conversion, conversionFor } from './conversions.js';
import type { DecodeOptions } from './options.js';

/** What the options ask for at one step of a pattern. */
export class Pattern {
  readonly steps = new Map<string, Pattern>();
  /** The children that `arrays` names by their full path. */
  readonly lists: string[] = [];
  isArray = false;
  isObject = false;
  isRecord = false;
  convert: Conversion | undefined;

  step(name: string): Pattern {
    const next = this.steps.get(name) ?? new Pattern();
    this.steps.set(name, next);
    return next;
  }
}

/** The options' patterns as two trees: one from the root, one from any element. */
export class Patterns {
  readonly rooted = new Pattern();
  readonly anywhere = new Pattern();

  constructor({ arrays = [], objects = [], types }: DecodeOptions, each?: string) {
    for (const text of arrays) {
      const { pattern, parent, name } = this.#add(text, 'arrays');
      pattern.isArray = true;
      parent.lists.push(name);
    }
    for (const text of objects) this.#add(text, 'objects').pattern.isObject = true;
    for (const [text, type] of typeof types === 'object' ? Object.entries(types) : []) {
      this.#add(text, 'types').pattern.convert = conversionFor(type);
    }
    if (each !== undefined) this.#add(each, 'each').pattern.isRecord = true;
  }

  #add(text: string, option: string): { pattern: Pattern; parent: Pattern; name: string } {
    const steps = text.replace(/^\//, '').split('/');
    const name = steps[steps.length - 1];
    const isAttribute = option === 'types' && name.startsWith('@');
    const elements = isAttribute ? steps.slice(0, -1) : steps;
    if (!elements.every(isQualifiedName) || (isAttribute && !isQualifiedName(name.slice(1)))) {
      const forms = `a name such as 'item' or a path such as 'order/item'${option === 'types' ? ", which may end in '@id'" : ''}`;
      throw invalidOption(`"${text}" in the option "${option}" is not a pattern: give ${forms}.`);
    }
    let parent = text.startsWith('/') || elements.length > 1 ? this.rooted : this.anywhere;
    for (const step of steps.slice(0, -1)) parent = parent.step(step);
    return { pattern: parent.step(name), parent, name };
  }
}
