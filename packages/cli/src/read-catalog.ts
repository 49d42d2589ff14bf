import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { XmlException } from '@xml/core';
import { decodeBytes } from '@xml/core/internal/charsets';
import { IGNORE_EVENTS } from '@xml/core/internal/events';
import { withFile } from '@xml/core/internal/files';
import { aString, DEFAULT_LIMITS, recordOf } from '@xml/core/internal/options';
import { readSource } from '@xml/core/internal/source';
import { localNameOf } from '@xml/core/internal/syntax';
import { readJson } from './read-json.js';

type Entry = [url: string, path: string];

/** The attributes that hold each kind of entry's URL and target, and what marks the two as starts. */
const OASIS_ENTRIES = new Map([
  ['uri', ['name', 'uri', '']],
  ['system', ['systemId', 'uri', '']],
  ['rewriteURI', ['uriStartString', 'rewritePrefix', '*']],
  ['rewriteSystem', ['systemIdStartString', 'rewritePrefix', '*']],
]);

/** A later `--catalog` overrides an earlier one. */
export function readCatalogs(args: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(args.flatMap(readCatalog));
}

/** One `--catalog`: `url=path`, a JSON file of such pairs, or an OASIS XML catalog. */
function readCatalog(argument: string): Entry[] {
  const equals = argument.lastIndexOf('=');
  if (equals > 0 && !existsSync(argument))
    return [[argument.slice(0, equals), resolve(argument.slice(equals + 1))]];
  return withFile(argument, (bytes) => {
    const { text } = decodeBytes(bytes);
    return /^\s*</.test(text) ? oasisEntries(text, argument) : jsonEntries(text, argument);
  });
}

function jsonEntries(text: string, file: string): Entry[] {
  const pairs = readJson(text, DEFAULT_LIMITS.maxDepth);
  if (!recordOf(aString).accepts(pairs))
    throw new XmlException('INVALID_SOURCE', 'A JSON catalog must be one object that maps URLs to paths.');
  return Object.entries(pairs as Record<string, string>).map(([url, path]) => [
    url,
    resolve(dirname(file), path),
  ]);
}

function oasisEntries(text: string, file: string): Entry[] {
  const entries: Entry[] = [];
  const bases = [pathToFileURL(file)];
  readSource(text, {
    ...IGNORE_EVENTS,
    startElement(name, attributes = {}) {
      bases.unshift(new URL(attributes['xml:base'] ?? '', bases[0]));
      const kind = localNameOf(name);
      // `public` entries are for DTDs, which are never read.
      if (['catalog', 'group', 'public'].includes(kind)) return;
      const [urlKey = '', targetKey = '', mark = ''] = OASIS_ENTRIES.get(kind) ?? [];
      const url = attributes[urlKey];
      const target = new URL(attributes[targetKey] ?? '', bases[0]);
      if (!url || !attributes[targetKey] || target.protocol !== 'file:')
        throw new XmlException(
          'INVALID_SOURCE',
          `<${name}> cannot be used: only <uri>, <system>, <rewriteURI> and <rewriteSystem> entries for local files are read.`,
        );
      entries.push([url + mark, fileURLToPath(target) + mark]);
    },
    endElement: () => void bases.shift(),
  });
  // Of two entries for one URL, the first counts (XML Catalogs §7.1.2).
  return entries.reverse();
}
