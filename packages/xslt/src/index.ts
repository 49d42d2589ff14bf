export { XmlException } from '@xml/core';
export type { TransformOptions } from './options.js';
export type { OutputOptions } from './output/options.js';
export type { TransformResult } from './result.js';
export { Stylesheet, type StylesheetOptions } from './stylesheet.js';
