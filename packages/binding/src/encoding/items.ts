import { isBytes } from '@xml/core/internal/runtime';
import { isList } from '@xml/encoder/internal';

export const DONE = Symbol('done');
export const WAITING = Symbol('waiting');

/** Steps through an array, an iterable or an async iterable. Any other value is a list of one. */
export class Items {
  /** Of the item that was taken last. */
  index: number;
  /** While it has not ended, and so must be closed. */
  iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  readonly #array: readonly unknown[] = [];
  readonly #isAsync: boolean = false;
  readonly #end: number;
  #pulled: IteratorResult<unknown> | undefined;

  /** `start` and `end` choose part of an array. */
  constructor(value: unknown, start = 0, end = Infinity) {
    if (Array.isArray(value)) this.#array = value;
    else if (typeof value !== 'object' || value === null || isBytes(value) || !isList(value))
      this.#array = [value];
    else if (Symbol.iterator in value) this.iterator = value[Symbol.iterator]();
    else [this.iterator, this.#isAsync] = [value[Symbol.asyncIterator](), true];
    this.index = start - 1;
    this.#end = Math.min(end, this.#array.length);
  }

  /** An item, `DONE`, or `WAITING` until `pull` has been awaited. */
  take(): unknown {
    if (this.iterator === undefined) return this.index + 1 < this.#end ? this.#array[++this.index] : DONE;
    const next = this.#isAsync ? this.#pulled : (this.iterator.next() as IteratorResult<unknown>);
    if (next === undefined) return WAITING;
    this.#pulled = undefined;
    if (next.done) {
      this.iterator = undefined;
      return DONE;
    }
    this.index++;
    return next.value;
  }

  async pull(): Promise<void> {
    this.#pulled = await this.iterator?.next();
  }
}
