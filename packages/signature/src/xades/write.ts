import { toBase64 } from '@xml/core/internal/charsets';
import { invalidOption } from '@xml/core/internal/options';
import { DIGESTS, type Hash } from '../algorithms.js';
import { digest } from '../bytes.js';
import type { Certificate } from '../keys/certificate.js';
import { DIRECTORY_NAME, SEQUENCE, writeValue } from '../keys/der.js';
import { readableName, rfc2253Name } from '../keys/names.js';
import type { SigningKey } from '../signing-key.js';
import { type Tag, textTag, unlessEmpty } from '../tag.js';
import { isWrittenName } from './issuer-serial.js';
import { XADES } from './names.js';
import { digestOfPolicy, type XadesOptions } from './options.js';

interface Ids {
  readonly signature: string;
  readonly properties: string;
  readonly references: readonly { readonly id: string; readonly mimeType?: string }[];
}

export async function qualifyingProperties(
  options: XadesOptions,
  { certificates, method }: SigningKey,
  ids: Ids,
): Promise<Tag> {
  const { signingTime = new Date(), role = [], policy, dataFormat, issuerName } = options;
  if (certificates.length === 0) throw invalidOption('"xades" needs the option "certificate".');
  if (issuerName !== undefined && !isWrittenName(issuerName, certificates[0].issuer))
    throw invalidOption(
      `"xades.issuerName" must be a way to write "${readableName(certificates[0].issuer)}".`,
    );
  const version = options.signingCertificate === 'v2' ? 'V2' : '';
  const certs = certificates
    .slice(0, options.listChain ? undefined : 1)
    .map(
      async (certificate, index): Promise<Tag> => [
        'xades:Cert',
        {},
        digestTag('xades:CertDigest', method.hash, await digest(method.hash, certificate.der)),
        version
          ? issuerSerialV2(certificate)
          : issuerSerial(certificate, index === 0 ? issuerName : undefined),
      ],
    );
  const roles = [role].flat().flatMap((each) => textTag('xades:ClaimedRole', each));
  const time = typeof signingTime === 'string' ? signingTime : signingTime.toISOString().replace(/\.\d+/, '');
  const formats = ids.references.flatMap(({ id, mimeType = dataFormat?.mimeType }) =>
    unlessEmpty(
      'xades:DataObjectFormat',
      [
        ...textTag('xades:Description', dataFormat?.description),
        ...textTag('xades:MimeType', mimeType),
        ...textTag('xades:Encoding', dataFormat?.encoding),
      ],
      { ObjectReference: `#${id}` },
    ),
  );
  const properties: Tag = [
    'xades:SignedProperties',
    { Id: ids.properties },
    [
      'xades:SignedSignatureProperties',
      {},
      ['xades:SigningTime', {}, time],
      [`xades:SigningCertificate${version}`, {}, ...(await Promise.all(certs))],
      ...(policy ? [policyTag(policy)] : []),
      ...unlessEmpty(`xades:SignerRole${version}`, unlessEmpty('xades:ClaimedRoles', roles)),
    ],
    ...unlessEmpty('xades:SignedDataObjectProperties', formats),
  ];
  return ['xades:QualifyingProperties', { 'xmlns:xades': XADES, Target: `#${ids.signature}` }, properties];
}

function digestTag(name: string, hash: Hash, value: Uint8Array): Tag {
  return [name, {}, ['DigestMethod', { Algorithm: DIGESTS[hash] }], ['DigestValue', {}, toBase64(value)]];
}

function issuerSerial({ issuer, serial }: Certificate, name = rfc2253Name(issuer)): Tag {
  return ['xades:IssuerSerial', {}, ['X509IssuerName', {}, name], ['X509SerialNumber', {}, String(serial)]];
}

/** RFC 5035's IssuerSerial. */
function issuerSerialV2({ issuer, serialDer }: Certificate): Tag {
  const names = writeValue(SEQUENCE, writeValue(DIRECTORY_NAME, issuer));
  return ['xades:IssuerSerialV2', {}, toBase64(writeValue(SEQUENCE, names, serialDer))];
}

function policyTag(policy: NonNullable<XadesOptions['policy']>): Tag {
  const { id, description, url } = policy;
  const identifier: Tag = [
    'xades:Identifier',
    id.startsWith('urn:oid:') ? { Qualifier: 'OIDAsURN' } : {},
    id,
  ];
  return [
    'xades:SignaturePolicyIdentifier',
    {},
    [
      'xades:SignaturePolicyId',
      {},
      ['xades:SigPolicyId', {}, identifier, ...textTag('xades:Description', description)],
      digestTag('xades:SigPolicyHash', ...digestOfPolicy(policy)),
      ...unlessEmpty(
        'xades:SigPolicyQualifiers',
        unlessEmpty('xades:SigPolicyQualifier', textTag('xades:SPURI', url)),
      ),
    ],
  ];
}
