import { readFileSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { disk } from '@xml/core/internal/locator';
import { InvalidArgumentError } from 'commander';
import { COLLECTORS } from './options.js';
import { readBytes } from './read-key.js';

/** The parser of `--file URI=PATH`. A URI may hold `=` itself, so the last one counts. A path alone is its own URI. */
export function uriAndPath(
  text: string,
  earlier: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const equals = text.lastIndexOf('=');
  const path = text.slice(equals + 1);
  const uri = equals < 0 ? path.split(sep).map(encodeURIComponent).join('/') : text.slice(0, equals);
  if (path === '') throw new InvalidArgumentError('It must have the form URI=PATH.');
  if (earlier.has(uri)) throw new InvalidArgumentError(`"${uri}" has a file already.`);
  return new Map(earlier).set(uri, path);
}
COLLECTORS.add(uriAndPath);

/** Finds a signed file among those that are named, or else by a relative URI that stays in the folder, also past links. */
export function fileResolver(
  files: ReadonlyMap<string, string> = new Map(),
  dir?: string,
): (uri: string) => Uint8Array | undefined {
  const folder = dir === undefined ? undefined : disk.folderUrl(dir);
  return (uri) => {
    const path = files.get(uri);
    if (path !== undefined) return readBytes(path);
    if (!folder || /^(?:[a-z][a-z\d+.-]*:|[/\\]|$)|[?#]/i.test(uri)) return undefined;
    try {
      const url = new URL(uri, folder);
      return disk.isInside(url, folder) && statSync(url).isFile() ? readFileSync(url) : undefined;
    } catch {
      // No such file, or a URI that is no path.
      return undefined;
    }
  };
}
