// What generated modules import. They are stored, so this must keep taking every format that was released.
export { clientFor, type Operation } from './client.js';
export type { Service } from './description.js';
export { isFault, type SoapFault } from './faults.js';
export type { ClientOptions } from './options.js';
