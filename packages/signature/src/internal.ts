// For the other @xml packages. It follows semver, but is not for users.
export { digestLength, type Hash, type SignatureMethod } from './algorithms.js';
export { digest, equalBytes, toBigInt, utf8 } from './bytes.js';
export {
  type ChainRequest,
  type ChainValidator,
  type ChainVerdict,
  type Evidence,
  VALIDATOR,
} from './chains.js';
export { isCalendarDate } from './dates.js';
export { download, type Fetch, isHttpUrl } from './download.js';
export { hashNamed, signatureMethodIn, writeHashAlgorithm } from './keys/algorithm-ids.js';
export * from './keys/certificate.js';
export * from './keys/der.js';
export { isSignedBy } from './keys/der-signatures.js';
export { power } from './keys/dsa.js';
export { barePublicKey, type KeyData, weaknessOf } from './keys/key-data.js';
export { attributesOfName, comparableName, isSameName, readableName } from './keys/names.js';
export { pairUp } from './keys/pairing.js';
export * from './keys/pem.js';
export { aPem, requireWebCrypto } from './keys/web-crypto.js';
