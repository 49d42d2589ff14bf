export { XmlException } from '@xml/core';
export { type KeyStore, readKeyStore } from './key-store.js';
export { type TrustOptions, trustStore } from './trust-store.js';
