import type { Atom, Item, Sequence } from '@xml/xpath/internal/v2';
import { Focus } from '@xml/xpath/internal/v2';
import type { Mode, Params, TemplateRule } from '../compiling/templates.js';

/** What XSLT passes down beside the focus, §5.4.4. */
export interface Host {
  readonly rule: TemplateRule | undefined;
  /** None for the default. */
  readonly mode: Mode | undefined;
  readonly tunnel: Params;
  readonly group: Sequence | undefined;
  readonly key: Atom | undefined;
  readonly captures: readonly string[] | undefined;
}

export const NO_HOST: Host = {
  rule: undefined,
  mode: undefined,
  tunnel: new Map(),
  group: undefined,
  key: undefined,
  captures: undefined,
};

export const hostOf = ({ host }: Focus): Host => (host as Host | undefined) ?? NO_HOST;

/** The focus on one item of a loop. That is also what `current()` then gives. */
export function focusOn(
  outer: Focus,
  item: Item | undefined,
  index: number,
  size: number,
  host: unknown,
): Focus {
  const focus = new Focus(outer.state, item, outer.bindings, host);
  focus.position = index + 1;
  focus.size = size;
  return focus;
}
