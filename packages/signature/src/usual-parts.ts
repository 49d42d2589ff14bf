// The elements that no reference covers in an ordinary signature. Those with a `*` hold text.

import type { TreeNode } from '@xml/core/internal/dom';
import { splitOnBlanks } from '@xml/core/internal/syntax';
import { DSIG, DSIG_11, EXCLUSIVE } from './algorithms.js';
import { SOAP_11, SOAP_12, WSSE } from './wss/names.js';
import { XADES_141, XADES_VERSIONS } from './xades/names.js';

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd:';

const XADES_PARTS = `QualifyingProperties UnsignedProperties UnsignedSignatureProperties UnsignedDataObjectProperties
  CounterSignature SignatureTimeStamp SigAndRefsTimeStamp RefsOnlyTimeStamp ArchiveTimeStamp EncapsulatedTimeStamp*
  XMLTimeStamp* Include HashDataInfo TimeStampValidationData AnyValidationData CompleteCertificateRefs CompleteRevocationRefs
  AttributeCertificateRefs AttributeRevocationRefs CertRefs Cert CertDigest IssuerSerial* CRLRefs CRLRef DigestAlgAndValue
  CRLIdentifier Issuer* IssueTime* Number* OCSPRefs OCSPRef OCSPIdentifier ResponderID* ByName* ByKey* ProducedAt*
  CertificateValues AttrAuthoritiesCertValues EncapsulatedX509Certificate* RevocationValues AttributeRevocationValues
  CRLValues EncapsulatedCRLValue* OCSPValues EncapsulatedOCSPValue* DigestMethod DigestValue*`;

const PARTS: readonly (readonly [uri: string, names: string])[] = [
  [
    DSIG,
    `Signature SignatureValue* Object KeyInfo KeyName* KeyValue RSAKeyValue Modulus* Exponent* DSAKeyValue P* Q* G* Y* J*
    Seed* PgenCounter* X509Data X509Certificate* X509CRL* X509SKI* X509SubjectName* X509IssuerSerial X509IssuerName*
    X509SerialNumber* RetrievalMethod Transforms Transform CanonicalizationMethod DigestMethod DigestValue*`,
  ],
  [DSIG_11, 'ECKeyValue NamedCurve PublicKey* DEREncodedKeyValue* X509Digest* KeyInfoReference'],
  [EXCLUSIVE, 'InclusiveNamespaces'],
  ...[...XADES_VERSIONS, XADES_141].map((uri) => [uri, XADES_PARTS] as const),
  [WSSE, 'Security BinarySecurityToken* SecurityTokenReference Reference KeyIdentifier*'],
  [SOAP_11, 'Envelope Header'],
  [SOAP_12, 'Envelope Header'],
  [`${UBL}CommonSignatureComponents-2`, 'UBLDocumentSignatures'],
  [`${UBL}SignatureAggregateComponents-2`, 'SignatureInformation'],
  [`${UBL}SignatureBasicComponents-2`, 'ReferencedSignatureID*'],
];

const HOLDS_TEXT = new Map(
  PARTS.flatMap(([uri, names]) =>
    splitOnBlanks(names).map((name) => [`${name.replace('*', '')} ${uri}`, name.endsWith('*')] as const),
  ),
);

const ATTRIBUTES = new Set(
  splitOnBlanks(`Id URI uri Type Algorithm PrefixList Target Encoding MimeType referencedData ValueType EncodingType TokenType
  mustUnderstand actor role schemaLocation`),
);

/** What the element usually holds, if it is such a part. */
export function usualContentOf({
  localName,
  namespaceURI,
  parentNode,
}: TreeNode): 'text' | 'elements' | undefined {
  if (localName === 'ID' && parentNode?.localName === 'SignatureInformation') return 'text';
  const holdsText = HOLDS_TEXT.get(`${localName?.replace(/V2$/, '')} ${namespaceURI}`);
  if (holdsText === undefined) return undefined;
  return holdsText ? 'text' : 'elements';
}

export function isUsualAttribute({ localName }: TreeNode): boolean {
  return ATTRIBUTES.has(localName ?? '');
}
