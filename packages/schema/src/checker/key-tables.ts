/**
 * The key values that hold at an element (Structures §3.11.5). A value that two of its children's tables have
 * is in conflict, and holds no longer.
 */
export class KeyTable {
  #values = new Set<string>();
  #conflicts: Set<string> | undefined;

  has(value: string): boolean {
    return this.#values.has(value);
  }

  /** The smaller set goes into the larger, so that a deep document does not copy a value at each level. */
  takeChild(child: KeyTable): void {
    const [smaller, larger] = bySize(this.#values, child.#values);
    if (larger === child.#values && this.#conflicts) {
      const [fewer, more] = bySize(this.#conflicts, larger);
      for (const value of fewer) if (more.has(value)) larger.delete(value);
    }
    for (const value of smaller) {
      if (larger.delete(value)) this.#conflicts = (this.#conflicts ?? new Set<string>()).add(value);
      else if (!this.#conflicts?.has(value)) larger.add(value);
    }
    this.#values = larger;
  }

  /** The element's own values go before those of its children. */
  takeOwn(values: Set<string>): void {
    const [smaller, larger] = bySize(this.#values, values);
    for (const value of smaller) larger.add(value);
    this.#values = larger;
  }
}

function bySize(a: Set<string>, b: Set<string>): [smaller: Set<string>, larger: Set<string>] {
  return a.size < b.size ? [a, b] : [b, a];
}
