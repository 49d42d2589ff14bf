import { createIssue, summarize } from '@xml/core/internal/errors';
import type { CompiledSchema, XsdEngine } from './engine.js';
import { plainSchemaMessage } from './messages.js';
import type { SchemaSet } from './schema-set.js';

const MAX_COMPILED = 32;

// All validators share one bounded cache, so nothing waits on a finalizer or on the user to be freed.
const caches = new WeakMap<XsdEngine, Map<string, CompiledSchema>>();

export function compiledSchema(set: SchemaSet, engine: XsdEngine): CompiledSchema {
  const cache = caches.get(engine) ?? new Map<string, CompiledSchema>();
  caches.set(engine, cache);
  const schema = cache.get(set.key) ?? compile(set, engine);
  // A Map keeps its order, so the first entry is the one unused for longest.
  cache.delete(set.key);
  cache.set(set.key, schema);
  if (cache.size > MAX_COMPILED) {
    const [[key, oldest]] = cache;
    cache.delete(key);
    oldest.dispose();
  }
  return schema;
}

function compile(set: SchemaSet, engine: XsdEngine): CompiledSchema {
  const result = engine.compile(set.texts);
  if (!Array.isArray(result)) return result;
  const issues = result.map(({ message, line, file = 0 }) =>
    createIssue({
      code: 'SCHEMA_INVALID',
      message: plainSchemaMessage(message, set),
      file: set.fileNames[file],
      line: line || undefined,
    }),
  );
  throw summarize('SCHEMA_INVALID', `The schema ${set.mainName} is broken`, issues);
}
