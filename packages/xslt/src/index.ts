export { XmlException } from '@xml/core';
export type { OutputOptions, TransformOptions } from './options.js';
export type { TransformResult } from './result.js';
export { Stylesheet, type StylesheetOptions } from './stylesheet.js';
