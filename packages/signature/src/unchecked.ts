import { DSIG } from './algorithms.js';
import { childElements, type Element, isNamed } from './dom.js';
import type { ParsedSignature } from './signed-info.js';
import type { Selection } from './transforms/selection.js';
import { isInXadesNamespace } from './xades/names.js';

interface Checked {
  /** The Manifests and timestamps. */
  readonly elements: ReadonlySet<Element>;
  readonly revocation: boolean;
}

/** What a signature holds or refers to, and was not checked. */
export function uncheckedIn(
  { element: signature, references }: ParsedSignature,
  selections: readonly Selection[],
  checked: Checked,
): string[] {
  const unchecked = new Set<string>();
  const elements = [signature];
  for (const element of elements) {
    if (checked.elements.has(element)) continue;
    const name = isInXadesNamespace(element) ? (element.localName ?? '') : '';
    if (/TimeStamp(?:V2)?$/.test(name)) unchecked.add('timestamps');
    if (!checked.revocation && (name === 'RevocationValues' || isNamed(element, 'X509CRL')))
      unchecked.add('revocation');
    // A countersignature answers for itself.
    for (const child of childElements(element)) if (!isNamed(child, 'Signature')) elements.push(child);
  }
  const isOpen = (element: Element) => isNamed(element, 'Manifest') && !checked.elements.has(element);
  const isInFile = references.some(({ isExternal, type }) => isExternal && type === `${DSIG}Manifest`);
  if (isInFile || elements.some(isOpen) || selections.some(({ top }) => isOpen(top)))
    unchecked.add('manifests');
  return [...unchecked];
}
