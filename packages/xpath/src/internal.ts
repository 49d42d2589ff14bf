// For the other @xml packages, which pin this package's exact version. None of this is public API.
export * from './data-model.js';
export { createDom } from './dom/create-dom.js';
export { TwoForms } from './dom/two-forms.js';
export { Evaluation, elementsById } from './evaluation.js';
export { charactersOf, lang, substring, translate } from './functions.js';
export { matchingAxis } from './matching-axis.js';
export { Places } from './places.js';
export { evaluateOnAnyTree, QUERIED } from './query.js';
export { REVERSE_AXES } from './steps.js';
export { expressionError } from './syntax/errors.js';
export { parse } from './syntax/parser.js';
export * from './syntax/tokens.js';
export type { AxisName } from './syntax/tree.js';
export { LightNode } from './tree/light-node.js';
export { TreeBuilder } from './tree/tree-builder.js';
export { asNumber, asString } from './values.js';
