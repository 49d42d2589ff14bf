export { XmlException } from '@xml/core';
export { XmlSchema } from '@xml/schema';
export type { ValidatorOptions } from './options.js';
export { type ValidationResult, XmlValidator } from './validator.js';
