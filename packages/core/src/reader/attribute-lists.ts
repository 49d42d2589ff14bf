import type { Attributes } from '../handler.js';
import { setOwn } from '../runtime/objects.js';
import type { Entities } from './entities.js';

interface AttributeList {
  readonly types: Map<string, string>;
  readonly defaults: Map<string, string>;
}

/** What the DTD's ATTLIST declarations say of each element's attributes. */
export class AttributeLists {
  readonly #lists = new Map<string, AttributeList>();

  /** The first declaration of an attribute is the one that counts (§3.3). */
  declare(element: string, attribute: string, type: string, defaultValue: string | undefined): void {
    const list = this.#lists.get(element) ?? { types: new Map(), defaults: new Map() };
    this.#lists.set(element, list);
    if (list.types.has(attribute)) return;
    list.types.set(attribute, type);
    if (defaultValue !== undefined) list.defaults.set(attribute, defaultValue);
  }

  typeOf(element: string, attribute: string): string | undefined {
    return this.#lists.get(element)?.types.get(attribute);
  }

  /** Adds the defaults, and collapses the spaces in values of every type but CDATA (§3.3.3). */
  apply(element: string, given: Attributes | undefined, entities: Entities): Attributes | undefined {
    const list = this.#lists.get(element);
    if (!list || (!given && list.defaults.size === 0)) return given;
    const attributes = given ?? {};
    for (const [name, value] of list.defaults) {
      if (Object.hasOwn(attributes, name)) continue;
      entities.spend(name.length + value.length);
      setOwn(attributes, name, value);
    }
    for (const name in attributes) {
      if ((list.types.get(name) ?? 'CDATA') === 'CDATA') continue;
      setOwn(attributes, name, attributes[name].split(' ').filter(Boolean).join(' '));
    }
    return attributes;
  }
}
