import { quote } from '@xml/core/internal/errors';
import { invalidOption } from '@xml/core/internal/options';
import { isBlank } from '@xml/core/internal/syntax';
import { asElement, hasField, setField, type Untyped } from './element.js';
import type { Optimizer } from './optimizer.js';

/** Gives the new value for a key. Both values are `undefined` for a missing key. */
type Change = (value: unknown, path: string) => unknown;

/** A key of a chain: names joined by slashes, or by dots where no name has those dots itself. */
export class KeyPath {
  readonly #names: readonly string[];
  readonly #isDotted: boolean;

  constructor(key: string) {
    this.#isDotted = !key.includes('/');
    this.#names = this.#isDotted ? key.split('.') : key.replace(/^\//, '').split('/');
    if (this.#names.includes(''))
      throw invalidOption(`${quote(key)} is not a name or a path such as 'order/line'.`);
  }

  /** Changes the key wherever it stands under `root`, in each item of any list on the way. */
  update(root: object, rootPath: string, change: Change, optimizer: Optimizer): void {
    const visit = (value: Untyped, from: number, path: string, isCast: boolean): unknown => {
      if (from === this.#names.length) return change(value, path);
      if (Array.isArray(value))
        return value.map((item, index) => visit(item, from, `${path}[${index + 1}]`, isCast));
      const holder = typeof value === 'object' && value !== null ? value : elementFor(value);
      const isRespelt = isCast || optimizer.isIntact(holder);
      const spell = (name: string) => (isRespelt && !hasField(holder, name) ? optimizer.spell(name) : name);
      const to = this.#endOfName(from, (name) => hasField(holder, spell(name)));
      const name = this.#names.slice(from, to).join('.');
      const key = spell(name);
      const isThere = hasField(holder, key);
      const changed = visit(isThere ? holder[key] : undefined, to, `${path}/${name}`, isRespelt);
      if (!isThere && changed === undefined) return value;
      if (changed === undefined) delete holder[key];
      else setField(holder, key, changed);
      return holder;
    };
    visit(root, 0, rootPath, false);
  }

  #endOfName(from: number, exists: (name: string) => boolean): number {
    let to = this.#isDotted ? this.#names.length : from + 1;
    while (to > from + 1 && !exists(this.#names.slice(from, to).join('.'))) to--;
    return to;
  }
}

/** What an element with only text, or a missing one, turns into if it gains a child. */
function elementFor(text: unknown): object {
  return asElement(text === undefined || text === null || isBlank(String(text)) ? {} : { '@value': text });
}
