export { XmlException } from '@xml/core';
export { sign } from './sign.js';
export type { Signer, SignOptions } from './sign-options.js';
export { type SignatureResult, type VerifyOptions, type VerifyResult, verify } from './verify.js';
