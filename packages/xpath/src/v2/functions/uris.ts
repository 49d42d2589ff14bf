import type { TreeNode } from '@xml/core/internal/dom';
import {
  attributesOf,
  contentOf,
  DOCUMENT_NODE,
  ELEMENT_NODE,
  NAMESPACE_NODE,
  selfAndAncestors,
} from '@xml/core/internal/dom';
import { quote } from '@xml/core/internal/errors';
import { isUri } from '@xml/datatypes';
import type { LightNode } from '@xml/tree';
import { parentOf } from '@xml/tree';
import type { Atom } from '../values/items.js';
import { raise, Typed } from '../values/items.js';
import type { BuiltIn, Call } from './definition.js';
import { builtIn, maybe, NODE, one, optional, orContext, STRING, TEXT } from './definition.js';

/** RFC 3986 appendix B: scheme, authority, path, query and fragment. */
const URI_PARTS = /^([^:/?#]+:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s;

export const anyUri = (text: string | undefined): Atom | undefined =>
  text === undefined ? text : new Typed('anyURI', text);

export function percentEncoded(text: string, pattern: RegExp): string {
  const encode = (byte: number) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(pattern, (character) =>
    Array.from(new TextEncoder().encode(character), encode).join(''),
  );
}

/** RFC 3986 §5.2. Unlike `URL`, it leaves case and escapes as they are. */
export function resolveUri(reference: string, base: string): string {
  const [, scheme, authority, path, query, fragment = ''] = URI_PARTS.exec(reference) as string[];
  const [, baseScheme = '', baseAuthority = '', basePath, baseQuery = ''] = URI_PARTS.exec(base) as string[];
  if (scheme) return reference;
  if (authority) return baseScheme + authority + withoutDots(path) + (query ?? '') + fragment;
  if (path === '') return baseScheme + baseAuthority + basePath + (query ?? baseQuery) + fragment;
  const folder = basePath.slice(0, basePath.lastIndexOf('/') + 1) || (baseAuthority && '/');
  return (
    baseScheme +
    baseAuthority +
    withoutDots(path.startsWith('/') ? path : folder + path) +
    (query ?? '') +
    fragment
  );
}

function withoutDots(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/');
  for (const segment of segments) {
    if (segment === '..' && kept.length > 1) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
  }
  return kept.join('/') + (/^\.\.?$/.test(segments[segments.length - 1]) ? '/' : '');
}

/** XML Base §4.2. */
export function baseUriOf(node: TreeNode): string | undefined {
  const element = node.nodeType === ELEMENT_NODE ? node : parentOf(node);
  const isContainer = node.nodeType === ELEMENT_NODE || node.nodeType === DOCUMENT_NODE;
  if (node.nodeType === NAMESPACE_NODE || (!isContainer && !element)) return undefined;
  return selfAndAncestors(element)
    .flatMap((each) => attributesOf(each).filter(({ nodeName }) => nodeName === 'xml:base'))
    .map(contentOf)
    .reduceRight(
      (base: string | undefined, reference) => resolveUri(reference, base ?? ''),
      (node as LightNode).tree.baseUri,
    );
}

function resolved(this: Call, reference: string | undefined, given: string | undefined): Atom | undefined {
  if (reference === undefined) return undefined;
  if (!isUri(reference)) raise('FORG0002', `${quote(reference)} is no URI`);
  if (/^[^:/?#]+:/.test(reference)) return anyUri(reference);
  const base = given ?? this.scope.baseUri ?? raise('FONS0005', 'There is no base URI');
  if (!isUri(base) || !/^[^:/?#]+:\/[^#]*$/.test(base))
    raise('FORG0002', `${quote(base)} is no absolute URI`);
  return anyUri(resolveUri(reference, base));
}

const encoder = (name: string, pattern: RegExp) =>
  builtIn({ name, takes: [TEXT], gives: 'other', call: (text) => percentEncoded(text, pattern) });

export const URI_FUNCTIONS: readonly BuiltIn[] = [
  encoder('encode-for-uri', /[^\w.~-]/gu),
  encoder('iri-to-uri', /[^!-~]|[<>"{}|\\^`]/gu),
  encoder('escape-html-uri', /[^ -~]/gu),
  builtIn({
    name: 'resolve-uri',
    takes: [maybe(STRING), optional(one(STRING))],
    gives: 'other',
    call: resolved,
  }),
  builtIn({
    name: 'static-base-uri',
    takes: [],
    gives: 'other',
    call() {
      return anyUri(this.scope.baseUri);
    },
  }),
  builtIn({
    name: 'base-uri',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    call: (node) => node && anyUri(baseUriOf(node)),
  }),
  builtIn({
    name: 'document-uri',
    takes: [orContext(maybe(NODE))],
    gives: 'other',
    call: (node) =>
      node?.nodeType === DOCUMENT_NODE ? anyUri((node as LightNode).tree.documentUri) : undefined,
  }),
];
