import { aPath, FILE_RULES, pathOf } from '@xml/core/internal/locator';
import type { Rules } from '@xml/core/internal/options';
import { aString, rule } from '@xml/core/internal/options';

/** Where schema files are found. */
export interface SchemaOptions {
  /** Local paths (or keys of `files`) for URLs and namespaces. A `*` at the end of both stands for any rest. */
  catalog?: Readonly<Record<string, string>>;
  /** Schemas in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /**
   * Where relative paths start, and all that a document's own hint may reach.
   * @defaultValue the working directory
   */
  schemaDir?: string;
}

/** A path or a file URL, as a string or a `URL`. */
export type SchemaPath = string | { readonly href: string };

export const SCHEMA_RULES: Rules<SchemaOptions> = {
  ...FILE_RULES,
  schemaDir: aString,
};

const isPath = aPath.accepts;

export const somePaths = rule(
  'a path, a file URL, or a list of those',
  (value) => isPath(value) || (Array.isArray(value) && value.length > 0 && value.every(isPath)),
);

export function pathsOf(paths: SchemaPath | readonly SchemaPath[]): string[] {
  return [paths].flat().map(pathOf);
}
