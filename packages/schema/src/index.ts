export { XmlException } from '@xml/core';
export type { SchemaOptions } from './options.js';
export { type SchemaSource, XmlSchema } from './xml-schema.js';
