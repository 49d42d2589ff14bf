import { BUILT_IN_TYPES } from '@xml/datatypes';
import { UNTYPED } from './items.js';

const ANY = 'anyAtomicType';

/** The base of each atomic type: those of XSD, and those that XPath adds. */
const BASES = new Map<string, string>([
  [UNTYPED, ANY],

  ['dayTimeDuration', 'duration'],
  ['yearMonthDuration', 'duration'],
]);
for (const [name, { base, item }] of BUILT_IN_TYPES)
  if (base && !item) BASES.set(name, base.base ? base.builtIn : ANY);

export function isAtomicType(name: string): boolean {
  return name === ANY || BASES.has(name);
}

export function isSubtype(type: string | undefined, of: string): boolean {
  return type !== undefined && (type === of || isSubtype(BASES.get(type), of));
}
