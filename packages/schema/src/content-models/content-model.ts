import type { Name } from '@xml/datatypes';
import type { ElementDeclaration, Particle, Wildcard } from '../components/model.js';
import type { LeafIndex } from './leaf-index.js';

/** A particle that matches one element. */
export interface Leaf extends Particle {
  readonly term: ElementDeclaration | Wildcard;
}

/** How far the children of an element have come through its content model. */
export interface ContentState {
  /** What the last child matched. */
  readonly leaf: Leaf | undefined;
  readonly mayEnd: boolean;
  after(name: Name): ContentState | undefined;
  expected(): Leaf[];
}

/** The methods are for getting over an error. Each gives a state that also allows what `state` does. */
export interface ContentModel {
  readonly start: ContentState;
  readonly leaves: readonly Leaf[];
  readonly index: LeafIndex;
  /** As if the child had stood for any expected one. */
  afterAny(state: ContentState): ContentState;
  /** As if what is required before the child had come; none if the child has no place further on. */
  afterGap(state: ContentState, name: Name): ContentState | undefined;
  /** As if the children had gone back to the place of this one. */
  afterReturn(state: ContentState, name: Name): ContentState;
  /** Whether the model has the first name only before the second. */
  comesBefore(first: Name, second: Name): boolean;
  mayRepeat(name: Name): boolean;
}

/** The declaration that a leaf has for a name that it matches. A wildcard has none. */
export function declarationFor({ term }: Leaf, name: Name): ElementDeclaration | undefined {
  if (term.kind === 'wildcard') return undefined;
  return term.name === name ? term : term.substitutes?.get(name);
}
