export { XmlException } from '@xml/core';
export type { DataExport } from './export/data-export.js';
export type { ViewExport } from './export/view-export.js';
export type { XmlImport } from './import/chain.js';
export type { XmlElement } from './import/element.js';
export { ArrayTransformer } from './import/transformers.js';
export type { ComposedView, Views } from './views/views.js';
export { XML } from './xml.js';
