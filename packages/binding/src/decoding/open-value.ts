import { setOwn } from '@xml/core/internal/runtime';
import { isBlank } from '@xml/core/internal/syntax';
import { completeBranches } from '../shapes/layout.js';
import type { Child, Shape } from '../shapes/shape.js';

type Fields = Record<string, unknown>;

/** The data of an element that has not ended. One object serves all elements at its depth. */
export class OpenValue {
  readonly parent: OpenValue | undefined;
  inner: OpenValue | undefined;
  shape!: Shape;
  key = '';
  /** What it is in its parent's shape. None for the root, and under a wildcard. */
  child: Child | undefined;
  #fields: Fields | undefined;
  #ordered: unknown[] | undefined;
  /** How many of the shape's lists have their key. */
  #listCount = 0;
  /** A child of a higher rank cannot have come before. */
  #highestRank = -1;
  #lastChild: Child | undefined;
  #lastList: unknown[] = [];

  constructor(parent?: OpenValue) {
    this.parent = parent;
  }

  reset(shape: Shape, key: string, child: Child | undefined, fields: Fields | undefined): void {
    this.shape = shape;
    this.key = key;
    this.child = child;
    this.#fields = fields;
    this.#ordered = undefined;
    this.#listCount = 0;
    this.#highestRank = -1;
    this.#lastChild = undefined;
  }

  get hasOrderedChildren(): boolean {
    return this.#ordered !== undefined;
  }

  add({ key, child }: OpenValue, value: unknown): void {
    if (child !== undefined && child === this.#lastChild && child.isList) {
      this.#lastList.push(value);
      return;
    }
    if (child === undefined || child.isOrdered) {
      this.addOrdered({ [key]: value });
      return;
    }
    const fields = this.#withListsUpTo(child.rank);
    if (child.isList) {
      if (!Object.hasOwn(fields, key)) setOwn(fields, key, []);
      this.#lastList = fields[key] as unknown[];
      this.#lastList.push(value);
    } else if (child.rank > this.#highestRank || !Object.hasOwn(fields, key)) {
      setOwn(fields, key, value);
    } else {
      // One too many, in a document that is read unchecked.
      this.addOrdered({ [key]: value });
    }
    this.#highestRank = Math.max(this.#highestRank, child.rank);
    this.#lastChild = child;
  }

  addOrdered(item: unknown): void {
    if (this.#ordered === undefined) {
      this.#ordered = [];
      this.#withListsUpTo(-1)['@children'] = this.#ordered;
    }
    this.#ordered.push(item);
  }

  addText(text: string): void {
    const ordered = this.#ordered;
    if (text === '' || (!this.shape.isMixed && !this.shape.textType && isBlank(text))) return;
    if (typeof ordered?.at(-1) === 'string') ordered[ordered.length - 1] += text;
    else this.addOrdered(text);
  }

  /** For simple content and for nil. */
  withValue(value: unknown): unknown {
    if (this.#fields === undefined) return this.shape.mayHaveAttributes ? { '@value': value } : value;
    this.#fields['@value'] = value;
    return this.#fields;
  }

  /** For complex content. */
  completed(hasEmptyLists: boolean): Fields {
    const { shape } = this;
    const fields = this.#withListsUpTo(Infinity);
    if (shape.hasListsInChoices) completeBranches(shape.layout, fields);
    if (shape.hasOrderedChildren && this.#ordered === undefined) fields['@children'] = [];
    if (hasEmptyLists) return fields;
    const isKept = ([key, value]: [string, unknown]) =>
      !(key === '@children' || shape.childrenByKey.get(key)?.isList) || (value as unknown[]).length > 0;
    return Object.fromEntries(Object.entries(fields).filter(isKept));
  }

  /** Lists get their keys as the children pass them, so that the keys are in the schema's order. */
  #withListsUpTo(rank: number): Fields {
    const { lists } = this.shape;
    this.#fields ??= {};
    while (this.#listCount < lists.length && lists[this.#listCount].rank <= rank)
      setOwn(this.#fields, lists[this.#listCount++].key, []);
    return this.#fields;
  }
}
