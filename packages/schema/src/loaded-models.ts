import type { SchemaModel } from './components/schema-model.js';
import { loadModel } from './components/schema-model.js';
import { SchemaLocator } from './locator.js';
import type { SchemaOptions } from './options.js';
import type { XmlSchema } from './xml-schema.js';

/**
 * The method by which a loaded schema gives the texts that it was loaded from. An app may hold two copies of this
 * package, and each then builds its own model.
 */
export const SCHEMA_SOURCES = Symbol.for('@xml/schema-sources');

export type SchemaSources = () => { paths: string[]; options: SchemaOptions };

/** Apart from the class, so that its public types need none of the model's. */
export const loadedModels = new WeakMap<XmlSchema, SchemaModel>();

export const isLoadedSchema = (value: unknown): value is XmlSchema => SCHEMA_SOURCES in Object(value);

export function sourcesOf({ set }: SchemaModel): ReturnType<SchemaSources> {
  const files = Object.fromEntries(
    set.documents.map(({ location, source }) => [location.url.href, source.content]),
  );
  const paths = set.entries.map(({ location }) => (location.alias ?? location.url).href);
  return { paths, options: { ...set.locator.options, files } };
}

export function modelOf(schema: XmlSchema): SchemaModel {
  const known = loadedModels.get(schema);
  if (known) return known;
  const { paths, options } = (Reflect.get(schema, SCHEMA_SOURCES) as SchemaSources)();
  const locator = new SchemaLocator(options);
  const model = loadModel(
    paths.map((path) => locator.fromCaller(path)),
    locator,
  );
  loadedModels.set(schema, model);
  return model;
}
