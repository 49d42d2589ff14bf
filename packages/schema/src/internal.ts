// For the other @xml packages, which pin this package's exact version. None of this is public API.
export { Checker } from './checker/checker.js';
export { validationFailed, withLimit } from './checker/faults.js';
export { type Explanation, inNamespace, shownValue } from './checker/messages.js';
export { createTranslator, type Translations } from './checker/translations.js';
export { loadModel, SchemaModel } from './components/schema-model.js';
export { XSD_NAMESPACE } from './datatypes/simple-type.js';
export { BUILT_IN_SCHEMAS } from './documents/built-in-schemas.js';
export { schemaFault } from './documents/document-reader.js';
export { keyOf, type Location, type SchemaFile, SchemaLocator } from './files/locator.js';
export { pathsOf, SCHEMA_RULES } from './options.js';
export { aSchema, modelOf } from './xml-schema.js';
