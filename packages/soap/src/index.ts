export { XmlException } from '@xml/core';
export type { Answer, Operation, SoapRequest } from './client.js';
export { isFault, type SoapFault } from './faults.js';
export { type LoadOptions, loadClient } from './load-client.js';
export type { CallOptions, ClientOptions } from './options.js';
