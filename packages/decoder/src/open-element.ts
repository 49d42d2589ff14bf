import type { Attributes } from '@xml/core/internal/events';
import { setOwn } from '@xml/core/internal/runtime';
import type { Fields } from './attribute-styles.js';
import type { Match } from './patterns.js';

/** What is known of an element whose end tag has not come. One instance serves all elements at its depth. */
export class DecodingElement {
  readonly parent: DecodingElement | undefined;
  child: DecodingElement | undefined;
  name = '';
  attributes: Fields | undefined;
  /** The children so far, by key. */
  content: Fields | undefined;
  /** The children so far in order, with `lossless`. */
  ordered: unknown[] | undefined;
  /** The text since the last tag, and the text before that which was not blank. */
  run = '';
  text = '';
  match: Match | undefined;
  /** Outside a record, the attributes as they came. */
  given: Attributes | undefined;
  /** With `nulls`: whether it has `xsi:nil`, and whether that is all that its attributes say. */
  nil: 'bare' | 'attributed' | undefined;
  /** With `markup`, its content as XML. */
  markup: string | undefined;
  /** With `rename`, the name that each key came from. */
  namesByKey: Map<string, string> | undefined;
  /** Keys whose single value is an array that a callback made, and so is no list of twins. */
  #arrayValued: Set<string> | undefined;
  /** One bit for each key so far. A clear bit proves that a key is new, and saves looking it up. */
  #keyMarks = 0;

  constructor(parent?: DecodingElement) {
    this.parent = parent;
  }

  reset(name: string): void {
    this.name = name;
    this.run = this.text = '';
    this.#keyMarks = 0;
    this.nil = this.markup = undefined;
    this.attributes = this.content = this.ordered = this.namesByKey = this.#arrayValued = undefined;
  }

  add(content: Fields, key: string, value: unknown, asList: boolean): void {
    const mark = 1 << (key.length + 5 * key.charCodeAt(key.length - 1));
    const mayRepeat = (this.#keyMarks & mark) !== 0;
    this.#keyMarks |= mark;
    if (!mayRepeat || !Object.hasOwn(content, key)) {
      setOwn(content, key, asList ? [value] : value);
      if (!asList && Array.isArray(value))
        this.#arrayValued = (this.#arrayValued ?? new Set<string>()).add(key);
      return;
    }
    const earlier = content[key];
    if (Array.isArray(earlier) && !this.#arrayValued?.delete(key)) earlier.push(value);
    else setOwn(content, key, [earlier, value]);
  }

  get path(): string {
    let path = '';
    for (let element: DecodingElement = this; element.parent; element = element.parent) {
      const twins = element.parent.#count(element.name);
      path = `/${element.name}${twins > 0 ? `[${twins + 1}]` : ''}${path}`;
    }
    return path;
  }

  #count(name: string): number {
    if (this.ordered)
      return this.ordered.filter((item) => typeof item === 'object' && Object.hasOwn(item as object, name))
        .length;
    if (!this.content || !Object.hasOwn(this.content, name)) return 0;
    const earlier = this.content[name];
    return Array.isArray(earlier) && !this.#arrayValued?.has(name) ? earlier.length : 1;
  }
}
