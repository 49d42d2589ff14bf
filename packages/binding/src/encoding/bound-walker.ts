import { XmlException } from '@xml/core';
import { describeValue, withPlace } from '@xml/core/internal/errors';
import { isPlainObject } from '@xml/core/internal/runtime';
import type { XmlWriter } from '@xml/core/internal/writer';
import type { EncodeOptions } from '@xml/encoder';
import type { Pause, Walker } from '@xml/encoder/internal';
import type { ElementDeclaration } from '@xml/schema/internal';
import type { Plan } from '../plan.js';
import type { Child } from '../shapes/shape.js';
import { CheckedOutput } from './checked-output.js';
import { ElementWriter, MISSING } from './element-writer.js';
import { BoundFrame, type Task } from './frame.js';
import { DONE, Items, WAITING } from './items.js';
import { StartTag } from './start-tag.js';

/** The source that turns bound data into XML. It keeps its own stack, so it can pause and go to any depth. */
export class BoundWalker implements Walker {
  readonly writer: XmlWriter;
  readonly #plan: Plan;
  readonly #out: CheckedOutput;
  readonly #elements: ElementWriter;
  readonly #document = new BoundFrame();
  #top = this.#document;
  /** The element that was begun last. */
  #current = this.#document;
  #awaited: Items | undefined;
  #root: (() => void) | undefined;

