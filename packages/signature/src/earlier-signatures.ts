import { digest, equalBytes } from './bytes.js';
import type { Coverage } from './coverage.js';
import { base64In, type Element } from './dom.js';
import { Refusal } from './refusal.js';
import { parseSignature, type Reference } from './signed-info.js';

/** The number, from 1, of the first signature whose content is changed by the element that was added. */
export async function brokenSignature(
  before: Coverage,
  after: Coverage,
  added: Element,
): Promise<number | undefined> {
  const later = after.named('Signature').filter((element) => element !== added);
  for (const [index, earlier] of before.named('Signature').entries()) {
    const old = { coverage: before, element: earlier };
    if (await isBroken(old, { coverage: after, element: later[index] }, added)) return index + 1;
  }
  return undefined;
}

interface Standing {
  readonly coverage: Coverage;
  readonly element: Element;
}

async function isBroken(before: Standing, after: Standing, added: Element): Promise<boolean> {
  const [old, now] = [before, after].map(({ element }) => unlessRefused(() => parseSignature(element)));
  if (!old || !now) return false;
  const dataOf = ({ coverage, element }: Standing, reference: Reference, cut: 'none' | 'each') =>
    unlessRefused(() => coverage.dataOf(coverage.select(reference, element), reference, element, cut));
  let isDetached = false;
  for (const [index, reference] of old.references.entries()) {
    if (reference.isExternal) continue;
    const expected = unlessRefused(() => base64In(reference.digestValue));
    const holds = async (data: string | Uint8Array | undefined) =>
      data !== undefined &&
      expected !== undefined &&
      equalBytes(await digest(reference.hash, data), expected);
    const data = dataOf(before, reference, 'none');
    if (data === undefined) {
      // Its XPath is not ours to run, so any signature inside its target may break it.
      const unfiltered = {
        ...now.references[index],
        steps: reference.steps.filter(({ kind }) => kind === 'enveloped'),
      };
      if (unlessRefused(() => after.coverage.select(unfiltered, after.element).reaches(added))) return true;
      continue;
    }
    const cut = (await holds(data)) ? 'none' : 'each';
    // It was broken already.
    if (cut === 'each' && !(await holds(dataOf(before, reference, cut)))) return false;
    isDetached ||= cut === 'each';
    if (!(await holds(dataOf(after, now.references[index], cut)))) return true;
  }
  const cut = isDetached ? 'each' : 'none';
  return before.coverage.ofSignedInfo(old, cut) !== after.coverage.ofSignedInfo(now, cut);
}

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
