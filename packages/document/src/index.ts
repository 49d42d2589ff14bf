import './lend-charsets.js';

export { XmlException } from '@xml/core';
export { XmlDocument } from './document.js';
