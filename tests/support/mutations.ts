import fc from 'fast-check';

const ATTRIBUTE = / (?!xmlns)[\w:]+="[^"]*"/g;
const LEAF = /<([\w:]+)(?: [^<>]*)?(?:\/>|>[^<]*<\/\1>)/g;
const TEXT = /(?<=[^/]>)[^<>\s][^<>]*(?=<\/)/g;
const VALUES = [
  '',
  ' ',
  '0',
  '-1',
  '1.5',
  '1e',
  'true',
  'x y',
  '!!!!',
  '2026-02-30',
  '2026-01-02',
  '99999999999',
  'é'.repeat(300),
  'unbounded',
  '#all',
  'xs:int',
  '(',
];

/** What each kind of change looks for, and what it puts there, given another such place and a value. */
const CHANGES = [
  [LEAF, () => ''],
  [LEAF, (found) => found + found],
  [LEAF, (found, other) => other + found],
  [LEAF, (found) => `<stray/>${found}`],
  [LEAF, (found) => `text${found}`],
  [ATTRIBUTE, () => ''],
  [ATTRIBUTE, (found, other) => `${found.split('=')[0]}${other.slice(other.indexOf('='))}`],
  [ATTRIBUTE, (found, _, value) => `${found.split('=')[0]}="${value}"`],
  [TEXT, (_, other) => other],
  [TEXT, (_, __, value) => value],
  [TEXT, (found) => ` ${found}\n`],
];

/** Copies of the XML with one change each to its elements, attributes or values. They are the same on every run. */
export function mutationsOf(xml, count, seed) {
  const places = new Map([LEAF, ATTRIBUTE, TEXT].map((pattern) => [pattern, [...xml.matchAll(pattern)]]));
  const draws = fc.sample(
    fc.noBias(fc.tuple(fc.constantFrom(...CHANGES), fc.nat(), fc.nat(), fc.constantFrom(...VALUES))),
    { seed, numRuns: count },
  );
  return draws.flatMap(([[pattern, change], first, second, value]) => {
    const all = places.get(pattern);
    if (all.length === 0) return [];
    const { 0: found, index } = all[first % all.length];
    const put = change(found, all[second % all.length][0], value);
    return {
      xml: xml.slice(0, index) + put + xml.slice(index + found.length),
      change: `${found} became ${put}`,
    };
  });
}
