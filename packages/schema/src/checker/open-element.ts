import type { ElementDeclaration, SimpleType, Type } from '../components/model.js';
import type { ContentState, Leaf } from '../content-models/content-model.js';
import { Children } from './children.js';
import type { ScannedName } from './name-cache.js';
import type { Origin, Place } from './place.js';
import type { Recovery } from './recovery.js';

/** What the checker knows of an element that has not ended. One object serves all elements at its depth. */
export class OpenElement {
  readonly parent: OpenElement | undefined;
  readonly depth: number;
  readonly children = new Children();
  /** The object for the next depth. */
  inner: OpenElement | undefined;
  name!: ScannedName;
  origin!: Origin;
  /** What it matched in its parent's content model. None for the root, and for an element that has no place. */
  leaf: Leaf | undefined;
  declaration: ElementDeclaration | undefined;
  /** None if the element is not checked. */
  type: Type | undefined;
  textType: SimpleType | undefined;
  /** None if it may have no children. */
  state: ContentState | undefined;
  isNil = false;
  takesText = false;
  keepsText = false;
  /** All its text so far, if `keepsText`. */
  text = '';
  /** Whether it had text or children of a kind that it may not have. That is told once. */
  hasWrongContent = false;
  declaresPrefixes = false;
  recovery: Recovery | undefined;
  place: Place | undefined;

  constructor(parent: OpenElement | undefined) {
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  reset(name: ScannedName, origin: Origin, declaresPrefixes: boolean): void {
    this.name = name;
    this.origin = origin;
    this.declaresPrefixes = declaresPrefixes;
    this.leaf = undefined;
    this.declaration = undefined;
    this.type = undefined;
    this.textType = undefined;
    this.state = undefined;
    this.isNil = false;
    this.takesText = true;
    this.keepsText = false;
    this.text = '';
    this.hasWrongContent = false;
    this.recovery = undefined;
    this.place = undefined;
  }
}
