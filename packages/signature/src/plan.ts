import { invalidOption } from '@xml/core/internal/options';
import type { SignOptions } from './sign-options.js';
import type { SigningKey } from './signing-key.js';
import { type Tag, unlessEmpty } from './tag.js';
import type { Plan, PlannedReference } from './template.js';
import { SIGNED_PROPERTIES } from './xades/names.js';
import { qualifyingProperties } from './xades/write.js';

/** What is to be signed, and what the signature carries besides its own properties. */
export interface Content {
  readonly references: readonly PlannedReference[];
  readonly keyInfo: readonly Tag[];
  readonly object?: Tag;
}

export async function planSignature(
  { references: given, keyInfo, object }: Content,
  key: SigningKey,
  options: SignOptions,
): Promise<Plan> {
  const { xades, signKeyInfo, canonicalization = 'exclusive' } = options;
  const id = options.id ?? (xades || signKeyInfo ? `Signature-${crypto.randomUUID()}` : undefined);
  // The inclusive form is the default, and tax offices' own samples leave it unsaid.
  const transforms = canonicalization === 'inclusive' ? [] : [canonicalization];
  const referenceIds = given.map((_, index) => `${id}-Reference-${index + 1}`);
  const references = given.map((each, index) =>
    xades ? { ...each, attributes: { Id: referenceIds[index] } } : each,
  );
  const parts = [
    ...unlessEmpty('KeyInfo', keyInfo, signKeyInfo ? { Id: `${id}-KeyInfo` } : {}),
    ...(object ? [object] : []),
  ];
  if (signKeyInfo) {
    if (keyInfo.length === 0) throw invalidOption('"signKeyInfo" needs a KeyInfo.');
    references.push({ uri: `#${id}-KeyInfo`, transforms });
  }
  let properties: Tag | undefined;
  if (xades) {
    const formats = given.map(({ file }, index) => ({ id: referenceIds[index], mimeType: file?.mimeType }));
    const ids = { signature: id as string, properties: `${id}-SignedProperties`, references: formats };
    properties = await qualifyingProperties(xades === true ? {} : xades, key, ids);
    references.push({ uri: `#${ids.properties}`, transforms, attributes: { Type: SIGNED_PROPERTIES } });
  }
  // An enveloped document in no namespace must not fall into the signature's.
  return {
    prefix: object ? options.prefix || 'ds' : (options.prefix ?? (xades ? 'ds' : '')),
    id,
    references,
    parts,
    properties,
  };
}
