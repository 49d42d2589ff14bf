import { quote } from '@xml/core/internal/errors';
import { attributeValue, stringValue } from '@xml/tree';
import { DIGESTS, DSIG, HASHES, type Hash, hashOf } from '../algorithms.js';
import { digest, equalBytes } from '../bytes.js';
import type { Coverage } from '../coverage.js';
import { base64In, childElements, childrenNamed, type Element, textIn } from '../dom.js';
import type { Certificate } from '../keys/certificate.js';
import { Refusal } from '../refusal.js';
import { isEncodedIssuerSerial, isWrittenName, isWrittenSerial } from './issuer-serial.js';
import { XADES_VERSIONS } from './names.js';

/** What the signer claims, in properties that the signature covers. */
export interface XadesProperties {
  /** The time that the signer claims, as it is written. Only a trusted timestamp proves a time. */
  readonly signingTime?: string;
  /** The roles that the signer claims. */
  readonly roles: string[];
  /** The signature policy, with its `digest` in Base64. Compare it with the policy that you expect. */
  readonly policy?: { readonly id: string; readonly hash?: Hash; readonly digest?: string };
  /** What the signer says of the format of each signed reference. */
  readonly dataFormats: {
    readonly mimeType?: string;
    readonly description?: string;
    readonly encoding?: string;
  }[];
}

export function isXades(element: Element, name: string): boolean {
  return (
    element.localName?.replace(/V2$/, '') === name && XADES_VERSIONS.includes(element.namespaceURI ?? '')
  );
}

/** The elements at a path of XAdES names, in either version of each. */
export function xadesAt(from: Element, path: string): Element[] {
  return path
    .split('/')
    .reduce((found, name) => found.flatMap(childElements).filter((child) => isXades(child, name)), [from]);
}

function textAt(from: Element, path: string): string | undefined {
  return textIn(xadesAt(from, path)[0])?.trim();
}

export function qualifyingPropertiesOf(signature: Element): Element[] {
  return childrenNamed(signature, 'Object').flatMap((object) => xadesAt(object, 'QualifyingProperties'));
}

/** Those that the signature holds, or signs outside any other signature. */
export function findProperties(signature: Element, targets: readonly Element[]): Element | undefined {
  const held = qualifyingPropertiesOf(signature).flatMap((each) => xadesAt(each, 'SignedProperties'));
  const [properties, second] = new Set([
    ...held,
    ...targets.filter((target) => isXades(target, 'SignedProperties')),
  ]);
  if (second) throw new Refusal('INVALID_XADES', 'The signature has a second SignedProperties.');
  return properties;
}

/** XAdES 1.1.1 has these two in its own namespace. */
function digestIn(holder: Element): { method: string; value: Element | undefined } {
  const child = (name: string) => childrenNamed(holder, name, DSIG)[0] ?? xadesAt(holder, name)[0];
  return { method: attributeValue(child('DigestMethod'), 'Algorithm') ?? '', value: child('DigestValue') };
}

/** Those of the certificates that the properties name as the signer's. `undefined` if they name none. */
export async function namedCertificates(
  properties: Element,
  certificates: readonly Certificate[],
): Promise<Certificate[] | undefined> {
  const references = xadesAt(properties, 'SignedSignatureProperties/SigningCertificate/Cert').filter(
    (reference) => xadesAt(reference, 'CertDigest').length > 0,
  );
  if (references.length === 0) return undefined;
  const named: Certificate[] = [];
  for (const certificate of certificates) {
    for (const reference of references) {
      const { method, value } = digestIn(xadesAt(reference, 'CertDigest')[0]);
      if (!value || !equalBytes(base64In(value), await digest(hashOf(method), certificate.der))) continue;
      if (!xadesAt(reference, 'IssuerSerial').every((element) => isIssuerSerialOf(element, certificate)))
        throw new Refusal('INVALID_XADES', "The XAdES IssuerSerial is not that of the signer's certificate.");
      named.push(certificate);
    }
  }
  return named;
}

function isIssuerSerialOf(element: Element, certificate: Certificate): boolean {
  if (element.localName === 'IssuerSerialV2') return isEncodedIssuerSerial(base64In(element), certificate);
  const [name, serial] = ['X509IssuerName', 'X509SerialNumber'].map(
    (local) => textIn(childElements(element).find(({ localName }) => localName === local)) ?? '',
  );
  return isWrittenName(name, certificate.issuer) && isWrittenSerial(serial, certificate.serial);
}

/** EN 319 132-1 §4.3.1: the properties name the signature that they are about. */
export function checkTarget(properties: Element, signature: Element, coverage: Coverage): void {
  const target = attributeValue(properties.parentNode, 'Target') ?? '';
  // Some makers leave out the "#", and some the signature's Id.
  const [named] = coverage.namedBy(target.startsWith('#') ? target : `#${target}`);
  if (named ? named === signature : attributeValue(signature, 'Id') === null) return;
  throw new Refusal('INVALID_XADES', `The XAdES Target ${quote(target)} is not this signature.`);
}

export function reportOf(properties: Element): XadesProperties {
  const [policy] = xadesAt(
    properties,
    'SignedSignatureProperties/SignaturePolicyIdentifier/SignaturePolicyId',
  );
  const [policyDigest] = policy ? xadesAt(policy, 'SigPolicyHash').map(digestIn) : [];
  return {
    signingTime: textAt(properties, 'SignedSignatureProperties/SigningTime'),
    roles: xadesAt(properties, 'SignedSignatureProperties/SignerRole/ClaimedRoles/ClaimedRole').map(
      (role) => stringValue(role).trim() ?? '',
    ),
    policy: policy && {
      id: textAt(policy, 'SigPolicyId/Identifier') ?? '',
      hash: HASHES.find((hash) => DIGESTS[hash] === policyDigest?.method),
      digest: textIn(policyDigest?.value)?.replace(/\s/g, ''),
    },
    dataFormats: xadesAt(properties, 'SignedDataObjectProperties/DataObjectFormat').map((format) => ({
      mimeType: textAt(format, 'MimeType'),
      description: textAt(format, 'Description'),
      encoding: textAt(format, 'Encoding'),
    })),
  };
}
