import { type Attributes, declarationName, invalidOption, XmlWriter } from '@xml/core/internal';
import {
  CANONICAL_FORMS,
  type CanonicalForm,
  DIGESTS,
  DSIG,
  ENVELOPED,
  EXCLUSIVE,
  signatureMethodUri,
} from './algorithms.js';
import { keyValueTag, x509DataTag } from './key-info.js';
import type { SignOptions } from './sign-options.js';
import type { SigningKey } from './signing-key.js';

/** An element: its local name, its attributes, then its children. `{ xml }` is markup that is checked already. */
export type Tag = readonly [
  name: string,
  attributes: Attributes,
  ...children: (Tag | string | { xml: string })[],
];

export interface Plan {
  readonly references: readonly { readonly uri: string; readonly holdsSignature: boolean }[];
  readonly object?: { readonly id: string; readonly xml: string };
}

/** The values to fill in. Without them, the template has their empty elements. */
export interface Values {
  readonly digests: readonly string[];
  readonly signature: string;
}

export function signatureXml(plan: Plan, key: SigningKey, options: SignOptions, values?: Values): string {
  const { canonicalization = 'exclusive', inclusivePrefixes = [], transforms, id } = options;
  // An enveloped document in no namespace must not fall into the signature's.
  const prefix = options.prefix || (plan.object ? 'ds' : '');
  const methodTag = (name: string, form: CanonicalForm | 'enveloped'): Tag => {
    if (form === 'enveloped') return [name, { Algorithm: ENVELOPED }];
    const list: Tag = ['InclusiveNamespaces', { xmlns: EXCLUSIVE, PrefixList: inclusivePrefixes.join(' ') }];
    const hasList = form.startsWith('exclusive') && inclusivePrefixes.length > 0;
    return [name, { Algorithm: CANONICAL_FORMS[form].uri }, ...(hasList ? [list] : [])];
  };
  const references = plan.references.map(({ uri, holdsSignature }, index): Tag => {
    const forms =
      transforms ?? (holdsSignature ? (['enveloped', canonicalization] as const) : [canonicalization]);
    if (holdsSignature && !forms.includes('enveloped')) {
      throw invalidOption(
        `The signature is inside the reference "${uri}", so "transforms" must have 'enveloped'.`,
      );
    }
    return [
      'Reference',
      { URI: uri },
      ...unlessEmpty(
        'Transforms',
        forms.map((form) => methodTag('Transform', form)),
      ),
      ['DigestMethod', { Algorithm: DIGESTS[key.method.hash] }],
      ['DigestValue', {}, values?.digests[index] ?? ''],
    ];
  });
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
    ['SignatureValue', {}, values?.signature ?? ''],
    ...unlessEmpty('KeyInfo', keyInfoTags(key, options)),
    ...(plan.object ? [['Object', { Id: plan.object.id }, { xml: plan.object.xml }] as Tag] : []),
  ];
  const writer = new XmlWriter({ fragment: true });
  write(writer, signature, prefix);
  return writer.take();
}

function unlessEmpty(name: string, children: readonly Tag[]): Tag[] {
  return children.length > 0 ? [[name, {}, ...children]] : [];
}

function keyInfoTags({ publicKey, certificates }: SigningKey, { keyInfo }: SignOptions): Tag[] {
  const known = {
    KeyValue: publicKey && keyValueTag(publicKey),
    X509Certificate: certificates.length > 0 ? x509DataTag(certificates) : undefined,
  };
  if (!keyInfo) return Object.values(known).filter((tag) => tag !== undefined);
  return keyInfo.map((part) => {
    const tag = known[part];
    if (!tag) throw invalidOption(`"keyInfo" asks for ${part}, which needs the option "certificate".`);
    return tag;
  });
}

function write(writer: XmlWriter, [local, attributes, ...children]: Tag, outerPrefix: string): void {
  const prefix = 'xmlns' in attributes ? '' : outerPrefix;
  const name = prefix ? `${prefix}:${local}` : local;
  writer.startElement(name, attributes);
  for (const child of children) {
    if (typeof child === 'string') writer.text(child);
    else if ('xml' in child) writer.raw(child.xml);
    else write(writer, child, prefix);
  }
  writer.endElement(name);
}
