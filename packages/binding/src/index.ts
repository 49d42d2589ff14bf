export { XmlException } from '@xml/core';
export { XmlBinding } from './binding.js';
export { childrenNamed, elementValue } from './helpers.js';
export type { BindingDecodeOptions, BindingOptions } from './options.js';
