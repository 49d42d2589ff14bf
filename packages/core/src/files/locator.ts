import { disk as runtimeDisk } from '#disk';
import { quote, XmlException } from '../errors/exception.js';
import type { Rules } from '../options/rules.js';
import { aString, either, recordOf, rule } from '../options/rules.js';
import { getOwn, isBytes } from '../runtime/objects.js';
import type { Disk } from './disk.js';

export const disk: Disk = runtimeDisk;

export interface FileOptions {
  /** Local paths (or keys of `files`) for URLs. A `*` at the end of both stands for any rest. */
  catalog?: Readonly<Record<string, string>>;
  /** Files in memory, by path or URL. They are looked at before the disk. */
  files?: Readonly<Record<string, string | Uint8Array>>;
}

export const FILE_RULES: Rules<FileOptions> = {
  catalog: recordOf(aString),
  files: recordOf(either(aString, rule('a Uint8Array', isBytes))),
};

export const aPath = rule(
  'a path or a file URL',
  (value) => typeof (Object(value).href ?? value) === 'string',
);

export const pathOf = (path: string | { readonly href: string }): string =>
  typeof path === 'string' ? path : path.href;

/** What differs between the kinds of file. */
interface LocatorSettings {
  /** Where relative paths start. Default: the working directory. */
  readonly start?: string;
  /** What errors call a file. */
  readonly noun: string;
  explainForbidden(name: string): string;
}

/** Where a file is to be looked for. */
export interface Location {
  readonly url: URL;
  /** The URL that the catalog put this file in place of. */
  readonly alias?: URL;
  /** Named by a file that is not trusted, and so held to one folder. */
  readonly isConfined: boolean;
}

export interface LocatedFile {
  readonly content: string | Uint8Array;
  hasChanged(): boolean;
}

const URL_WITH_SCHEME = /^[a-z][a-z0-9+.-]+:/i;

/** For a URL, or a path from the working directory. */
export function urlOf(path: string): URL {
  return URL_WITH_SCHEME.test(path) && URL.canParse(path)
    ? new URL(path)
    : disk.fileUrl(path, disk.folderUrl(undefined));
}

/** One key for all ways to write a URL. */
export function keyOf(url: URL): string {
  return url.href.replace(/%[2-7][0-9a-f]/gi, decodeURIComponent);
}

/** Finds files in memory, through the catalog or on disk, and never on the network. */
export class FileLocator {
  readonly #options: FileOptions;
  readonly #settings: LocatorSettings;
  readonly #folder: URL;
  /** All that a confined location may reach on disk. */
  #boundary: URL;
  /** Making a URL of a path costs as much as checking a short message. */
  #last: { path: string; url: URL } | undefined;
  /** The names in `files`, by the keys of their URLs. */
  readonly #givenNames = new Map<string, string>();
  readonly #indexedNames = new Set<string>();
  /** The catalog's entries that end in `*`, longest first. */
  readonly #rewrites: readonly [start: string, path: string][];

  constructor(options: FileOptions, settings: LocatorSettings) {
    this.#settings = settings;
    this.#options = options;
    this.#folder = disk.folderUrl(settings.start);
    this.#boundary = this.#folder;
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

  /** Holds confined locations to `dir`, or else to the folder of this file. */
  confineTo(dir: string | undefined, { url }: Location): void {
    if (dir !== undefined) this.#boundary = disk.folderUrl(dir);
    else this.#boundary = URL.canParse('.', url.href) ? new URL('.', url) : url;
  }

  /** For a reference in the file at `base`. */
  fromFile(reference: string, base: Location): Location {
    const url = this.#resolve(reference, base.url);
    const listed =
      this.#fromCatalog(reference) ??
      this.#fromCatalog(url.href) ??
      (base.alias && this.#fromCatalog(this.#resolve(reference, base.alias).href));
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

  open({ url, isConfined }: Location): LocatedFile {
    const { noun, explainForbidden } = this.#settings;
    const files = this.#options.files ?? {};
    const name = this.#givenName(keyOf(url), files);
    if (name !== undefined) {
      const content = files[name];
      return { content, hasChanged: () => files[name] !== content };
    }
    if (url.protocol !== 'file:' || url.host !== this.#folder.host) {
      throw new XmlException(
        'SCHEMA_NOT_FOUND',
        `The ${noun} ${url.href} is not fetched from the network. Map it to a local file in the "catalog" option.`,
      );
    }
    if (isConfined && (this.#boundary.protocol !== 'file:' || !disk.isInside(url, this.#boundary)))
      throw new XmlException('SCHEMA_FORBIDDEN', explainForbidden(disk.nameOf(url)));
    const file = disk.read(url);
    if (file) return file;
    const wanted = keyOf(url).toLowerCase();
    const twin =
      [...this.#givenNames].find(([key]) => key.toLowerCase() === wanted)?.[1] ?? disk.inOtherCase(url);
    const advice = twin ? ` Did you mean ${twin}? Only the letter case differs.` : '';
    throw new XmlException(
      'SCHEMA_NOT_FOUND',
      `The ${noun} file ${disk.nameOf(url)} was not found.${advice}`,
    );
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
    return URL_WITH_SCHEME.test(path) ? this.#resolve(path, this.#folder) : disk.fileUrl(path, this.#folder);
  }

  #resolve(reference: string, base: URL): URL {
    // Files written on Windows have drive letters; the URL parser deals with their backslashes.
    const text = reference.replace(/^[a-z]:[\\/]/i, 'file:///$&');
    if (URL.canParse(text, base.href)) return new URL(text, base);
    throw new XmlException(
      'SCHEMA_NOT_FOUND',
      `The ${this.#settings.noun} location ${quote(reference)} is not a path or a URL.`,
    );
  }
}
