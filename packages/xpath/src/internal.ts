// For the other @xml packages. It follows semver, but is not for users.
export { evaluateOnAnyTree, isXPath1, selectOnAnyTree } from './query.js';
export { parse } from './syntax/parser.js';
export { asString } from './values.js';
