// A program against the types that this release added, in all the usual ways. It is only compiled, and never changed.
import { type BindingDecodeOptions, type BindingOptions, XmlBinding } from '@xml/binding';
import { type GenerateOptions, generateModule } from '@xml/binding/generate';
import type { XmlSource } from '@xml/core';
import { decodeStream, type XmlRecord } from '@xml/decoder';
import { XmlDocument } from '@xml/document';
import { type KeyStore, readKeyStore, type TrustOptions, trustStore } from '@xml/keys';
import { type SchemaOptions, type SchemaSource, XmlSchema } from '@xml/schema';
import { type RuleIssue, type RulesResult, Schematron, type SchematronOptions } from '@xml/schematron';
import { XmlService } from '@xml/service';
import {
  type SignatureResult,
  type SignerInfo,
  type SoapSignOptions,
  sign,
  signSoap,
  type TrustStore,
  type VerifyResult,
  verify,
  type XadesOptions,
  type XadesProperties,
} from '@xml/signature';
import { XmlValidator } from '@xml/validator';

declare const source: XmlSource;
const finding: SchemaOptions = { files: {}, catalog: {} };
const schema: SchemaSource = XmlSchema.load(['a.xsd'], { ...finding });
const binding = new XmlBinding<{ a: string }>(schema, { ...finding, indent: false });
const rules = Schematron.load('a.sch', { files: finding.files, phase: '#ALL' });

export interface MyBinding extends BindingOptions {
  mine?: true;
}
export interface MyReading extends BindingDecodeOptions {
  mine?: true;
}
export interface MyGenerating extends GenerateOptions {
  mine?: true;
}
export interface MyRules extends SchematronOptions {
  mine?: true;
}
export interface MyReport extends RulesResult {
  file: string;
}
export interface MyRuleIssue extends RuleIssue {
  file: string;
}
export interface MyStore extends KeyStore {
  mine?: true;
}
export interface MyTrust extends TrustOptions {
  mine?: true;
}
export interface MySoap extends SoapSignOptions {
  mine?: true;
}
export interface MyXades extends XadesOptions {
  mine?: true;
}
export interface MySigner extends SignerInfo {
  mine?: true;
}

export class PinnedStore implements TrustStore {
  async faultOf(certificate: Uint8Array, others: readonly Uint8Array[], options: { allowSha1: boolean }) {
    return trustStore('', { at: new Date() }).faultOf(certificate, others, options);
  }
}
export class LoggedBinding extends XmlBinding<{ a: string }> {
  override decode(given: XmlSource, options?: BindingDecodeOptions): { a: string } {
    return super.decode(given, options);
  }
  override decodeStream<T>(
    input: string,
    options: BindingDecodeOptions & { each: string },
  ): AsyncGenerator<T, void> {
    return super.decodeStream<T>(input, options);
  }
}

const signer: SignerInfo = { keyKind: 'RSA', keySize: 2048, isCertificateTrusted: false };
const xades: XadesProperties = { roles: [], dataFormats: [] };
const signature: SignatureResult = { valid: true, signer, xades, references: [{ uri: '', signedXml: '' }] };
export const fake: VerifyResult = { valid: true, signatures: [signature] };
export const reports: RulesResult[] = [rules.check(source), { valid: true, errors: [], warnings: [] }];
export const records: AsyncIterable<XmlRecord> = decodeStream('', { each: ['a'] });
export const values: AsyncIterable<number> = binding.decodeStream<number>('', { each: 'a' });
export const service = new XmlService(binding, binding, rules);
export const module: string = generateModule(schema, { ...finding, roots: ['a'] });

export async function job(): Promise<string | undefined> {
  const key = await readKeyStore('', { password: 'x' });
  const document: XmlDocument = XmlDocument.parse(source).set('/a', 1).append('/a', '<b/>').remove('//b');
  await new XmlValidator().checkStream(document.toBytes(), schema);
  await signSoap(document, { ...key, repair: false });
  const result = await verify(await sign(document, { ...key, xades: true }), { trust: new PinnedStore() });
  return result.valid ? result.signatures[0].signer.subject : result.signatures[0].code;
}
