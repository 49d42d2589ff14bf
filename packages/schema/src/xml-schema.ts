import { checkArgument, checkOptions, either, rule } from '@xml/core/internal/options';
import { loadModel, type SchemaModel } from './components/schema-model.js';
import { isLoadedSchema, loadedModels, SCHEMA_SOURCES, sourcesOf } from './loaded-models.js';
import { SchemaLocator } from './locator.js';
import { pathsOf, SCHEMA_RULES, type SchemaOptions, type SchemaPath, somePaths } from './options.js';

/** Wherever a schema is asked for: a path, a file URL, a list of those, or one that is loaded. */
export type SchemaSource = SchemaPath | readonly SchemaPath[] | XmlSchema;

/** A loaded XSD 1.0 schema. It no longer depends on its files, and any number of checks can share it. */
export class XmlSchema {
  /** Keeps other objects from passing for a schema in TypeScript. */
  declare private readonly isLoaded: true;

  private constructor(model: SchemaModel) {
    loadedModels.set(this, model);
    Object.defineProperty(this, SCHEMA_SOURCES, { value: () => sourcesOf(model) });
  }

  /** Reads the files, with all that they include and import. A missing or broken one throws `SCHEMA_…`. */
  static load(paths: SchemaPath | readonly SchemaPath[], options?: SchemaOptions): XmlSchema {
    checkArgument('The schema', paths, somePaths);
    const locator = new SchemaLocator(checkOptions(options, SCHEMA_RULES));
    const entries = pathsOf(paths).map((path) => locator.fromCaller(path));
    return new XmlSchema(loadModel(entries, locator));
  }
}

export const aSchema = either(somePaths, rule('an XmlSchema', isLoadedSchema));
