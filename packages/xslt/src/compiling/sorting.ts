// §13.

import { quote } from '@xml/core/internal/errors';
import { getOwn } from '@xml/core/internal/runtime';
import type { Atom, Focus, Run } from '@xml/xpath/internal/v2';
import {
  comparable,
  compareStrings,
  foldOf,
  numberOf,
  raise,
  Typed,
  textOf,
  tryCompare,
} from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import { focusOn } from '../running/host.js';
import { selectOrContent } from './body.js';
import type { SheetScope } from './scope.js';
import { choiceIn, isVersion1, placed, templateIn, valueIn } from './scope.js';

type Key = Atom | undefined;
type Sort = <Entry>(
  entries: readonly Entry[],
  focusFor: (entry: Entry, index: number) => Focus,
  outer: Focus,
) => Entry[];

const UCA = 'http://www.w3.org/2013/collation/UCA';
const STRENGTHS: Readonly<Record<string, Intl.CollatorOptions['sensitivity']>> = {
  primary: 'base',
  secondary: 'accent',
};

function stringOrder(
  element: SheetElement,
  collation: string | undefined,
  lang: string | undefined,
  caseOrder: string,
): (a: string, b: string) => number {
  if (collation?.startsWith(UCA)) {
    const settings = new URLSearchParams(collation.slice(UCA.length).replaceAll(';', '&'));
    const options = {
      sensitivity: getOwn(STRENGTHS, settings.get('strength') ?? ''),
      numeric: settings.get('numeric') === 'yes',
    };
    return collator(element, settings.get('lang') ?? 'en', options);
  }
  if (collation === undefined && (lang || caseOrder))
    return collator(element, lang || 'en', { caseFirst: caseOrder === 'upper-first' ? 'upper' : 'lower' });
  const fold = foldOf(collation, element.settings);
  return (a, b) => compareStrings(fold(a), fold(b));
}

function collator(element: SheetElement, lang: string, options: Intl.CollatorOptions) {
  try {
    return new Intl.Collator(lang.trim(), options).compare;
  } catch {
    return element.fail('XTDE0030', `${quote(lang)} is no language`);
  }
}

/** Gives the way to find a key, and to compare two. */
function compileKey(
  element: SheetElement,
  scope: SheetScope,
): Run<[keyAt: Run<Key>, compare: (a: Key, b: Key) => number]> {
  const select =
    element.has('select') || element.content.length > 0
      ? selectOrContent(element, scope, 'XTSE1015')
      : valueIn(element, 'select', scope, '.');
  const order = choiceIn(element, 'order', scope, ['ascending', 'descending']);
  const caseOrder = choiceIn(element, 'case-order', scope, ['', 'upper-first', 'lower-first']);
  const stability = choiceIn(element, 'stable', scope, ['yes', 'no', 'true', 'false', '1', '0']);
  const [typeOf, lang, collation] = ['data-type', 'lang', 'collation'].map((name) =>
    templateIn(element, name, scope),
  );
  const isOld = isVersion1(element, scope);
  return placed(element, (outer) => {
    stability(outer);
    const type = typeOf?.(outer).trim() ?? (isOld ? 'text' : '');
    if (!/^(?:text|number|.+:.+|)$/.test(type)) raise('XTDE0030', '"data-type" must be text or number');
    const sign = order(outer) === 'descending' ? -1 : 1;
    const compareText = stringOrder(element, collation?.(outer), lang?.(outer), caseOrder(outer));
    const keyAt: Run<Key> = (focus) => {
      const items = select(focus);
      if (items.length > 1 && !isOld) element.fail('XTTE1020', `A sort key has ${items.length} items`);
      if (type === 'number') return numberOf(items[0], isOld);
      if (type === 'text') return textOf(items[0] ?? '', isOld);
      return items.length === 0 ? undefined : comparable(items[0]);
    };
    // No value comes first, and then NaN.
    const rankOf = (key: Key) =>
      key === undefined ? 0 : 2 - Number(Number.isNaN(key instanceof Typed ? key.value : key));
    const compare = (a: Key, b: Key) => {
      if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
      if (rankOf(a) < 2 || rankOf(b) < 2) return rankOf(a) - rankOf(b);
      return (
        tryCompare(a as Atom, b as Atom, true) ??
        element.fail('XTDE1030', 'The sort keys have no order among them')
      );
    };
    return [keyAt, (a, b) => sign * compare(a, b)];
  });
}

export function compileSort(elements: readonly SheetElement[], scope: SheetScope): Sort | undefined {
  if (elements.length === 0) return undefined;
  elements
    .slice(1)
    .find((element) => element.has('stable'))
    ?.reject('XTSE1017', 'Only the first key can have "stable".');
  const compiled = elements.map((element) => compileKey(element, scope));
  return (entries, focusFor, outer) => {
    const keys = compiled.map((key) => key(outer));
    outer.state.spend(entries.length * 4);
    const rows = entries.map((entry, index) => {
      const focus = focusFor(entry, index);
      return { entry, values: keys.map(([keyAt]) => keyAt(focus)) };
    });
    rows.sort((a, b) => {
      let order = 0;
      for (let index = 0; index < keys.length && order === 0; index++)
        order = keys[index][1](a.values[index], b.values[index]);
      return order;
    });
    return rows.map(({ entry }) => entry);
  };
}

export function sorted(select: Run, keys: readonly SheetElement[], scope: SheetScope): Run {
  const sort = compileSort(keys, scope);
  if (!sort) return select;
  return (outer) => {
    const items = select(outer);
    return sort(items, (item, index) => focusOn(outer, item, index, items.length, outer.host), outer);
  };
}
