import type { SchemaModel } from './components/schema-model.js';
import type { XmlSchema } from './xml-schema.js';

/** Apart from the class, so that its public types need none of the model's. */
export const loadedModels = new WeakMap<XmlSchema, SchemaModel>();

export const modelOf = (schema: XmlSchema): SchemaModel => loadedModels.get(schema) as SchemaModel;
