export { XmlException } from '@xml/core';
export { sign } from './sign.js';
export type { Signer, SignOptions } from './sign-options.js';
export type { SignerInfo, TrustStore } from './signer.js';
export { type SignatureResult, type VerifyOptions, type VerifyResult, verify } from './verify.js';
export { type SoapSignOptions, signSoap } from './wss/sign-soap.js';
export type { XadesOptions } from './xades/options.js';
export type { XadesProperties } from './xades/read.js';
