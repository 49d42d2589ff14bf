import { type Attributes, invalidOption, localNameOf } from '@xml/core/internal';
import { type Checker, type OpenElement, type TypedHandler, validationFailed } from '@xml/schema/internal';
import type { Plan } from '../plan.js';
import { ObjectBuilder } from './object-builder.js';

/** Builds the elements that a pattern matches, and keeps nothing else. */
export class RecordFilter implements TypedHandler {
  readonly records: unknown[] = [];
  readonly #checker: Checker;
  readonly #builder: ObjectBuilder;
  readonly #steps: readonly string[];
  readonly #isRooted: boolean;
  readonly #validates: boolean;
  /** The keys of the open elements outside a record. */
  readonly #keys: string[] = [];
  #isInRecord = false;

  constructor(plan: Plan, checker: Checker, each: string, validates: boolean) {
    this.#checker = checker;
    this.#builder = new ObjectBuilder(plan, checker.context);
    this.#isRooted = each.startsWith('/');
    this.#steps = each.replace(/^\//, '').split('/');
    this.#validates = validates;
    const unknown = this.#steps.find((step) => !plan.model.names.hasLocalName(localNameOf(step)));
    if (unknown !== undefined)
      throw invalidOption(`The option "each" has "${unknown}", which the schema does not declare.`);
  }

  startElement(element: OpenElement, attributes: Attributes | undefined): void {
    if (!this.#isInRecord) {
      this.#keys.push(this.#builder.keyOf(element) ?? '@xml');
      const skipped = this.#keys.length - this.#steps.length;
      const isPlaced = skipped === 0 || (skipped > 0 && !this.#isRooted);
      this.#isInRecord = isPlaced && this.#steps.every((step, index) => step === this.#keys[skipped + index]);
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
    if (builder.result) this.records.push(builder.result[1]);
    builder.result = undefined;
    this.#isInRecord = false;
    this.#keys.pop();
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
