export { XmlException } from '@xml/core';
export type { ValidatorOptions } from './options.js';
export { type ValidationResult, XmlValidator } from './validator.js';
