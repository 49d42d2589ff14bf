import type { Attributes } from '@xml/core/internal/events';
import { type Checker, type OpenElement, type TypedHandler, validationFailed } from '@xml/schema/internal';
import type { Plan } from '../plan.js';
import { BoundObjectBuilder } from './object-builder.js';
import { RecordPath } from './record-path.js';

/** Builds the elements that a pattern matches, and keeps nothing else. */
export class RecordFilter implements TypedHandler {
  readonly records: unknown[] = [];
  readonly #checker: Checker;
  readonly #builder: BoundObjectBuilder;
  readonly #paths: readonly RecordPath[];
  /** Of the open elements outside a record. They are kept only for a list of patterns. */
  readonly #attributes: (object | undefined)[] | undefined;
  readonly #validates: boolean;
  /** The keys of the open elements outside a record. */
  readonly #keys: string[] = [];
  #isInRecord = false;

  constructor(plan: Plan, checker: Checker, each: string | readonly string[], validates: boolean) {
    this.#checker = checker;
    this.#builder = new BoundObjectBuilder(plan, checker.context);
    this.#paths = [each].flat().map((pattern) => new RecordPath(plan, pattern));
    this.#attributes = typeof each === 'string' ? undefined : [];
    this.#validates = validates;
  }

  startElement(element: OpenElement, attributes: Attributes | undefined): void {
    if (!this.#isInRecord) {
      this.#keys.push(this.#builder.keyOf(element) ?? '@xml');
      this.#isInRecord = this.#paths.some((path) => path.matches(this.#keys));
      this.#attributes?.push(this.#isInRecord ? undefined : this.#builder.attributesOf(element, attributes));
    }
    if (this.#isInRecord) this.#builder.startElement(element, attributes);
  }

  endElement(element: OpenElement): void {
    const builder = this.#builder;
    if (this.#isInRecord) {
      builder.endElement(element);
      if (builder.result === undefined) return;
    }
    // No record goes out after a fault, nor one that has a fault in it.
    if (this.#validates && this.#checker.hasFaults) throw validationFailed(this.#checker.issuesSoFar());
    if (builder.result) this.records.push(this.#recordOf(...builder.result));
    builder.result = undefined;
    this.#isInRecord = false;
    this.#keys.pop();
    this.#attributes?.pop();
  }

  #recordOf(name: string, value: unknown): unknown {
    const attributes = this.#attributes;
    if (!attributes) return value;
    const parents = this.#keys
      .slice(0, -1)
      .map((key, depth) => ({ name: key, attributes: { ...attributes[depth] } }));
    return { name, value, parents };
  }

  text(text: string, element: OpenElement): void {
    if (this.#isInRecord) this.#builder.text(text, element);
  }

  comment(text: string): void {
    this.#builder.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.#builder.processingInstruction(target, data);
  }
}
