import { checkArgument, checkOptions, either, rule } from '@xml/core/internal/options';
import { loadModel, type SchemaModel } from './components/schema-model.js';
import { isLoadedSchema, loadedModels, SCHEMA_SOURCES, sourcesOf } from './loaded-models.js';
import { SchemaLocator } from './locator.js';
import { pathsOf, SCHEMA_RULES, type SchemaOptions, type SchemaPath, somePaths } from './options.js';

/** A schema, wherever one is asked for: a path, a file URL, a list of those, or a loaded `XmlSchema`. */
export type SchemaSource = SchemaPath | readonly SchemaPath[] | XmlSchema;

/**
 * A loaded XSD 1.0 schema. It no longer depends on its files, and any number of validators and bindings can
 * share it.
 *
 * @example
 * ```ts
 * const schema = XmlSchema.load('invoice.xsd');
 * new XmlValidator().check(bytes, schema);
 * ```
 */
export class XmlSchema {
  /** Keeps other objects from passing for a schema in TypeScript. */
  declare private readonly isLoaded: true;

  private constructor(model: SchemaModel) {
    loadedModels.set(this, model);
    Object.defineProperty(this, SCHEMA_SOURCES, { value: () => sourcesOf(model) });
  }

  /**
   * Reads schema files, with all that they include and import. Nothing is fetched from the network.
   *
   * @param paths - A path, a file URL, or a list of those.
   * @param options - Schemas in memory, and local paths for URLs.
   * @throws `XmlException` with `SCHEMA_NOT_FOUND` or `SCHEMA_INVALID`, and the file and line.
   */
  static load(paths: SchemaPath | readonly SchemaPath[], options?: SchemaOptions): XmlSchema {
    checkArgument('The schema', paths, somePaths);
    const locator = new SchemaLocator(checkOptions(options, SCHEMA_RULES));
    const entries = pathsOf(paths).map((path) => locator.fromCaller(path));
    return new XmlSchema(loadModel(entries, locator));
  }
}

export const aSchema = either(somePaths, rule('an XmlSchema', isLoadedSchema));
