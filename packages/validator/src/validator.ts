import { XmlException, type XmlIssue, type XmlSource } from '@xml/core';
import { aString, checkArgument, checkOptions, createIssue, recordOf } from '@xml/core/internal';
import { wasmEngine } from './engines/wasm.js';
import { findFaults } from './find-faults.js';
import { explain } from './messages.js';
import { type Translations, VALIDATOR_RULES, type ValidatorOptions } from './options.js';
import { compiledSchema } from './schemas/compiled-cache.js';
import { keyOf, type Location, SchemaLocator } from './schemas/locator.js';
import { SchemaSet } from './schemas/schema-set.js';
import { Subject } from './subject.js';
import { summarize } from './summary.js';
import { createTranslator } from './translations.js';

export interface ValidationResult {
  readonly valid: boolean;
  readonly errors: XmlIssue[];
}

const MAX_SCHEMA_SETS = 64;

/** Validates XML against XSD 1.0 schemas. Keep one and reuse it; there is nothing to dispose. */
export class XmlValidator {
  readonly #options: ValidatorOptions;
  readonly #locator: SchemaLocator;
  readonly #sets = new Map<string, SchemaSet>();

  constructor(options?: ValidatorOptions) {
    this.#options = checkOptions(options, VALIDATOR_RULES);
    this.#locator = new SchemaLocator(this.#options);
  }

  /**
   * Throws an `XmlException` whose `getErrors()` lists every fault. Without a path, the document's own
   * `xsi:schemaLocation` is used. `translations` replaces element names and phrases in the messages.
   */
  validate(source: XmlSource, schemaPath?: string | null, translations?: Translations): void {
    const issues = this.#issuesOf(new Subject(source, this.#options), schemaPath, translations);
    if (issues.length > 0)
      throw summarize('VALIDATION_FAILED', 'The document does not match the schema', issues);
  }

  /** Like `validate`, but returns the document's faults. A missing or broken schema still throws. */
  check(source: XmlSource, schemaPath?: string | null, translations?: Translations): ValidationResult {
    let subject: Subject;
    try {
      subject = new Subject(source, this.#options);
    } catch (error) {
      if (!(error instanceof XmlException) || error.code === 'INVALID_SOURCE') throw error;
      return { valid: false, errors: error.getErrors() };
    }
    const errors = this.#issuesOf(subject, schemaPath, translations);
    return { valid: errors.length === 0, errors };
  }

  #issuesOf(subject: Subject, schemaPath: string | null = null, translations: Translations = {}): XmlIssue[] {
    if (schemaPath !== null) checkArgument('The schema path', schemaPath, aString);
    checkArgument('The translations', translations, recordOf(aString));
    const set = this.#schemaSet(
      schemaPath === null
        ? this.#locator.fromHint(subject.schemaHint())
        : this.#locator.fromCaller(schemaPath),
    );
    const faults = findFaults(subject, compiledSchema(set, this.#options.engine ?? wasmEngine));
    if (faults.length === 0) return [];

    const places = subject.placesOf(new Set(faults.map(({ element }) => element)));
    const translate = createTranslator(translations, set.declaredNames);
    const issues: XmlIssue[] = [];
    for (const { message, element } of faults) {
      const explanation = explain(message, set);
      const { code, attribute } = explanation;
      const place = places.get(element);
      const path = place && place.path + (attribute ? `/@${attribute}` : '');
      // After a broken facet, libxml2 2.9 says once more that the value is not valid.
      const last = issues.at(-1);
      if (last?.code === code && last.path === path && message.includes('is not a valid value')) continue;
      issues.push(createIssue({ code, message: translate(explanation), ...place, path }));
    }
    return issues.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  }

  #schemaSet(location: Location): SchemaSet {
    const key = `${location.isConfined} ${keyOf(location.url)}`;
    const known = this.#sets.get(key);
    if (known && !known.hasChanged()) return known;
    const set = new SchemaSet(location, this.#locator);
    if (this.#sets.size >= MAX_SCHEMA_SETS) this.#sets.clear();
    this.#sets.set(key, set);
    return set;
  }
}
