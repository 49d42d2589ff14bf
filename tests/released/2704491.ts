// A program against the types of this release, in all the usual ways. It is only compiled, and never changed.
import { type CanonicalOptions, canonicalize, canonicalizeToBytes } from '@xml/c14n';
import { ArrayToXml, Converter } from '@xml/compat';
import {
  type XmlErrorCode,
  XmlException,
  type XmlIssue,
  type XmlLimits,
  type XmlReadOptions,
  type XmlSource,
} from '@xml/core';
import { type DecodeOptions, type DecodeStreamOptions, decode, decodeStream, XmlDecoder } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { type EncodeOptions, encodeStream, stringify, XmlEncoder } from '@xml/encoder';
import { XML } from '@xml/fluent';
import {
  type XmlDecoderInterface,
  type XmlEncoderInterface,
  XmlService,
  type XmlValidatorInterface,
} from '@xml/service';
import {
  type Signer,
  type SignOptions,
  sign,
  type VerifyOptions,
  type VerifyResult,
  verify,
} from '@xml/signature';
import { type ValidationResult, type ValidatorOptions, XmlValidator } from '@xml/validator';
import { type XPathParams, XPathQuery } from '@xml/xpath';

declare const source: XmlSource;
const limits: XmlLimits = { maxDepth: 10 };
const reading: XmlReadOptions = { limits, entities: { nbsp: ' ' } };

export async function spread(keys: string[], privateKey: string, signer: Signer) {
  decode(source, { ...reading, arrays: ['a'] });
  decodeStream('', { ...reading, each: 'a' });
  XmlDocument.parse(source, { ...reading });
  new XmlValidator({ ...reading, schemaDir: '.' });
  canonicalize(source, { ...reading, exclusive: true });
  await sign(source, { ...reading, privateKey });
  await sign(source, { ...reading, privateKey: signer });
  await verify(source, reading);
  return verify(source, { ...reading, keys });
}

export interface MyDecoding extends DecodeStreamOptions, XmlReadOptions {
  mine?: true;
}
export interface MyEncoding extends EncodeOptions {
  mine?: true;
}
export interface MySigning extends SignOptions, XmlReadOptions {
  mine?: true;
}
export interface MyVerifying extends VerifyOptions, XmlReadOptions {
  mine?: true;
}
export interface MyValidating extends ValidatorOptions {
  mine?: true;
}
export interface MyCanonical extends CanonicalOptions {
  mine?: true;
}
export interface MyResult extends ValidationResult {
  file: string;
}
export interface MyIssue extends XmlIssue {
  file: string;
}

export class MyError extends XmlException {
  constructor(code: XmlErrorCode) {
    super(code, 'mine', { line: 1 });
  }
}
export class MyDocument extends XmlDocument {
  override getXml(): string {
    return super.getXml().toLowerCase();
  }
}
export class MyValidator extends XmlValidator {
  override validate(given: XmlSource, schemaPath?: string | null): void {
    super.validate(given, schemaPath);
  }
}

class Parts implements XmlEncoderInterface, XmlDecoderInterface, XmlValidatorInterface {
  encode(data: unknown): XmlDocument {
    return new XmlEncoder().encode(data);
  }
  decode(given: XmlSource, options?: DecodeOptions): unknown {
    return new XmlDecoder().decode(given, options);
  }
  validate(_source: XmlSource, _schemaPath?: string | null): void {}
}
export const service = new XmlService(new Parts(), new Parts(), new Parts());

const params: XPathParams = { id: 1 };
export const annotated: [
  string,
  string[],
  string | null,
  Uint8Array,
  AsyncIterable<Uint8Array>,
  ValidationResult,
  XmlIssue[],
] = [
  stringify({ a: 1 }),
  new XPathQuery(source).getValues('//a', params),
  new XPathQuery(source, { p: 'urn:p' }).getValue('//p:a'),
  canonicalizeToBytes(source),
  encodeStream({ a: 1 }),
  { valid: true, errors: [] },
  new MyError('NO_ROOT').getErrors(),
];
export const noSignature: VerifyResult = { valid: false, signatures: [] };
export const signedXml = (result: VerifyResult): (string | undefined)[] =>
  result.signatures.flatMap(({ references }) => references.map((reference) => reference.signedXml));
export const others: unknown[] = [
  XML.parse('<a/>').get(),
  new Converter().convert('<a/>'),
  ArrayToXml.convert({ a: 1 }),
];
