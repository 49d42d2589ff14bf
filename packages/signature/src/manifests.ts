import { selfAndAncestors } from '@xml/core/internal/dom';
import { attributeValue } from '@xml/tree';
import { childrenNamed, type Element, isNamed } from './dom.js';
import { checkReference, type ReferenceScope, rejectSha1 } from './references.js';
import { Refusal } from './refusal.js';
import type { ManifestEntry, SignedReference } from './results.js';
import { parseReference } from './signed-info.js';
import type { Selection } from './transforms/selection.js';

export interface CheckedManifests {
  readonly elements: ReadonlySet<Element>;
  readonly entries: ManifestEntry[];
  /** What the signature covers of its document, now with the entries. */
  readonly selections: readonly Selection[];
}

/** A signature that fails by an entry still reports them all. */
export class ManifestRefusal extends Refusal {
  readonly entries: ManifestEntry[];

  constructor({ code, message }: Refusal, entries: readonly ManifestEntry[]) {
    super(code, `An entry of the Manifest fails. ${message}`);
    this.entries = entries.map(({ uri, valid }) => ({ uri, valid }));
  }
}

/** XML Signature §5.1. Checks each entry of the Manifests that are signed, also by another Manifest. */
export async function checkManifests(
  signed: readonly Selection[],
  scope: ReferenceScope,
): Promise<CheckedManifests> {
  const selections = [...signed];
  const elements = new Set<Element>();
  const entries: ManifestEntry[] = [];
  let failure: Refusal | undefined;
  const manifests = scope.coverage.named('Manifest');
  const own = manifests.filter((manifest) => signatureAround(manifest) === scope.signature);
  for (const selection of selections) {
    const { top } = selection;
    for (const manifest of isNamed(top, 'Manifest') ? [top] : own) {
      if (elements.has(manifest) || !selection.reaches(manifest) || !selection.covers(manifest)) continue;
      elements.add(manifest);
      for (const element of childrenNamed(manifest, 'Reference')) {
        try {
          const reference = parseReference(element, scope.resolve !== undefined);
          rejectSha1([reference], scope.allowSha1);
          const checked = await checkReference(reference, scope);
          entries.push(validEntry(checked.signed));
          if (checked.selection) selections.push(checked.selection);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          entries.push({ uri: attributeValue(element, 'URI') ?? '', valid: false });
          failure ??= error;
        }
      }
    }
  }
  if (failure) throw new ManifestRefusal(failure, entries);
  return { elements, entries, selections };
}

function signatureAround(element: Element): Element | undefined {
  return (selfAndAncestors(element) as Element[]).find((each) => isNamed(each, 'Signature'));
}

/** The content is there to read, but stays out of logs and JSON: a Manifest may list thousands of files. */
function validEntry(signed: SignedReference): ManifestEntry {
  return Object.defineProperties(
    { uri: signed.uri, valid: true },
    { signedXml: { get: () => signed.signedXml }, signedBytes: { value: signed.signedBytes } },
  );
}
