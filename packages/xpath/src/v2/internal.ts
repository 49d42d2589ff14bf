// For the other @xml packages. It follows semver, but is not for users.

export type { NodeTest, SequenceType } from '../syntax/tree.js';
export { expandedName, type NameContext, type Namespaces, TypeParser } from '../syntax/type-parser.js';
export { compileXPath } from './compiler.js';
export * from './context.js';
export * from './functions/definition.js';
export { append } from './operators.js';
export { type Alternative, compilePattern } from './patterns.js';
export { evaluateItems, STANDARD_PREFIXES } from './query.js';
export { toUserValue } from './user-values.js';
export { textOf } from './values/casts.js';
export { comparable, identityOf } from './values/comparisons.js';
export * from './values/items.js';
export { childrenOf, converterFor } from './values/sequence-types.js';
