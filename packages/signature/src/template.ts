import type { Attributes } from '@xml/core/internal/events';
import { invalidOption } from '@xml/core/internal/options';
import { declarationName } from '@xml/core/internal/syntax';
import {
  CANONICAL_FORMS,
  DIGESTS,
  DSIG,
  ENVELOPED,
  EXCLUSIVE,
  FILTER_2,
  signatureMethodUri,
} from './algorithms.js';
import type { SignOptions, TransformName } from './sign-options.js';
import type { SigningKey } from './signing-key.js';
import { spellTag, type Tag, unlessEmpty } from './tag.js';

export interface PlannedReference {
  readonly uri: string;
  readonly transforms: readonly TransformName[];
  readonly attributes?: Attributes;
  /** What the URI stands for, if that is another file. */
  readonly file?: { readonly bytes: Uint8Array; readonly mimeType?: string };
}

/** All of a signature but its computed values. */
export interface Plan {
  readonly prefix: string;
  readonly id: string | undefined;
  readonly references: readonly PlannedReference[];
  /** KeyInfo, and any Objects. */
  readonly parts: readonly Tag[];
  /** XAdES's QualifyingProperties. */
  readonly properties: Tag | undefined;
}

/** The values to fill in. Without them, the template has their empty elements. */
export interface Values {
  readonly digests: readonly string[];
  readonly signature: string;
  readonly timestamp: Tag | undefined;
}

export function planReference(uri: string, holdsSignature: boolean, options: SignOptions): PlannedReference {
  const { canonicalization = 'exclusive', cosign } = options;
  const given =
    options.transforms ?? (holdsSignature ? (['enveloped', canonicalization] as const) : [canonicalization]);
  const transforms = given.map((name) => (cosign && name === 'enveloped' ? 'all-signatures' : name));
  if (holdsSignature && !transforms.some((name) => name === 'enveloped' || name === 'all-signatures'))
    throw invalidOption(
      `The signature is inside the reference "${uri}", so "transforms" must have 'enveloped'.`,
    );
  return { uri, transforms };
}

export function signatureXml(plan: Plan, key: SigningKey, options: SignOptions, values?: Values): string {
  const { canonicalization = 'exclusive', inclusivePrefixes = [] } = options;
  const { prefix, id } = plan;
  const methodTag = (name: string, form: TransformName): Tag => {
    if (form === 'enveloped') return [name, { Algorithm: ENVELOPED }];
    if (form === 'all-signatures') {
      const filter = { xmlns: FILTER_2, 'xmlns:ds': DSIG, Filter: 'subtract' };
      return [name, { Algorithm: FILTER_2 }, ['XPath', filter, '/descendant::ds:Signature']];
    }
    const list: Tag = ['InclusiveNamespaces', { xmlns: EXCLUSIVE, PrefixList: inclusivePrefixes.join(' ') }];
    const hasList = form.startsWith('exclusive') && inclusivePrefixes.length > 0;
    return [name, { Algorithm: CANONICAL_FORMS[form].uri }, ...(hasList ? [list] : [])];
  };
  const references = plan.references.map(
    ({ uri, transforms, attributes }, index): Tag => [
      'Reference',
      { ...attributes, URI: uri },
      ...unlessEmpty(
        'Transforms',
        transforms.map((form) => methodTag('Transform', form)),
      ),
      ['DigestMethod', { Algorithm: DIGESTS[key.method.hash] }],
      ['DigestValue', {}, values?.digests[index] ?? ''],
    ],
  );
  const timestamps = values?.timestamp ? [values.timestamp] : [];
  const unsigned = unlessEmpty(
    'xades:UnsignedProperties',
    unlessEmpty('xades:UnsignedSignatureProperties', timestamps),
  );
  const signature: Tag = [
    'Signature',
    { [declarationName(prefix)]: DSIG, ...(id ? { Id: id } : {}) },
    [
      'SignedInfo',
      {},
      methodTag('CanonicalizationMethod', canonicalization),
      ['SignatureMethod', { Algorithm: signatureMethodUri(key.method) }],
      ...references,
    ],
    ['SignatureValue', options.xades ? { Id: `${id}-SignatureValue` } : {}, values?.signature ?? ''],
    ...plan.parts,
    ...unlessEmpty('Object', plan.properties ? [[...plan.properties, ...unsigned]] : []),
  ];
  return spellTag(signature, prefix);
}
