import type { ChunkSource, XmlIssue, XmlSource } from '@xml/core';
import { createIssue } from '@xml/core/internal/errors';
import { piecesOf } from '@xml/core/internal/reader';
import { concatBytes } from '@xml/core/internal/runtime';
import type { SchemaSource, XmlSchema } from '@xml/schema';
import {
  createTranslator,
  isLoadedSchema,
  modelOf,
  type Translations,
  withLimit,
} from '@xml/schema/internal';
import type { ValidatorOptions } from '../options.js';
import { SchemaCache } from '../schema-cache.js';
import type { SchemaFinder } from '../schema-finder.js';
import { compiledSchema } from './compiled-cache.js';
import type { XsdEngine } from './engine.js';
import { ADAPTER } from './engine.js';
import { findFaults } from './find-faults.js';
import { explain } from './messages.js';
import { SchemaSet } from './schema-set.js';
import { Subject } from './subject.js';

const setsOfLoaded = new WeakMap<XmlSchema, SchemaSet>();

/** Validates with libxml2, and gives its faults our codes, places and wording. */
export class EngineAdapter {
  readonly #engine: XsdEngine;
  readonly #finder: SchemaFinder;
  readonly #sets = new SchemaCache((entries) => new SchemaSet(entries, this.#finder.locator));

  constructor(engine: XsdEngine, finder: SchemaFinder) {
    this.#engine = engine;
    this.#finder = finder;
  }

  /** Throws if the source is not well-formed. The function that it returns gives the errors against the schema. */
  read(
    source: XmlSource,
    options: ValidatorOptions,
    schema: SchemaSource | null,
    translations: Translations,
  ): () => XmlIssue[] {
    const subject = new Subject(source, options);
    return () => this.#issuesOf(subject, schema, translations);
  }

  #issuesOf(subject: Subject, schema: SchemaSource | null, translations: Translations): XmlIssue[] {
    const set = this.#setFor(subject, schema);
    const faults = findFaults(subject, compiledSchema(set, this.#engine));
    if (faults.length === 0) return [];

    const places = subject.placesOf(new Set(faults.map(({ element }) => element)));
    const translate = createTranslator(translations, (word) => set.declaredNames.has(word));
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
    return withLimit(issues.slice(0, subject.maxErrors), issues.length > subject.maxErrors);
  }

  #setFor({ root }: Subject, schema: SchemaSource | null): SchemaSet {
    if (schema === null) return this.#sets.get(this.#finder.hinted(root.rootName, root.rootAttributes));
    if (!isLoadedSchema(schema)) return this.#sets.get(this.#finder.given(schema));
    const { entries, locator } = modelOf(schema).set;
    const locations = entries.map(({ location }) => location);
    const set = setsOfLoaded.get(schema) ?? new SchemaSet(locations, locator);
    setsOfLoaded.set(schema, set);
    return set;
  }

  /** libxml2 takes only whole documents. */
  async wholeOf(input: ChunkSource): Promise<string | Uint8Array> {
    const pieces: (string | Uint8Array)[] = [];
    // A source may fill the same buffer again.
    for await (const piece of piecesOf(input))
      pieces.push(typeof piece === 'string' ? piece : new Uint8Array(piece));
    if (pieces.every((piece) => typeof piece === 'string')) return pieces.join('');
    return concatBytes(
      pieces.map((piece) => (typeof piece === 'string' ? new TextEncoder().encode(piece) : piece)),
    );
  }
}

/** The engine brings its adapter along, so that a validator without an engine does not load one. */
export function withAdapter(engine: XsdEngine): XsdEngine {
  return Object.assign(engine, { [ADAPTER]: EngineAdapter });
}
