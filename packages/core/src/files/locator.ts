import { getOwn, quote, XmlException } from '@xml/core/internal';
import { disk as runtimeDisk } from '#disk';
import type { SchemaOptions } from '../options.js';
import type { Disk } from './disk.js';

export const disk: Disk = runtimeDisk;

/** Where a schema file is to be looked for. */
export interface Location {
  readonly url: URL;
  /** The URL that the catalog put this file in place of. */
  readonly alias?: URL;
  /** Reached from a document's hint, and so held to `schemaDir`. */
  readonly isConfined: boolean;
}

export interface SchemaFile {
  readonly content: string | Uint8Array;
  hasChanged(): boolean;
}

const URL_WITH_SCHEME = /^[a-z][a-z0-9+.-]+:/i;

/** One key for all spellings of a URL. */
export function keyOf(url: URL): string {
  return url.href.replace(/%[2-7][0-9a-f]/gi, decodeURIComponent);
}

/** Finds schema files in memory, through the catalog or on disk, and never on the network. */
export class SchemaLocator {
  readonly #options: SchemaOptions;
  readonly #folder: URL;
  /** Making a URL of a path costs as much as checking a short message. */
  #last: { path: string; url: URL } | undefined;
  /** The names in `files`, by the keys of their URLs. */
  readonly #givenNames = new Map<string, string>();
  readonly #indexedNames = new Set<string>();
  /** The catalog's entries that end in `*`, longest first. */
  readonly #rewrites: readonly [start: string, path: string][];

  constructor(options: SchemaOptions) {
    this.#options = options;
    this.#folder = disk.folderUrl(options.schemaDir);
    this.#rewrites = Object.entries(options.catalog ?? {})
      .filter((entry) => entry.every((part) => part.endsWith('*')))
      .sort(([a], [b]) => b.length - a.length);
  }

  /** For a path or URL that the program gave. */
  fromCaller(path: string): Location {
    const listed = this.#fromCatalog(path);
    if (listed) return listed;
    if (path !== this.#last?.path) this.#last = { path, url: this.#urlOf(path) };
    return { url: this.#last.url, isConfined: false };
  }

  /** For a location that the document being validated names. */
  fromHint(reference: string, documentDir: string | undefined): Location {
    const url = documentDir === undefined ? this.#folder : disk.folderUrl(documentDir);
    return this.fromSchema(reference, { url, isConfined: true });
  }

  /** For a `schemaLocation` in the file at `base`. */
  fromSchema(reference: string, base: Location): Location {
    const url = resolveUrl(reference, base.url);
    const listed =
      this.#fromCatalog(reference) ??
      this.#fromCatalog(url.href) ??
      (base.alias && this.#fromCatalog(resolveUrl(reference, base.alias).href));
    return listed ?? { url, isConfined: base.isConfined };
  }

  /** A namespace only looks like a URL, so it must be listed whole. */
  fromNamespace(namespace: string): Location | undefined {
    return getOwn(this.#options.catalog, namespace) === undefined ? undefined : this.#fromCatalog(namespace);
  }

  #fromCatalog(key: string): Location | undefined {
    const path = getOwn(this.#options.catalog, key) ?? this.#rewritten(key);
    if (path === undefined) return undefined;
    return { url: this.#urlOf(path), alias: URL.canParse(key) ? new URL(key) : undefined, isConfined: false };
  }

  canOpen(location: Location): boolean {
    try {
      this.open(location);
      return true;
    } catch (error) {
      if (error instanceof XmlException) return false;
      throw error;
    }
  }

  nameOf({ url }: Location): string {
    return disk.nameOf(url);
  }

  open({ url, isConfined }: Location): SchemaFile {
    const files = this.#options.files ?? {};
    const name = this.#givenName(keyOf(url), files);
    if (name !== undefined) {
      const content = files[name];
      return { content, hasChanged: () => files[name] !== content };
    }
    if (url.protocol !== 'file:' || url.host !== this.#folder.host) {
      throw new XmlException(
        'SCHEMA_NOT_FOUND',
        `The schema ${url.href} is not fetched from the network. Map it to a local file in the "catalog" option.`,
      );
    }
    if (isConfined && !disk.isInside(url, this.#folder)) {
      throw new XmlException(
        'SCHEMA_FORBIDDEN',
        `The document's schema hint leads to ${disk.nameOf(url)}, which is outside "schemaDir". Pass the schema's path, or list it in "catalog".`,
      );
    }
    const file = disk.read(url);
    if (file) return file;
    const wanted = keyOf(url).toLowerCase();
    const twin =
      [...this.#givenNames].find(([key]) => key.toLowerCase() === wanted)?.[1] ?? disk.inOtherCase(url);
    const advice = twin ? ` Did you mean ${twin}? Only the letter case differs.` : '';
    throw new XmlException('SCHEMA_NOT_FOUND', `The schema file ${disk.nameOf(url)} was not found.${advice}`);
  }

  /** The caller may add to `files` at any time, so a miss looks for new names. */
  #givenName(key: string, files: object): string | undefined {
    if (!this.#givenNames.has(key)) {
      for (const name of Object.keys(files).filter((each) => !this.#indexedNames.has(each))) {
        const own = keyOf(this.#urlOf(name));
        this.#indexedNames.add(name);
        if (!this.#givenNames.has(own)) this.#givenNames.set(own, name);
      }
    }
    const name = this.#givenNames.get(key);
    return name !== undefined && Object.hasOwn(files, name) ? name : undefined;
  }

  /** Through the longest `start*` in the catalog. The rest must not lead out of the folder that it maps to. */
  #rewritten(key: string): string | undefined {
    const entry = this.#rewrites.find(([start]) => key.startsWith(start.slice(0, -1)));
    if (!entry) return undefined;
    const start = this.#urlOf(`${entry[1].slice(0, -1)}_`).href.slice(0, -1);
    const whole = start + key.slice(entry[0].length - 1);
    return URL.canParse(whole) && new URL(whole).href.startsWith(start) ? whole : undefined;
  }

  #urlOf(path: string): URL {
    return URL_WITH_SCHEME.test(path) ? resolveUrl(path, this.#folder) : disk.fileUrl(path, this.#folder);
  }
}

function resolveUrl(reference: string, base: URL): URL {
  // Schemas written on Windows have drive letters; the URL parser deals with their backslashes.
  const text = reference.replace(/^[a-z]:[\\/]/i, 'file:///$&');
  if (URL.canParse(text, base.href)) return new URL(text, base);
  throw new XmlException(
    'SCHEMA_NOT_FOUND',
    `The schema location ${quote(reference)} is not a path or a URL.`,
  );
}
