// Conditions, loops and groups: §7, §8, §14 and §15.

import type { Atom, Focus, Item, Sequence } from '@xml/xpath/internal/v2';
import {
  atomize,
  converterFor,
  folded,
  foldOf,
  identityOf,
  isNodeItem,
  separatorFor,
  testOf,
  textOf,
} from '@xml/xpath/internal/v2';
import type { SheetElement } from '../loading/element.js';
import { childrenOfKinds, leading } from '../loading/grammar.js';
import { focusOn, hostOf } from '../running/host.js';
import type { Instruction, InstructionCompiler, Tail } from './body.js';
import { compileBody, selectOrContent } from './body.js';
import type { SheetScope } from './scope.js';
import { expressionIn, isVersion1, matcherIn, placed, templateIn, valueIn } from './scope.js';
import { compileSort, sorted } from './sorting.js';

function compileChoice(branches: readonly SheetElement[], scope: SheetScope, tail: Tail): Instruction {
  const tests = branches.map((branch) =>
    branch.has('test') ? placed(branch, testOf(expressionIn(branch, 'test', scope))) : () => true,
  );
  const bodies = branches.map((branch) => compileBody(branch, scope, tail));
  return (focus, out) => {
    for (let index = 0; index < tests.length; index++)
      if (tests[index](focus)) return bodies[index](focus, out);
    return undefined;
  };
}

interface Group {
  readonly items: Item[];
  readonly key?: Atom;
}

const GROUPINGS = ['group-by', 'group-adjacent', 'group-starting-with', 'group-ending-with'];

function compileGrouping(
  element: SheetElement,
  scope: SheetScope,
): (items: Sequence, outer: Focus) => Group[] {
  const [how, second] = GROUPINGS.filter((name) => element.has(name));
  if (!how || second) element.reject('XTSE1080', `It needs just one of ${GROUPINGS.join(', ')}.`);
  if (how.endsWith('with')) {
    if (element.has('collation')) element.reject('XTSE1090', `"collation" cannot go with ${how}.`);
    const matches = matcherIn(element, how, scope);
    return (items, focus) => {
      const groups: Group[] = [];
      let hasEnded = true;
      for (const item of items) {
        const isMatch = isNodeItem(item)
          ? matches(item, focus)
          : element.fail('XTTE1120', `${how} takes only nodes`);
        if (hasEnded || (isMatch && how === 'group-starting-with')) groups.push({ items: [] });
        groups[groups.length - 1].items.push(item);
        hasEnded = isMatch && how === 'group-ending-with';
      }
      return groups;
    };
  }

  const keysOf = valueIn(element, how, scope);
  const collation = templateIn(element, 'collation', scope);
  const foldFor = placed(element, (focus) => foldOf(collation?.(focus), element.settings));
  return (items, outer) => {
    const fold = foldFor(outer);
    const groups: Group[] = [];
    const open = new Map<string, Group>();
    for (const [index, item] of items.entries()) {
      const keys = keysOf(focusOn(outer, item, index, items.length, outer.host));
      if (how === 'group-adjacent' && keys.length !== 1)
        element.fail('XTTE1100', `An item has ${keys.length} keys, not one`);
      const identities = new Set<string>();
      for (const key of keys) {
        const identity = identityOf(folded(key, fold));
        if (identities.has(identity)) continue;
        identities.add(identity);
        if (!open.has(identity)) {
          if (how === 'group-adjacent') open.clear();
          open.set(identity, groups[groups.push({ items: [], key: atomize(key) }) - 1]);
        }
        open.get(identity)?.items.push(item);
      }
    }
    return groups;
  };
}

export const FLOW_INSTRUCTIONS: Readonly<Record<string, InstructionCompiler>> = {
  if: (element, scope, tail) => compileChoice([element], scope, tail),

  choose(element, scope, tail) {
    const branches = childrenOfKinds(element, 'when', 'otherwise');
    if (!/^w+o?$/.test(branches.map(({ kind }) => kind?.[4]).join('')))
      element.reject('XTSE0010', '<xsl:choose> needs <xsl:when>, and then at most one <xsl:otherwise>.');
    return compileChoice(branches, scope, tail);
  },

  'for-each'(element, scope) {
    const [keys, rest] = leading(element, 'xsl:sort');
    const select = sorted(valueIn(element, 'select', scope), keys, scope);
    const body = compileBody(element, scope, undefined, rest);
    return (outer, out) => {
      const items = select(outer);
      const host = { ...hostOf(outer), rule: undefined };
      outer.state.spend(items.length);
      for (let index = 0; index < items.length; index++)
        body(focusOn(outer, items[index], index, items.length, host), out);
    };
  },

  'for-each-group'(element, scope) {
    const [keys, rest] = leading(element, 'xsl:sort');
    const [select, group, sort] = [
      valueIn(element, 'select', scope),
      compileGrouping(element, scope),
      compileSort(keys, scope),
    ];
    const body = compileBody(element, scope, undefined, rest);
    return (outer, out) => {
      const items = select(outer);
      outer.state.spend(items.length);
      const groups = group(items, outer);
      const focusFor = ({ items: members, key }: Group, index: number) =>
        focusOn(outer, members[0], index, groups.length, {
          ...hostOf(outer),
          rule: undefined,
          group: members,
          key,
        });
      for (const [index, each] of (sort?.(groups, focusFor, outer) ?? groups).entries())
        body(focusFor(each, index), out);
    };
  },

  'perform-sort'(element, scope) {
    const [keys, rest] = leading(element, 'xsl:sort');
    if (keys.length === 0) element.reject('XTSE0010', '<xsl:perform-sort> needs <xsl:sort>.');
    const select = sorted(selectOrContent(element, scope, 'XTSE1040', rest), keys, scope);
    return (focus, out) => {
      for (const item of select(focus)) out.item(item);
    };
  },

  'analyze-string'(element, scope) {
    const children = childrenOfKinds(element, 'matching-substring', 'non-matching-substring', 'fallback');
    if (!/^(?:mn?|n)f*$/.test(children.map(({ kind }) => kind?.[4]).join('')))
      element.reject(
        'XTSE1130',
        'It needs <xsl:matching-substring>, <xsl:non-matching-substring>, or both in that order.',
      );
    const [onMatch, onRest] = ['xsl:matching-substring', 'xsl:non-matching-substring'].map((wanted) =>
      children
        .filter(({ kind }) => kind === wanted)
        .map((child) => compileBody(child, scope))
        .at(0),
    );
    const { run } = expressionIn(element, 'select', scope);
    const asText = converterFor(
      { item: 'string', occurrence: '?' },
      'What is to be analysed',
      isVersion1(element, scope),
    );
    const [pattern, flags] = ['regex', 'flags'].map((name) => templateIn(element, name, scope));
    const partsOf = placed(element, (focus) => {
      const text = textOf(asText(run(focus))[0] ?? '');
      const parts: { text: string; captures?: readonly string[] }[] = [];
      let from = 0;
      for (const { start, end, groups } of separatorFor(pattern?.(focus) ?? '', flags?.(focus)).matchAll(
        text,
        focus.state.spend,
      )) {
        if (start > from) parts.push({ text: text.slice(from, start) });
        parts.push({ text: text.slice(start, end), captures: groups });
        from = end;
      }
      return from < text.length ? [...parts, { text: text.slice(from) }] : parts;
    });
    return (outer, out) => {
      const parts = partsOf(outer);
      for (const [index, { text, captures }] of parts.entries())
        (captures ? onMatch : onRest)?.(
          focusOn(outer, text, index, parts.length, { ...hostOf(outer), rule: undefined, captures }),
          out,
        );
    };
  },
};
