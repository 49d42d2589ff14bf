// For the other @xml packages. It follows semver, but is not for users.

export type { NodeTest, SequenceType } from '../syntax/tree.js';
export { expandedName, type NameContext, type Namespaces, TypeParser } from '../syntax/type-parser.js';
export { compileXPath } from './compiler.js';
export * from './context.js';
export { formatByToken, formatDigits, inFamily, readDigitPattern, zeroOf } from './formatting/integers.js';
export { DEFAULT_DECIMAL_FORMAT, type DecimalFormat, formatByPicture } from './formatting/numbers.js';
export { type Fold, folded, foldOf } from './functions/collations.js';
export * from './functions/definition.js';
export { hasFunction } from './functions/library.js';
export { regexFor, separatorFor } from './functions/regular-expressions.js';
export { anyUri, baseUriOf, resolveUri } from './functions/uris.js';
export { append } from './operators.js';
export { type Alternative, compilePattern } from './patterns.js';
export { evaluateItems, STANDARD_PREFIXES } from './query.js';
export { fromUserValue, toUserValue } from './user-values.js';
export { numberOf, textOf } from './values/casts.js';
export { comparable, compareStrings, identityOf, tryCompare } from './values/comparisons.js';
export * from './values/items.js';
export { childrenOf, converterFor, nodeTestFor } from './values/sequence-types.js';
export { isAtomicType } from './values/types.js';
