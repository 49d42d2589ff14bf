import { XmlException } from '@xml/core';
import type { Attributes } from '@xml/core/internal/events';
import type { Location } from '@xml/core/internal/locator';
import type { SchemaSource, XmlSchema } from '@xml/schema';
import {
  isLoadedSchema,
  loadModel,
  modelOf,
  pathsOf,
  SchemaLocator,
  type SchemaModel,
} from '@xml/schema/internal';
import { hintsOf } from './hints.js';
import type { ValidatorOptions } from './options.js';
import { SchemaCache } from './schema-cache.js';

/** Finds the schema that the caller or a document names. */
export class SchemaFinder {
  readonly locator: SchemaLocator;
  readonly #documentDir: string | undefined;
  readonly #models = new SchemaCache((entries) => loadModel(entries, this.locator));

  constructor(options: ValidatorOptions) {
    this.locator = new SchemaLocator(options);
    this.#documentDir = options.documentDir;
  }

  given(schema: Exclude<SchemaSource, XmlSchema>): Location[] {
    return pathsOf(schema).map((path) => this.locator.fromCaller(path));
  }

  /** The hint for the root's namespace must lead to a file. Those for others count if they do. */
  hinted(root: string, attributes: Attributes | undefined): Location[] {
    const [own, ...others] = hintsOf(root, attributes);
    return [
      this.locator.fromHint(own, this.#documentDir),
      ...others.flatMap((hint) => this.#reachable(hint)),
    ];
  }

  givenModel(schema: SchemaSource): SchemaModel {
    return isLoadedSchema(schema) ? modelOf(schema) : this.#models.get(this.given(schema));
  }

  hintedModel(root: string, attributes: Attributes | undefined): SchemaModel {
    return this.#models.get(this.hinted(root, attributes));
  }

  #reachable(hint: string): Location[] {
    try {
      const location = this.locator.fromHint(hint, this.#documentDir);
      return this.locator.canOpen(location) ? [location] : [];
    } catch (error) {
      if (error instanceof XmlException) return [];
      throw error;
    }
  }
}
