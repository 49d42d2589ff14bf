import { fromBase64 } from '../bytes.js';
import type { Evidence } from '../chains.js';
import { childElements, childrenNamed, type Element, textIn } from '../dom.js';
import type { ParsedSignature } from '../signed-info.js';
import { isInXadesNamespace } from './names.js';
import { qualifyingPropertiesOf, xadesAt } from './read.js';

/** Anyone can add unsigned properties, so they get no say in how long a check takes. */
const MAX_OF_A_KIND = 64;

/** The elements at a path below UnsignedSignatureProperties. */
export function unsignedProperties(signature: Element, path = ''): Element[] {
  return qualifyingPropertiesOf(signature).flatMap((properties) =>
    xadesAt(properties, `UnsignedProperties/UnsignedSignatureProperties${path}`),
  );
}

/** What is not Base64 is kept as no bytes, which no reader accepts. */
export function encapsulatedIn(element: Element): Uint8Array {
  return fromBase64(textIn(element) ?? '') ?? new Uint8Array();
}

/** The certificates and revocation data in KeyInfo and in the properties of EN 319 132-1 §5.4 and §5.5.1. */
export function evidenceIn(
  { element, keyInfo }: ParsedSignature,
  inKeyInfo: readonly Uint8Array[],
): Evidence {
  const properties = unsignedProperties(element);
  const containers = properties
    .flatMap(childElements)
    .filter((child) => isInXadesNamespace(child) && child.localName?.endsWith('ValidationData'));
  const at = (path: string) => [...properties, ...containers].flatMap((parent) => xadesAt(parent, path));
  const read = (elements: readonly Element[]) => elements.slice(0, MAX_OF_A_KIND).map(encapsulatedIn);
  const crlsInKeyInfo = childrenNamed(keyInfo, 'X509Data').flatMap((data) => childrenNamed(data, 'X509CRL'));
  return {
    certificates: [...inKeyInfo, ...read(at('CertificateValues/EncapsulatedX509Certificate'))],
    crls: read([...crlsInKeyInfo, ...at('RevocationValues/CRLValues/EncapsulatedCRLValue')]),
    ocsp: read(at('RevocationValues/OCSPValues/EncapsulatedOCSPValue')),
  };
}
