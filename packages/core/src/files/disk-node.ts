import { isAscii } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Disk } from './disk.js';
import { fileError } from './file-error.js';

/** File times are coarse, so a file read this soon after a change could change again and keep its time. */
const UNSETTLED_MS = 2000;

export const disk: Disk = {
  folderUrl: (path = '') => pathToFileURL(join(resolve(path), sep)),

  fileUrl: (path, folder) => pathToFileURL(resolve(fileURLToPath(folder), path)),

  nameOf: (url) => pathOf(url) ?? url.href,

  read(url) {
    const path = pathOf(url);
    let checkedAt = Date.now();
    const stats = path === undefined ? undefined : statOf(path);
    if (path === undefined || !stats?.isFile()) return undefined;
    const bytes = readBytes(path);
    const hasChanged = () => {
      const now = Date.now();
      if (stampOf(statOf(path)) !== stampOf(stats)) return true;
      if (checkedAt - stats.ctimeMs > UNSETTLED_MS) return false;
      if (!readBytes(path).equals(bytes)) return true;
      checkedAt = now;
      return false;
    };
    // Most schemas are ASCII, which this decodes ten times as quickly. UTF-16 has zero bytes.
    return {
      content: isAscii(bytes) && !bytes.subarray(0, 4).includes(0) ? bytes.toString('latin1') : bytes,
      hasChanged,
    };
  },

  inOtherCase(url) {
    const path = pathOf(url);
    const found = path && inAnyCase(path);
    return found === path ? undefined : found;
  },

  isInside(url, folder) {
    const [file, parent] = [pathOf(url), fileURLToPath(folder)];
    // By name first, so that the answer tells nothing of what exists outside.
    if (file === undefined || !contains(parent, file)) return false;
    return !statOf(file) || contains(realpathSync(parent), realpathSync(file));
  },
};

function inAnyCase(path: string): string | undefined {
  if (statOf(path)) return path;
  const folder = dirname(path) === path ? undefined : inAnyCase(dirname(path));
  try {
    const wanted = basename(path).toLowerCase();
    const name = folder && readdirSync(folder).find((each) => each.toLowerCase() === wanted);
    return name && join(folder as string, name);
  } catch {
    return undefined;
  }
}

function contains(folder: string, file: string): boolean {
  const way = relative(folder, file);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

function pathOf(url: URL): string | undefined {
  try {
    return fileURLToPath(url);
  } catch {
    return undefined;
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function stampOf(stats: Stats | undefined): string {
  return [stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs].join();
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw fileError('read', path, cause);
  }
}
