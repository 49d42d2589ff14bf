export { XmlException } from '@xml/core';
export { ArrayToXml } from './array-to-xml.js';
export { Converter, FileConverter } from './converter.js';
export { DomOptions, DomToArray } from './dom-to-array.js';
export { Parser } from './parser.js';
export { Normalizer, Writer } from './writer.js';
