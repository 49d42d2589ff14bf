// XSD 1.1 Structures §4.2.2, which asks processors of 1.0 to follow it too.

import type { Attributes } from '@xml/core/internal/events';
import { localNameOf, prefixOf, splitOnBlanks } from '@xml/core/internal/syntax';
import type { Prefixes } from '@xml/datatypes';
import { BUILT_IN_TYPES, XSD_NAMESPACE } from '@xml/datatypes';
import { FACET_KINDS } from './grammar.js';

const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';
const VERSION = 1.0;

/** Whether its `vc:` attributes say that the element is not for a processor of XSD 1.0. */
export function isForOtherVersion(attributes: Attributes, prefixes: Prefixes): boolean {
  for (const name in attributes) {
    if (!name.includes(':') || prefixes.resolve(prefixOf(name)) !== VERSIONING_NAMESPACE) continue;
    if (excludes(localNameOf(name), attributes[name], prefixes)) return true;
  }
  return false;
}

function excludes(condition: string, value: string, prefixes: Prefixes): boolean {
  if (condition === 'minVersion') return VERSION < Number.parseFloat(value);
  if (condition === 'maxVersion') return VERSION >= Number.parseFloat(value);
  const [, kind, availability] = /^(type|facet)(Available|Unavailable)$/.exec(condition) ?? [];
  if (!kind) return false;
  const known = kind === 'type' ? ['anyType', ...BUILT_IN_TYPES.keys()] : FACET_KINDS;
  const hasAll = splitOnBlanks(value).every(
    (name) => prefixes.resolve(prefixOf(name)) === XSD_NAMESPACE && known.includes(localNameOf(name)),
  );
  return hasAll === (availability === 'Unavailable');
}
