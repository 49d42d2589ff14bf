// From XAdES-T to XAdES-LT: EN 319 132-1 §5.4.1, §5.4.2 and §5.5.1.

import { toBase64 } from '@xml/core/internal/charsets';
import type { ChainValidator, Evidence, TrustStore } from '../chains.js';
import { validatorOf } from '../chains.js';
import { Refusal } from '../refusal.js';
import { parseSignature } from '../signed-info.js';
import { findSigner } from '../signer.js';
import type { Tag } from '../tag.js';
import { spellTag, unlessEmpty } from '../tag.js';
import type { CheckedTimestamp } from '../timestamps/check.js';
import { checkTimestamps, provenTimeOf } from '../timestamps/check.js';
import { XADES, XADES_141 } from './names.js';
import type { PropertiesEditor } from './properties-editor.js';
import { evidenceIn, unsignedProperties } from './unsigned-properties.js';

const PLACES: Readonly<Record<keyof Evidence, { readonly path: readonly string[]; readonly name: string }>> =
  {
    certificates: { path: ['CertificateValues'], name: 'EncapsulatedX509Certificate' },
    crls: { path: ['RevocationValues', 'CRLValues'], name: 'EncapsulatedCRLValue' },
    ocsp: { path: ['RevocationValues', 'OCSPValues'], name: 'EncapsulatedOCSPValue' },
  };
const KINDS = Object.keys(PLACES) as (keyof Evidence)[];

/** Embeds what the chains of the signer and of the timestamp authorities rest on, unless it is there already. */
export async function addValidationData(
  editor: PropertiesEditor,
  store: TrustStore,
  allowSha1: boolean,
): Promise<void> {
  const { coverage } = editor;
  const validator = validatorOf(store) as ChainValidator;
  const signature = parseSignature(editor.signature);
  const trust = {
    store,
    allowSha1,
    minKeySize: undefined,
    listed: [],
    unusable: [],
    trustEmbeddedKey: false,
  };
  const signer = await findSigner(signature, coverage, 'none', trust);
  const evidence = evidenceIn(signature, signer.embedded);
  const timestamps = await checkTimestamps(signature, coverage, 'none', evidence, trust);
  const isUsable = ({ info }: CheckedTimestamp) =>
    validator.hasTimestampRoots ? info.isTrusted : info.valid;
  if (!timestamps.some(isUsable))
    throw new Refusal(
      'INVALID_XADES',
      timestamps.at(-1)?.info.reason ?? 'It has no timestamp. Set "timestamp" too.',
    );

  const [certificate] = signer.held;
  if (!certificate) throw new Refusal('UNTRUSTED_KEY', "It does not hold the signer's certificate.");
  const provenAt = provenTimeOf(timestamps);
  const verdict = await validator.validate({
    purpose: 'signing',
    certificate: certificate.der,
    evidence,
    provenAt,
    allowSha1,
  });
  if (verdict.error !== undefined)
    throw new Refusal('UNTRUSTED_KEY', `Its signer is not trusted: ${verdict.error}.`);
  // A signer who is a root has nobody to revoke it.
  if (verdict.revocation === 'unknown' && verdict.used.certificates.length > 1)
    throw new Refusal('UNTRUSTED_KEY', `There is no revocation data to embed: ${verdict.doubt}.`);

  const embedded = new Set(KINDS.flatMap((kind) => evidence[kind].map(toBase64)));
  const newTags = (used: Evidence, kind: keyof Evidence): Tag[] =>
    used[kind]
      .map(toBase64)
      .filter((value) => !embedded.has(value) && embedded.add(value))
      .map((value) => [PLACES[kind].name, {}, value]);
  const ofSigner = KINDS.map((kind) => newTags(verdict.used, kind));

  const places = unsignedProperties(signature.element, '/SignatureTimeStamp');
  for (const { element, used } of timestamps) {
    const [certificates, crls, ocsp] = KINDS.map((kind) => (used ? newTags(used, kind) : []));
    const revocation = [...unlessEmpty('CRLValues', crls), ...unlessEmpty('OCSPValues', ocsp)];
    const values = [
      ...unlessEmpty('CertificateValues', certificates),
      ...unlessEmpty('RevocationValues', revocation),
    ];
    // Without a URI, it belongs to the timestamp just before it.
    const anchor = unsignedProperties(editor.signature, '/SignatureTimeStamp')[places.indexOf(element)];
    for (const tag of unlessEmpty('xades141:TimeStampValidationData', values, {
      'xmlns:xades141': XADES_141,
      'xmlns:xades': XADES,
    }))
      editor.insert(anchor, 'after', spellTag(tag, 'xades'));
  }
  for (const [index, kind] of KINDS.entries()) {
    const { path } = PLACES[kind];
    const xml = ofSigner[index].map((tag) => spellTag(tag, editor.prefixAt(path))).join('');
    if (xml) editor.add(path, xml);
  }
}