  constructor(plan: Plan, data: unknown, options: EncodeOptions) {
    const [key, value] = onlyEntry(data) ?? refuseData(data);
    const root = plan.shapes.vocabulary.elements.get(key);
    this.#plan = plan;
    this.#out = new CheckedOutput(plan, options);
    this.writer = this.#out.output.writer;
    this.#elements = new ElementWriter(
      plan,
      this.#out,
      new StartTag(plan.prefixesFor(root), this.#out.checker.context.scope, plan.timeZone),
    );
    this.#root = () => {
      const frame = this.#document.enter(key, -1, -1);
      if (root) this.#write(frame, root, value);
      else if (key === '@xml') this.#out.markup(frame, value, false);
      else this.#out.refuseKey('UNEXPECTED_ELEMENT', '', key, plan.rootKeys);
    };
  }

  run(length = Infinity): Pause {
    let pause: Pause = 'done';
    try {
      this.#root?.();
      this.#root = undefined;
      while (pause === 'done' && this.#top !== this.#document) {
        if (this.writer.holds(length)) pause = 'full';
        else if (!this.#step(this.#top)) pause = 'waiting';
      }
    } catch (error) {
      throw this.placed(error);
    }
    this.#out.assertValid(pause === 'done');
    if (pause === 'done') this.#out.output.finish();
    return pause;
  }

  async pull(): Promise<void> {
    await this.#awaited?.pull();
  }

  *openIterators(): Generator<Iterator<unknown> | AsyncIterator<unknown>> {
    for (let frame: BoundFrame | undefined = this.#top; frame; frame = frame.parent) {
      for (const items of [frame.items, frame.ordered]) if (items?.iterator) yield items.iterator;
    }
  }

  placed(error: unknown): unknown {
    return withPlace(error, { path: this.#current.path });
  }

  /** Returns false if a list must be waited for. */
  #step(frame: BoundFrame): boolean {
    const { items, ordered } = frame;
    if (items !== undefined) {
      const item = items.take();
      const { child } = frame.tasks[frame.taskCount - 1];
      if (item === WAITING) return this.#waitFor(items);
      if (item === DONE) frame.items = undefined;
      else if (item !== undefined)
        this.#write(frame.enter(child.key, items.index, -1), this.#declarationOf(child), item);
      return true;
    }
    if (ordered !== undefined && frame.pending === DONE) {
      const item = ordered.take();
      if (item === WAITING) return this.#waitFor(ordered);
      if (item === DONE) frame.ordered = undefined;
      frame.pending = item;
    }
    const task = frame.tasks[frame.taskCount];
    if (task !== undefined && (frame.pending === DONE || task.rank < this.#rankOf(frame))) {
      frame.taskCount++;
      this.#start(frame, task);
    } else if (frame.pending !== DONE) {
      this.#writeOrdered(frame);
    } else {
      this.#out.close(frame.name);
      this.#top = frame.parent as BoundFrame;
    }
    return true;
  }

  #waitFor(items: Items): false {
    this.#awaited = items;
    return false;
  }

  #start(frame: BoundFrame, { child, value, start, end }: Task): void {
    const isEmpty = Array.isArray(value) && value.length === 0 && child.isList && start === 0;
    if (value === MISSING || (isEmpty && frame.shape.layout.keys.get(child))) {
      const lack = isEmpty ? 'needs at least one item' : 'is required but missing';
      this.#out.refuse('MISSING_ELEMENT', `${frame.path}.${child.key}`, `'${child.key}' ${lack}.`);
      this.#out.checker.assumeChild(child.name);
    } else if (child.isList) {
      if (!isEmpty) frame.items = new Items(value, start, end);
    } else {
      this.#write(frame.enter(child.key, -1, -1), this.#declarationOf(child), value);
    }
  }

  #write(frame: BoundFrame, declaration: ElementDeclaration, value: unknown): void {
    this.#current = frame;
    if (this.#elements.write(frame, declaration, value)) this.#top = frame;
  }

  #declarationOf({ declarations, name }: Child): ElementDeclaration {
    return (declarations.length > 1 && this.#out.checker.declarationAhead(name)) || declarations[0];
  }

  /** The child of the shape that a key in `'@children'` means. None if it is for the wildcard. */
  #orderedChild({ shape }: BoundFrame, key: string): Child | undefined {
    const child = shape.childrenByKey.get(key);
    const isGlobal = shape.wildcardRank !== undefined && this.#plan.shapes.vocabulary.elements.has(key);
    return child?.isOrdered || !isGlobal ? child : undefined;
  }

  #rankOf(frame: BoundFrame): number {
    const key = onlyEntry(frame.pending)?.[0];
    return key === undefined
      ? -1
      : (this.#orderedChild(frame, key)?.rank ?? frame.shape.wildcardRank ?? Infinity);
  }

  #writeOrdered(frame: BoundFrame): void {
    const out = this.#out;
    const { pending: item, shape } = frame;
    const { index } = frame.ordered as Items;
    frame.pending = DONE;
    if (item === undefined) return;
    if (typeof item === 'string') {
      this.#current = frame;
      out.text(out.legal(item));
      return;
    }
    const entry = onlyEntry(item);
    const pathHere = () => `${frame.path}.@children[${index}]`;
    if (!entry) {
      out.refuse(
        'INVALID_VALUE',
        pathHere(),
        `Expected a string or an object with one key, not ${describeValue(item)}.`,
      );
      return;
    }
    const [key, value] = entry;
    const child = this.#orderedChild(frame, key);
    const declaration = child ? this.#declarationOf(child) : this.#plan.shapes.vocabulary.elements.get(key);
    if (key === '@xml') out.markup(frame.enter(key, -1, index), value, shape.isMixed);
    else if (declaration) this.#write(frame.enter(key, -1, index), declaration, value);
    else out.refuseKey('UNEXPECTED_ELEMENT', pathHere(), key, [...shape.childrenByKey.keys(), '@xml']);
  }
}

function onlyEntry(value: unknown): [key: string, value: unknown] | undefined {
  const entries = isPlainObject(value) ? Object.entries(value).filter(([, each]) => each !== undefined) : [];
  return entries.length === 1 ? entries[0] : undefined;
}

function refuseData(data: unknown): never {
  const given = isPlainObject(data) ? `the keys [${Object.keys(data).join(', ')}]` : describeValue(data);
  throw new XmlException(
    'INVALID_VALUE',
    `The data must be an object with one key, that of the root element, not ${given}.`,
  );
}
