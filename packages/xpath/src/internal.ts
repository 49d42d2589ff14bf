// For the other @xml packages, which pin this package's exact version. None of this is public API.
export { stringValue } from './data-model.js';
export { createDom } from './dom/create-dom.js';
export { TwoForms } from './dom/two-forms.js';
export { evaluateOnAnyTree, QUERIED } from './query.js';
export { parse } from './syntax/parser.js';
export { LightNode } from './tree/light-node.js';
export { TreeBuilder } from './tree/tree-builder.js';
export { asString } from './values.js';
