export { XmlException } from '@xml/core';
export { XmlDocument } from './document.js';
