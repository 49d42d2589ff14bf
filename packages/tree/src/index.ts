// For the other @xml packages. It follows semver, but is not for users.
export type { Attr, CharacterData, Document, Element, Node, Text } from '@xmldom/xmldom';
export * from './data-model.js';
export { DocumentOrder } from './document-order.js';
export { createDom } from './dom/create-dom.js';
export { DomBuilder } from './dom/dom-builder.js';
export { DomMirror } from './dom/dom-mirror.js';
export { isIntact, LightNode } from './light-node.js';
export type { NodeName } from './light-tree.js';
export { LoadedXml, QUERIED } from './loaded-xml.js';
export { Places } from './places.js';
export { SourceSpans } from './source-spans.js';
export { TreeBuilder } from './tree-builder.js';
export { changeValue, cut, graft } from './tree-edits.js';
