// The common, strings, sets and math modules of EXSLT.

import type { TreeNode } from '@xml/core/internal/dom';
import { DOCUMENT_NODE, TEXT_NODE } from '@xml/core/internal/dom';
import { fromHex, getOwn } from '@xml/core/internal/runtime';
import { LightNode, stringValue } from '@xml/tree';
import type { BuiltIn, Call, Compiled, Sequence } from '@xml/xpath/internal/v2';
import {
  builtIn,
  childrenOf,
  DOUBLE,
  ITEM,
  isNodeItem,
  many,
  NODE,
  numberOf,
  one,
  optional,
  TEXT,
  textOf,
  truthOf,
  USES,
} from '@xml/xpath/internal/v2';
import type { Sink } from '../running/sink.js';
import { NO_NAMESPACES } from '../running/sink.js';
import { buildDocument, LoneNode } from '../running/sinks.js';
import type { Transformation } from '../running/transformation.js';

const NODES = many(NODE);
const named = (module: string, local: string) => `{http://exslt.org/${module}}${local}`;
const numbersOf = (nodes: readonly TreeNode[]) => nodes.map((node) => numberOf(node, true));

/** Elements of one name, each with one of the texts. */
function elementsOf({ focus }: Call, name: string, texts: readonly string[]): TreeNode[] {
  const fill = (out: Sink) => {
    for (const text of texts) {
      out.startElement(name, '', NO_NAMESPACES);
      out.text(text, false);
      out.endElement();
    }
  };
  return childrenOf(buildDocument(focus.state as Transformation, undefined, fill));
}

function extreme(nodes: readonly TreeNode[], pick: (a: number, b: number) => number): number {
  return nodes.length === 0 ? Number.NaN : numbersOf(nodes).reduce((a, b) => pick(a, b));
}

function replaced(text: string, searches: readonly string[], replacements: readonly string[]): string {
  // The longest is looked for first, and what replaces it is not searched again.
  const order = [...searches.keys()]
    .filter((index) => searches[index] !== '')
    .sort((a, b) => searches[b].length - searches[a].length);
  const replace = (rest: string, at: number): string =>
    at === order.length
      ? rest
      : rest
          .split(searches[order[at]])
          .map((part) => replace(part, at + 1))
          .join(replacements[order[at]] ?? '');
  return replace(text, 0);
}

const ofSets = (
  local: string,
  gives: Compiled['type'],
  call: (a: readonly TreeNode[], b: ReadonlySet<TreeNode>, first: number) => Sequence | boolean,
) =>
  builtIn({
    name: named('sets', local),
    takes: [NODES, NODES],
    gives,
    call: (a, b) => call(a, new Set(b), b.length === 0 ? Number.NaN : a.indexOf(b[0])),
  });

const CONSTANTS: Readonly<Record<string, number>> = {
  PI: Math.PI,
  E: Math.E,
  SQRRT2: Math.SQRT2,
  LN2: Math.LN2,
  LN10: Math.LN10,
  LOG2E: Math.LOG2E,
  SQRT1_2: Math.SQRT1_2,
};

