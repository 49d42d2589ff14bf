// For the other @xml packages, which pin this package's exact version. None of this is public API.

export { Checker, type TypedHandler } from './checker/checker.js';
export { type PlaceWriter, validationFailed, withLimit } from './checker/faults.js';
export { type Explanation, elementsFor, inNamespace, shownValue } from './checker/messages.js';
export { nearName } from './checker/near-name.js';
export type { OpenElement } from './checker/open-element.js';
export { createTranslator, type Translations } from './checker/translations.js';
export { isAnyType, mayHaveType } from './components/derivation.js';
export * from './components/model.js';
export type { Name } from './components/names.js';
export { loadModel, SchemaModel } from './components/schema-model.js';
export { compiled } from './content-models/compile.js';
export type { Leaf } from './content-models/content-model.js';
export { ANY_SIMPLE_TYPE, BUILT_IN_TYPES, INTEGER_RANGES } from './datatypes/built-ins.js';
export { Decimal } from './datatypes/decimal.js';
export { type Duration, isDuration, parseDuration } from './datatypes/durations.js';
export { BOUNDS, DIGITS, LENGTHS } from './datatypes/facets.js';
export {
  dayNumber,
  instantOf,
  MOMENT_KINDS,
  type Moment,
  type MomentKind,
  parseMoment,
} from './datatypes/moments.js';
export { type Prefixes, parseFloating } from './datatypes/primitives.js';
export { type SimpleType, XSD_NAMESPACE } from './datatypes/simple-type.js';
export { normalize } from './datatypes/white-space.js';
export { BUILT_IN_SCHEMAS } from './documents/built-in-schemas.js';
export { schemaFault } from './documents/document-reader.js';
export type { LoadedDocument } from './documents/document-set.js';
export type { SchemaNode } from './documents/schema-node.js';
export { disk, keyOf, type Location, type SchemaFile, SchemaLocator } from './files/locator.js';
export { modelOf } from './loaded-models.js';
export { pathsOf, SCHEMA_RULES } from './options.js';
export { Regex } from './patterns/regex.js';
export { aSchema } from './xml-schema.js';
