import { XmlException } from '@xml/core';

/** An object or a list that the walker is part-way through. */
export class Frame {
  readonly parent: Frame | undefined;
  /** The key that the object or the list stands under. */
  readonly key: string;
  readonly source: object;
  /** The keys of an object. A list has none: each item has the list's key. */
  keys: readonly string[] | undefined;
  values: readonly unknown[] = [];
  iterator: Iterator<unknown> | undefined;
  asyncIterator: AsyncIterator<unknown> | undefined;
  /** Whether an end tag is due after the last entry. */
  isElement = false;
  /** How many entries have been started. */
  index = 0;
  readonly depth: number;

  constructor(parent: Frame | undefined, key: string, source: object) {
    this.parent = parent;
    this.key = key;
    this.source = source;
    this.depth = parent ? parent.depth + 1 : 0;
    // Looking only at each doubling of the depth keeps ordinary data free of the cost.
    if (this.depth >= 16 && (this.depth & (this.depth - 1)) === 0) this.#refuseCycle();
  }

  /** The path of the entry that is being written. */
  get path(): string {
    const steps = this.#fromTop().map(({ keys, index }) => {
      if (index === 0) return '';
      return keys ? `/${keys[index - 1]}` : `[${index}]`;
    });
    return steps.join('') || '/';
  }

  #fromTop(): Frame[] {
    const frames: Frame[] = [];
    for (let frame: Frame | undefined = this; frame; frame = frame.parent) frames.push(frame);
    return frames.reverse();
  }

  #refuseCycle(): void {
    const seen = new Set<object>();
    for (const { source, parent } of this.#fromTop()) {
      if (seen.has(source))
        throw new XmlException('CIRCULAR_DATA', 'The data contains itself.', { path: parent?.path });
      seen.add(source);
    }
  }
}