export const EXSLT_FUNCTIONS: readonly BuiltIn[] = [
  ...[named('common', 'node-set'), '{urn:schemas-microsoft-com:xslt}node-set'].map((name) =>
    builtIn({
      name,
      takes: [many(ITEM)],
      gives: 'any',
      call: (items) =>
        items.map((item) => (isNodeItem(item) ? item : new LoneNode(TEXT_NODE, '#text', textOf(item, true)))),
    }),
  ),
  builtIn({
    name: named('common', 'object-type'),
    takes: [many(ITEM)],
    gives: 'other',
    call([item]) {
      if (
        item instanceof LightNode &&
        item.nodeType === DOCUMENT_NODE &&
        item.tree !== this.focus.state.root?.tree &&
        !item.tree.documentUri
      )
        return 'RTF';
      if (item === undefined || isNodeItem(item)) return 'node-set';
      return typeof item === 'string' || typeof item === 'boolean' ? typeof item : 'number';
    },
  }),

  ofSets('difference', 'any', (a, b) => a.filter((node) => !b.has(node))),
  ofSets('intersection', 'any', (a, b) => a.filter((node) => b.has(node))),
  ofSets('has-same-node', 'boolean', (a, b) => a.some((node) => b.has(node))),
  ofSets('leading', 'any', (a, _, first) => (Number.isNaN(first) ? a : a.slice(0, Math.max(0, first)))),
  ofSets('trailing', 'any', (a, _, first) => (first < 0 ? [] : a.slice(first + 1 || 0))),
  builtIn({
    name: named('sets', 'distinct'),
    takes: [NODES],
    gives: 'any',
    call(nodes) {
      const seen = new Set<string>();
      return nodes.filter((node) => seen.size < seen.add(stringValue(node)).size);
    },
  }),

  ...(
    [
      ['min', 'lowest', Math.min],
      ['max', 'highest', Math.max],
    ] as const
  ).flatMap(([value, holders, pick]) => [
    builtIn({
      name: named('math', value),
      takes: [NODES],
      gives: 'any',
      call: (nodes) => extreme(nodes, pick),
    }),
    builtIn({
      name: named('math', holders),
      takes: [NODES],
      gives: 'any',
      call(nodes) {
        const best = extreme(nodes, pick);
        return nodes.filter((node) => numberOf(node, true) === best);
      },
    }),
  ]),
  ...(['abs', 'sqrt', 'log', 'exp', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const).map((local) =>
    builtIn({ name: named('math', local), takes: [one(DOUBLE)], gives: 'any', call: Math[local] }),
  ),
  builtIn({ name: named('math', 'power'), takes: [one(DOUBLE), one(DOUBLE)], gives: 'any', call: Math.pow }),
  builtIn({
    name: named('math', 'atan2'),
    takes: [one(DOUBLE), one(DOUBLE)],
    gives: 'any',
    call: Math.atan2,
  }),
  builtIn({ name: named('math', 'random'), takes: [], gives: 'any', uses: USES.local, call: Math.random }),
  builtIn({
    name: named('math', 'constant'),
    takes: [TEXT, one(DOUBLE)],
    gives: 'any',
    call: (name, length) => Number(String(getOwn(CONSTANTS, name)).slice(0, length)),
  }),

  builtIn({
    name: named('strings', 'concat'),
    takes: [NODES],
    gives: 'other',
    call: (nodes) => nodes.map(stringValue).join(''),
  }),
  builtIn({
    name: named('strings', 'tokenize'),
    takes: [TEXT, optional(TEXT)],
    gives: 'nodes',
    uses: USES.local,
    call(text, delimiters = ' \t\r\n') {
      const marked = Array.from(text, (character) => (delimiters.includes(character) ? '\0' : character));
      return elementsOf(
        this,
        'token',
        delimiters === '' ? marked : marked.join('').split('\0').filter(Boolean),
      );
    },
  }),
  builtIn({
    name: named('strings', 'split'),
    takes: [TEXT, optional(TEXT)],
    gives: 'nodes',
    uses: USES.local,
    call(text, pattern = ' ') {
      return elementsOf(this, 'token', pattern === '' ? [...text] : text.split(pattern).filter(Boolean));
    },
  }),
  builtIn({
    name: named('strings', 'replace'),
    takes: [TEXT, many(ITEM), many(ITEM)],
    gives: 'other',
    call(text, searches, replacements) {
      const result = replaced(
        text,
        ...([searches, replacements].map((items) => items.map((item) => textOf(item, true))) as [
          string[],
          string[],
        ]),
      );
      this.focus.state.spend(result.length >> 4);
      return result;
    },
  }),
  builtIn({
    name: named('strings', 'padding'),
    takes: [one(DOUBLE), optional(TEXT)],
    gives: 'other',
    uses: USES.run,
    call(length, filler = ' ') {
      (this.focus.state as Transformation).newMeter()(Math.max(0, length) || 0);
      return ''.padEnd(length, filler);
    },
  }),
  builtIn({
    name: named('strings', 'align'),
    takes: [TEXT, TEXT, optional(TEXT)],
    gives: 'other',
    call(text, padding, alignment) {
      const room = Math.max(0, padding.length - text.length);
      const start = getOwn({ right: room, center: room >> 1 }, alignment ?? '') ?? 0;
      return (padding.slice(0, start) + text + padding.slice(start + text.length)).slice(0, padding.length);
    },
  }),
  builtIn({
    name: named('strings', 'encode-uri'),
    takes: [TEXT, one(ITEM), optional(TEXT)],
    gives: 'other',
    call: (text, escapesReserved) =>
      truthOf([escapesReserved])
        ? encodeURIComponent(text)
        : encodeURI(text).replace(/%5[BD]/g, decodeURIComponent),
  }),
  builtIn({
    name: named('strings', 'decode-uri'),
    takes: [TEXT, optional(TEXT)],
    gives: 'other',
    call: (text) =>
      text.replace(/(?:%[\da-f]{2})+/gi, (run) => new TextDecoder().decode(fromHex(run.replaceAll('%', '')))),
  }),
];
