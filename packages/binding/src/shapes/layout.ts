import { setOwn } from '@xml/core/internal/runtime';
import type { Name } from '@xml/datatypes';
import { elementsFor, isGroup, type Leaf, type Particle } from '@xml/schema/internal';
import type { Child } from './shape.js';

/** The keys that an object has together: its own, and those of one branch of each choice. */
export interface Layout {
  /** Whether each is required. */
  readonly keys: Map<Child, boolean>;
  readonly choices: Layout[][];
}

const empty = (): Layout => ({ keys: new Map(), choices: [] });

export function layoutOf(particle: Particle | undefined, children: ReadonlyMap<Name, Child>): Layout {
  if (!particle) return empty();
  const { min, term } = particle;
  let layout: Layout;
  if (isGroup(term)) {
    const parts = term.particles.map((part) => layoutOf(part, children));
    layout = term.kind === 'choice' ? oneOf(parts) : allOf(parts);
  } else {
    const members = elementsFor(particle as Leaf).map(({ name }) => children.get(name) as Child);
    layout = oneOf(
      members.map((child) => (child.isOrdered ? empty() : { keys: new Map([[child, true]]), choices: [] })),
    );
  }
  return min === 0 ? optional(layout) : layout;
}

export function childrenIn({ keys, choices }: Layout): Child[] {
  return [...new Set([...keys.keys(), ...choices.flat().flatMap(childrenIn)])];
}

function oneOf(branches: Layout[]): Layout {
  const filled = branches.filter((branch) => childrenIn(branch).length > 0);
  const choice = filled.length > 1 ? { keys: new Map(), choices: [filled] } : (filled[0] ?? empty());
  return branches.some(mayBeEmpty) ? optional(choice) : choice;
}

function allOf(parts: Layout[]): Layout {
  const seen = new Set<Child>();
  const shared = new Set<Child>();
  for (const child of parts.flatMap(childrenIn)) (seen.has(child) ? shared : seen).add(child);
  const layout = empty();
  for (const { keys, choices } of parts) {
    for (const [child, isRequired] of keys)
      layout.keys.set(child, isRequired || layout.keys.get(child) === true);
    // A key that also stands beside a choice tells nothing of its branch.
    layout.choices.push(...choices.map((branches) => branches.map((branch) => without(branch, shared))));
  }
  for (const child of shared) if (!layout.keys.has(child)) layout.keys.set(child, false);
  return layout;
}

function without({ keys, choices }: Layout, left: ReadonlySet<Child>): Layout {
  return {
    keys: new Map([...keys].filter(([child]) => !left.has(child))),
    choices: choices.map((branches) => branches.map((branch) => without(branch, left))),
  };
}

function optional({ keys, choices }: Layout): Layout {
  const hasEmptyBranch = (branches: Layout[]) => branches.some((branch) => childrenIn(branch).length === 0);
  return {
    keys: new Map(Array.from(keys.keys(), (child) => [child, false])),
    choices: choices.map((branches) => (hasEmptyBranch(branches) ? branches : [...branches, empty()])),
  };
}

function mayBeEmpty(layout: Layout): boolean {
  return isMetBy(layout, {});
}

function isMetBy({ keys, choices }: Layout, fields: object): boolean {
  return (
    [...keys].every(([{ key }, isRequired]) => !isRequired || Object.hasOwn(fields, key)) &&
    choices.every((branches) => branches.some((branch) => isMetBy(branch, fields)))
  );
}

/** Adds `[]` for the lists of the branches that are there. */
export function completeBranches({ choices }: Layout, fields: Record<string, unknown>): void {
  for (const branches of choices) {
    const countPresent = (branch: Layout) =>
      childrenIn(branch).filter(({ key }) => Object.hasOwn(fields, key)).length;
    const present = countPresent({ keys: new Map(), choices: [branches] });
    // With no key at all, the choice may be absent, or be met by children whose key stands outside it.
    if (present === 0 && branches.some((branch) => childrenIn(branch).length === 0)) continue;
    const branch = branches.find((each) => countPresent(each) === present && isMetBy(each, fields));
    if (!branch) continue;
    completeBranches(branch, fields);
    for (const { key, isList } of branch.keys.keys())
      if (isList && !Object.hasOwn(fields, key)) setOwn(fields, key, []);
  }
}
