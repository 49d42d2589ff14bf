// A query reads no files: these find only the documents that it was given. Rules and stylesheets have their own.

import { quote } from '@xml/core/internal/errors';
import { isUri } from '@xml/datatypes';
import { USES } from '../context.js';
import type { QueryTrees } from '../query-trees.js';
import { raise } from '../values/items.js';
import { type BuiltIn, builtIn, type Call, maybe, optional, STRING } from './definition.js';
import { resolveUri } from './uris.js';

const isReference = (text: string) => isUri(text) && !text.startsWith(':');

function documentsAt({ focus, scope }: Call, reference: string, badUriCode = 'FODC0005') {
  if (!isReference(reference)) raise(badUriCode, `${quote(reference)} is no URI`);
  const trees = scope.isQuery ? (focus.host as QueryTrees | undefined) : undefined;
  return trees?.documentsAt(reference) ?? trees?.documentsAt(resolveUri(reference, scope.baseUri ?? ''));
}

const missing = (uri: string) => raise('FODC0002', `The option "documents" has nothing at ${quote(uri)}`);

export const DOCUMENT_FUNCTIONS: readonly BuiltIn[] = [
  builtIn({
    name: 'doc',
    takes: [maybe(STRING)],
    gives: 'nodes',
    uses: USES.run,
    call(uri) {
      return uri === undefined ? uri : (documentsAt(this, uri)?.[0] ?? missing(uri));
    },
  }),
  builtIn({
    name: 'doc-available',
    takes: [maybe(STRING)],
    gives: 'boolean',
    uses: USES.run,
    call(uri) {
      return uri !== undefined && isReference(uri) && documentsAt(this, uri)?.length === 1;
    },
  }),
  builtIn({
    name: 'collection',
    takes: [optional(maybe(STRING))],
    gives: 'any',
    uses: USES.run,
    call(uri = '') {
      return documentsAt(this, uri, 'FODC0004') ?? missing(uri);
    },
  }),
];
