export const XADES = 'http://uri.etsi.org/01903/v1.3.2#';
export const XADES_VERSIONS = [
  XADES,
  'http://uri.etsi.org/01903/v1.2.2#',
  'http://uri.etsi.org/01903/v1.1.1#',
];
export const SIGNED_PROPERTIES = 'http://uri.etsi.org/01903#SignedProperties';

export const XADES_141 = 'http://uri.etsi.org/01903/v1.4.1#';

export function isInXadesNamespace({ namespaceURI }: { namespaceURI?: string | null }): boolean {
  return namespaceURI === XADES_141 || XADES_VERSIONS.includes(namespaceURI ?? '');
}
