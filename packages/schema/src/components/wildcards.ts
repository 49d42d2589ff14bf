// Structures §3.10.

import { splitOnBlanks } from '@xml/core/internal/syntax';
import type { SchemaNode } from '../documents/schema-node.js';
import type { Wildcard } from './model.js';
import type { Names } from './names.js';

export function readWildcard(node: SchemaNode, names: Names): Wildcard {
  const { targetNamespace } = node.document;
  const words = splitOnBlanks(node.get('namespace') ?? '##any');
  const isNegated = words[0] === '##any' || words[0] === '##other';
  const meanings = new Map([
    ['##any', []],
    ['##other', [targetNamespace, '']],
    ['##targetNamespace', [targetNamespace]],
    ['##local', ['']],
  ]);
  const namespaces = new Set(words.flatMap((word) => meanings.get(word) ?? word));
  for (const uri of namespaces) names.addNamespace(uri);
  const process = (node.get('processContents') ?? 'strict') as Wildcard['process'];
  return { kind: 'wildcard', isNegated, namespaces, process };
}

/** cvc-wildcard-namespace. */
export function allowsNamespace({ isNegated, namespaces }: Wildcard, uri: string): boolean {
  return namespaces.has(uri) !== isNegated;
}

/** cos-aw-union. The first says how contents are processed. */
export function unionOf(a: Wildcard, b: Wildcard): Wildcard {
  return combine(
    a,
    b,
    a.isNegated || b.isNegated,
    (uri) => allowsNamespace(a, uri) || allowsNamespace(b, uri),
  );
}

/** cos-aw-intersect. The first says how contents are processed. */
export function intersectionOf(a: Wildcard, b: Wildcard): Wildcard {
  return combine(
    a,
    b,
    a.isNegated && b.isNegated,
    (uri) => allowsNamespace(a, uri) && allowsNamespace(b, uri),
  );
}

function combine(a: Wildcard, b: Wildcard, isNegated: boolean, allows: (uri: string) => boolean): Wildcard {
  const listed = [...a.namespaces, ...b.namespaces].filter((uri) => allows(uri) !== isNegated);
  return { ...a, isNegated, namespaces: new Set(listed) };
}
