import type { XmlException } from '@xml/core';
import { invalidOption } from '@xml/core/internal/options';
import { localNameOf } from '@xml/core/internal/syntax';
import type { ElementDeclaration, Type } from '@xml/schema/internal';
import { isAnyType, nearName } from '@xml/schema/internal';
import type { Plan } from '../plan.js';

/** A pattern of `each`: the end of a path of keys, or with a leading `/` a whole one. */
export class RecordPath {
  readonly #steps: readonly string[];
  readonly #isRooted: boolean;

  /** It throws if the schema allows no element at that path, which would silently give no records. */
  constructor(plan: Plan, pattern: string) {
    this.#isRooted = pattern.startsWith('/');
    this.#steps = pattern.replace(/^\//, '').split('/');
    const roots = plan.rootKeys.map(
      (key): Keyed => [key, plan.shapes.vocabulary.elements.get(key) as ElementDeclaration],
    );
    let candidates = this.#isRooted ? roots : reachable(plan, roots);
    for (const [index, step] of this.#steps.entries()) {
      const found = candidates.filter(([key]) => key === step);
      if (found.length === 0) throw this.#impossible(index, candidates);
      candidates = found.flatMap(([, element]) => childrenOf(plan, element));
    }
  }

  /** `keys` are those of the open elements, from the root down. */
  matches(keys: readonly string[]): boolean {
    const skipped = keys.length - this.#steps.length;
    const isPlaced = skipped === 0 || (skipped > 0 && !this.#isRooted);
    return isPlaced && this.#steps.every((step, index) => step === keys[skipped + index]);
  }

  #impossible(index: number, candidates: readonly Keyed[]): XmlException {
    const step = this.#steps[index];
    const keys = [...new Set(candidates.map(([key]) => key))];
    const near =
      keys.find((key) => localNameOf(key) === localNameOf(step)) ?? nearName(localNameOf(step), keys);
    let place = this.#isRooted ? ' as a root' : '';
    if (index > 0) place = ` in "${this.#steps[index - 1]}"`;
    const listed = keys
      .slice(0, 20)
      .map((key) => `'${key}'`)
      .join(', ');
    const advice = near
      ? ` Did you mean '${near}'?`
      : listed && ` The keys are ${listed}${keys.length > 20 ? ' and more' : ''}.`;
    return invalidOption(
      `The option "each" has "${step}", which the schema does not declare${place}.${advice}`,
    );
  }
}

type Keyed = readonly [key: string, element: ElementDeclaration];

function childrenOf({ shapes }: Plan, element: ElementDeclaration): Keyed[] {
  const { vocabulary } = shapes;
  // An element with no type can be given any by `xsi:type`.
  const types = isAnyType(element.type) ? [...vocabulary.types.values()] : vocabulary.typesFor(element);
  return types.flatMap((type) => {
    const { children, wildcardRank } = shapes.of(type);
    const declared = [...children.values()].flatMap(({ key, declarations }) =>
      declarations.map((each): Keyed => [key, each]),
    );
    return wildcardRank === undefined ? declared : [...declared, ...vocabulary.elements];
  });
}

function reachable(plan: Plan, roots: readonly Keyed[]): Keyed[] {
  const all = [...roots];
  const seen = new Set<Type>();
  for (const [, element] of all) {
    if (seen.has(element.type)) continue;
    seen.add(element.type);
    // Here `block` is ignored, so that one visit serves all elements of a type.
    for (const child of childrenOf(plan, { ...element, block: 0 })) all.push(child);
  }
  return all;
}
