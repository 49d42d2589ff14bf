import type { XmlPlace } from '@xml/core/internal/errors';
import type { Child, Shape } from '../shapes/shape.js';
import { DONE, type Items } from './items.js';

/** The value of one key, or the part of it that belongs at one rank. */
export interface Task {
  readonly child: Child;
  readonly rank: number;
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
}

/** An element that is being written. One object serves all elements at its depth. */
export class BoundFrame {
  readonly parent: BoundFrame | undefined;
  inner: BoundFrame | undefined;
  key = '';
  /** In its list, or -1. */
  index = -1;
  /** In its parent's `'@children'`, or -1. */
  orderedIndex = -1;
  name = '';
  shape!: Shape;
  tasks: Task[] = [];
  taskCount = 0;
  /** The list of the task in hand. */
  items: Items | undefined;
  ordered: Items | undefined;
  /** The next of the `'@children'`, while keys that come before it are written. */
  pending: unknown = DONE;

  constructor(parent?: BoundFrame) {
    this.parent = parent;
  }

  /** Such as `Invoice.InvoiceLine[2].ID`. */
  get path(): string {
    const steps: string[] = [];
    for (let frame: BoundFrame = this; frame.parent; frame = frame.parent) {
      steps.push(frame.index < 0 ? frame.key : `${frame.key}[${frame.index}]`);
      if (frame.orderedIndex >= 0) steps.push(`@children[${frame.orderedIndex}]`);
    }
    return steps.reverse().join('.');
  }

  settle(): XmlPlace {
    return { path: this.path };
  }

  /** The frame for a child. */
  enter(key: string, index: number, orderedIndex: number): BoundFrame {
    this.inner ??= new BoundFrame(this);
    const { inner } = this;
    inner.key = key;
    inner.index = index;
    inner.orderedIndex = orderedIndex;
    return inner;
  }
}
