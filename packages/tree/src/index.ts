// For the other @xml packages. It follows semver, but is not for users.
export type { Attr, CharacterData, Document, Element, Node, Text } from '@xmldom/xmldom';
export * from './data-model.js';
export { DocumentOrder } from './document-order.js';
export { createDom } from './dom/create-dom.js';
export { DomBuilder } from './dom/dom-builder.js';
export { DomMirror } from './dom/dom-mirror.js';
export { LightNode } from './light-node.js';
export { LoadedXml, QUERIED } from './loaded-xml.js';
export { Places } from './places.js';
export { TreeBuilder } from './tree-builder.js';
