import type { XmlException, XmlIssue } from '@xml/core';
import type { XmlPlace } from '@xml/core/internal/errors';
import { createIssue, summarize } from '@xml/core/internal/errors';
import { detached } from '@xml/core/internal/runtime';
import type { ContentModel } from '../content-models/content-model.js';
import type { Explanation } from './messages.js';
import { OpenElement } from './open-element.js';
import { Place } from './place.js';

interface Fault {
  readonly place: Place;
  readonly attribute: string | undefined;
  readonly explanation: Explanation;
}

/** How an issue says where it is, given the element's place and the attribute's local name. */
export type PlaceWriter = (place: Place, attribute: string | undefined) => XmlPlace;

const inDocument: PlaceWriter = ({ origin, path }, attribute) => ({
  ...origin,
  path: attribute === undefined ? path : `${path}/@${attribute}`,
});

/** Advice takes time for every name in a content model, so in wider ones only the first errors get it. */
const WIDE_MODEL = 200;
const MAX_WIDE_ADVICE = 100;

/** The faults of one document, up to a limit. */
export class Faults {
  readonly #faults: Fault[] = [];
  readonly #limit: number;
  #isCut = false;
  #wideAdvice = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Whether further faults are dropped, so that wording them would be wasted. */
  get isCut(): boolean {
    return this.#isCut;
  }

  /** Whether the next error in this model is worth the search for what was expected or meant. */
  affordsAdvice({ index }: ContentModel): boolean {
    return index.size <= WIDE_MODEL || ++this.#wideAdvice <= MAX_WIDE_ADVICE;
  }

  get isEmpty(): boolean {
    return this.#faults.length === 0 && !this.#isCut;
  }

  add(where: OpenElement | Place, explanation: Explanation, attribute?: string): void {
    if (this.#faults.length >= this.#limit) {
      this.#isCut = true;
      return;
    }
    const place = where instanceof OpenElement ? Place.of(where) : where;
    this.#faults.push({ place, explanation, attribute: attribute && detached(attribute) });
  }

  toIssues(word: (explanation: Explanation) => string, writePlace = inDocument): XmlIssue[] {
    const issues = this.#faults.map(({ place, attribute, explanation }) => {
      const heading = `Element '${place.local}'${attribute === undefined ? '' : `, attribute '${attribute}'`}: `;
      const message = word({ ...explanation, before: heading + explanation.before });
      return createIssue({ code: explanation.code, message, ...writePlace(place, attribute) });
    });
    return withLimit(issues, this.#isCut);
  }
}

/** Puts the issues in the order of their lines, and says at the end if there were more. */
export function withLimit(issues: XmlIssue[], isCut: boolean): XmlIssue[] {
  issues.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (!isCut) return issues;
  const message = `There are more faults than the ${issues.length} listed. Raise limits.maxErrors to see them.`;
  return [...issues, createIssue({ code: 'LIMIT_EXCEEDED', message })];
}

export function validationFailed(issues: readonly XmlIssue[], subject = 'document'): XmlException {
  return summarize('VALIDATION_FAILED', `The ${subject} does not match the schema`, issues);
}
