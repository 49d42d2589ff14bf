import type { Doctype } from '@xml/core/internal/events';
import { readInternalSubset } from '@xml/core/internal/reader';
import { detached } from '@xml/core/internal/runtime';
import type { Prefixes } from '@xml/datatypes';
import type { SimpleType } from '../components/model.js';
import type { Faults } from './faults.js';
import { aboutValue } from './messages.js';
import type { OpenElement } from './open-element.js';
import { Place } from './place.js';

interface Reference {
  readonly place: Place;
  readonly attribute: string | undefined;
}

/** cvc-id and cvc-simple-type.2: the values that must agree with the rest of the document. */
export class DocumentRules {
  readonly #faults: Faults;
  readonly #ids = new Set<string>();
  /** The references to each id that has not come yet. */
  readonly #open = new Map<string, Reference[]>();
  #internalSubset = '';
  #entities: { isUnparsed(name: string): boolean } | undefined;

  constructor(faults: Faults) {
    this.#faults = faults;
  }

  doctype({ internalSubset = '' }: Doctype): void {
    this.#internalSubset = internalSubset;
  }

  /** Takes text that is valid for the type. */
  note(element: OpenElement, type: SimpleType, text: string, prefixes: Prefixes, attribute?: string): void {
    for (const [{ builtIn }, value] of type.atomsOf(text, prefixes)) {
      let cause: string | undefined;
      if (builtIn === 'ID' && this.#ids.has(value)) {
        cause = 'an earlier element has this ID';
      } else if (builtIn === 'ID') {
        this.#ids.add(detached(value));
        this.#open.delete(value);
      } else if (builtIn === 'IDREF' && !this.#ids.has(value)) {
        const references = this.#open.get(value) ?? [];
        references.push({ place: Place.of(element), attribute });
        this.#open.set(detached(value), references);
      } else if (builtIn === 'ENTITY') {
        this.#entities ??= readInternalSubset(this.#internalSubset).entities;
        if (!this.#entities.isUnparsed(value)) cause = 'the DOCTYPE declares no such unparsed entity';
      }
      if (cause) this.#faults.add(element, refusal(value, builtIn, cause), attribute);
    }
  }

  finish(): void {
    for (const [id, references] of this.#open) {
      const explanation = refusal(id, 'IDREF', 'no element has this ID');
      for (const { place, attribute } of references) this.#faults.add(place, explanation, attribute);
    }
  }
}

function refusal(value: string, type: string, cause: string) {
  return aboutValue('INVALID_VALUE', '', value, ` is not a valid value of the type 'xs:${type}': ${cause}.`);
}
