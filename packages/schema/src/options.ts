import { aString, either, isBytes, type Rules, recordOf, rule } from '@xml/core/internal';

/** Where schema files are found. */
export interface SchemaOptions {
  /** Local paths (or keys of `files`) for URLs and namespaces. A `*` at the end of both stands for any rest. */
  catalog?: Readonly<Record<string, string>>;
  /** Schemas in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Where relative paths start, and all that a document's own hint may reach. Default: the working directory. */
  schemaDir?: string;
}

/** A path or a file URL, as a string or a `URL`. */
export type SchemaPath = string | { readonly href: string };

export const SCHEMA_RULES: Rules<SchemaOptions> = {
  catalog: recordOf(aString),
  files: recordOf(either(aString, rule('a Uint8Array', isBytes))),
  schemaDir: aString,
};

const isPath = (value: unknown) => typeof value === 'string' || typeof Object(value).href === 'string';

export const somePaths = rule(
  'a path, a file URL, or a list of those',
  (value) => isPath(value) || (Array.isArray(value) && value.length > 0 && value.every(isPath)),
);

export function pathsOf(paths: SchemaPath | readonly SchemaPath[]): string[] {
  return [paths].flat().map((path) => (typeof path === 'string' ? path : path.href));
}
