// For the other @xml packages. It follows semver, but is not for users.
export { digestLength, type Hash, type SignatureMethod } from './algorithms.js';
export { equalBytes, toBigInt, utf8 } from './bytes.js';
export { isCalendarDate } from './dates.js';
export { hashNamed, readPssParameters } from './keys/algorithm-ids.js';
export * from './keys/certificate.js';
export * from './keys/der.js';
export { type KeyData, weaknessOf } from './keys/key-data.js';
export { attributesOfName, comparableName, isSameName, readableName } from './keys/names.js';
export { pairUp } from './keys/pairing.js';
export * from './keys/pem.js';
export { aPem, rawEcdsa, requireWebCrypto, verifyBytes } from './keys/web-crypto.js';
