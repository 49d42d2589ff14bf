// The functions that XSLT adds to XPath, §14.2, §15.2 and §16.

import { decodeBytes } from '@xml/core/internal/charsets';
import type { TreeNode } from '@xml/core/internal/dom';
import { DOCUMENT_NODE } from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { ILLEGAL_CHARACTERS } from '@xml/core/internal/syntax';
import type { LightNode } from '@xml/tree';
import { isInside, rootOf } from '@xml/tree';
import type { BuiltIn, Call, Item, Sequence } from '@xml/xpath/internal/v2';
import {
  anyUri,
  baseUriOf,
  builtIn,
  DynamicError,
  formatByPicture,
  INTEGER,
  ITEM,
  isNodeItem,
  many,
  maybe,
  NODE,
  NUMERIC,
  one,
  optional,
  raise,
  resolveUri,
  STRING,
  textOf,
  USES,
} from '@xml/xpath/internal/v2';
import type { FileScope } from '../compiling/scope.js';
import { expand } from '../compiling/scope.js';
import { elementWithId } from '../loading/files.js';
import type { Program } from '../loading/program.js';
import type { Host } from '../running/host.js';
import { hostOf } from '../running/host.js';
import type { Transformation } from '../running/transformation.js';
import { EXSLT_FUNCTIONS } from './exslt.js';
import { isAmong, systemFunctions } from './system.js';

const runOf = ({ focus }: Call) => focus.state as Transformation;

function documentAt(call: Call, reference: string, base: string | undefined): TreeNode {
  const root = runOf(call).document(
    reference,
    (call.scope as FileScope).location,
    base ?? call.scope.baseUri,
  );
  const id = reference.split('#')[1];
  if (!id || runOf(call).program.embedding) return root;
  return elementWithId(root, id) ?? raise('XTRE1160', `No element has the id ${quote(id)}`);
}

function textAt(call: Call, reference: string, encoding = 'UTF-8'): string {
  const { location, baseUri } = call.scope as FileScope;
  if (reference.includes('#')) raise('XTDE1170', `${quote(reference)} has a fragment`);
  const text = runOf(call).reading('XTDE1170', () => {
    const content = runOf(call).program.files.contentAt(reference, location, baseUri).read();
    if (typeof content === 'string') return content;
    return decodeBytes(
      content,
      content[0] === 60 && content[1] === 63 && encoding === 'UTF-8' ? undefined : encoding,
    ).text;
  });
  runOf(call).spend(text.length >> 4);
  return text.search(ILLEGAL_CHARACTERS) < 0
    ? text.replace(/^\uFEFF/, '')
    : raise('XTDE1190', `${reference} has a character that XML cannot hold`);
}

function succeeds(read: () => unknown): boolean {
  try {
    return read() !== undefined;
  } catch (error) {
    if (error instanceof DynamicError) return false;
    throw error;
  }
}

/** The public or system id of an unparsed entity of the context node's document. */
function entityId({ focus }: Call, name: string, part: 1 | 2): string {
  const root = rootOf(focus.node) as LightNode;
  if (root.nodeType !== DOCUMENT_NODE) raise('XTDE1370', 'The node is in no document');
  const declarations = (root.internalSubset ?? '').matchAll(
    /<!ENTITY\s+(\S+)\s+(?:SYSTEM|PUBLIC\s+("[^"]*"|'[^']*'))\s+("[^"]*"|'[^']*')\s+NDATA/g,
  );
  const id = [...declarations].find((found) => found[1] === name)?.[part + 1]?.slice(1, -1) ?? '';
  return id && part === 2 ? resolveUri(id, root.tree.baseUri ?? '') : id;
}

export function xsltFunctions(program: Program): readonly BuiltIn[] {
  const uses = USES.run;
  const fromHost = (name: string, read: (host: Host) => Item | Sequence | undefined) =>
    builtIn({
      name,
      takes: [],
      gives: 'any',
      uses: USES.local,
      call() {
        return read(hostOf(this.focus));
      },
    });
  const all: BuiltIn[] = [
    ...EXSLT_FUNCTIONS,
    ...systemFunctions((name, arity) => isAmong(all, name, arity) || program.functions.has(name, arity)),
    fromHost('current-group', ({ group }) => group),
    fromHost('current-grouping-key', ({ key }) => key),
    builtIn({
      name: 'regex-group',
      takes: [one(INTEGER)],
      gives: 'other',
      uses: USES.local,
      call(number) {
        return hostOf(this.focus).captures?.[Number(number)] ?? '';
      },
    }),
    builtIn({
      name: 'key',
      takes: [one(STRING), many(ITEM), optional(one(NODE))],
      gives: 'nodes',
      uses: uses | USES.item,
      call(name, values, top) {
        const nodes = program.keys.find(
          expand(name, this.scope.namespaces),
          values,
          top ?? this.focus.node,
          runOf(this),
        );
        return top && top.nodeType !== DOCUMENT_NODE
          ? nodes.filter((node) => node === top || isInside(node, top))
          : nodes;
      },
    }),
    builtIn({
      name: 'document',
      takes: [many(ITEM), optional(one(NODE))],
      gives: 'nodes',
      uses,
      call(references, base) {
        const open = (item: Item) => {
          const from = base ?? (isNodeItem(item) ? item : undefined);
          return documentAt(this, textOf(item), from && baseUriOf(from));
        };
        return runOf(this).arrange(references.map(open));
      },
    }),
    builtIn({
      name: 'doc',
      takes: [maybe(STRING)],
      gives: 'nodes',
      uses,
      call(reference) {
        return reference === undefined ? reference : documentAt(this, reference, undefined);
      },
    }),
    builtIn({
      name: 'doc-available',
      takes: [maybe(STRING)],
      gives: 'boolean',
      uses,
      call(reference) {
        return reference !== undefined && succeeds(() => documentAt(this, reference, undefined));
      },
    }),
    builtIn({
      name: 'unparsed-text',
      takes: [maybe(STRING), optional(one(STRING))],
      gives: 'other',
      uses,
      call(reference, encoding) {
        return reference === undefined ? reference : textAt(this, reference, encoding);
      },
    }),
    builtIn({
      name: 'unparsed-text-available',
      takes: [maybe(STRING), optional(one(STRING))],
      gives: 'boolean',
      uses,
      call(reference, encoding) {
        return reference !== undefined && succeeds(() => textAt(this, reference, encoding));
      },
    }),
    builtIn({
      name: 'unparsed-entity-uri',
      takes: [one(STRING)],
      gives: 'other',
      uses: USES.item,
      call(name) {
        return anyUri(entityId(this, name, 2));
      },
    }),
    builtIn({
      name: 'unparsed-entity-public-id',
      takes: [one(STRING)],
      gives: 'other',
      uses: USES.item,
      call(name) {
        return entityId(this, name, 1);
      },
    }),
    builtIn({
      name: 'format-number',
      takes: [maybe(NUMERIC), one(STRING), optional(maybe(STRING))],
      gives: 'other',
      call(number, picture, name) {
        const format = program.decimalFormats.get(
          name === undefined ? '' : (expand(name, this.scope.namespaces) ?? '?'),
        );
        return formatByPicture(
          number ?? Number.NaN,
          picture,
          format ?? raise('XTDE1280', `There is no decimal format ${name}`),
        );
      },
    }),
  ];
  return all;
}
