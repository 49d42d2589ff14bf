import { decodeBytes } from '@xml/core/internal/charsets';
import { normalizeLineEnds } from '@xml/core/internal/reader';

/** Texts by file name. A browser does not tell the folders that files come from, so they lie side by side. */
export type FileSet = Readonly<Record<string, string>>;

const ROOT_TAGS = {
  schema: /<(?:[\w.-]+:)?schema\b/,
  rules: /<(?:[\w.-]+:)?schema\b/,
  stylesheet: /<(?:[\w.-]+:)?(?:stylesheet|transform)\b/,
  wsdl: /<(?:[\w.-]+:)?definitions\b/,
};

/** Only on these elements: in a stylesheet, any other `href` is a link in its output. */
const REFERENCE =
  /(<(?:[\w.-]+:)?(?:import|include|redefine|extends)\b[^<>]*?\b(?:schemaLocation|location|href))(\s*=\s*["'])(?:[^"']*[/\\])?([^"'/\\]+)(?=["'])/g;

export async function textOf(file: File): Promise<string> {
  const { text } = decodeBytes(new Uint8Array(await file.arrayBuffer()));
  return normalizeLineEnds(text.replace(/^\uFEFF/, ''));
}

/** Points each import and include at the file of that name in the set. `tops` are those that none of them names. */
export function linked(set: FileSet, kind: keyof typeof ROOT_TAGS): { files: FileSet; tops: string[] } {
  const named = new Set<string>();
  const link = (whole: string, attribute: string, equals: string, name: string) => {
    named.add(name);
    return Object.hasOwn(set, name) ? attribute + equals + name : whole;
  };
  const files = Object.fromEntries(
    Object.entries(set).map(([name, text]) => [name, text.replace(REFERENCE, link)]),
  );
  const tops = Object.keys(set).filter((name) => !named.has(name) && ROOT_TAGS[kind].test(set[name]));
  return { files, tops: tops.length > 0 ? tops : Object.keys(set).slice(0, 1) };
}

/** Loading UBL takes too long to do it at each key. */
export function cachedBySet<T>(load: (set: FileSet) => T): (set: FileSet) => T {
  const loaded = new WeakMap<FileSet, T>();
  return (set) => {
    if (!loaded.has(set)) loaded.set(set, load(set));
    return loaded.get(set) as T;
  };
}
