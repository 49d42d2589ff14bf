import { XmlException } from '@xml/core';
import { describeValue } from '@xml/core/internal/errors';
import { getOwn } from '@xml/core/internal/runtime';
import type { XmlEntry } from '@xml/encoder';
import { entriesOf, isList } from '@xml/encoder/internal';
import { isEmptyList, numberedEntries } from './php-arrays.js';

/** Lets the root have attributes from its own argument beside those in the data. */
export const ROOT_ATTRIBUTES = '@rootAttributes';

const SPECIAL_KEYS: Readonly<Record<string, string>> = {
  _attributes: '@attributes',
  [ROOT_ATTRIBUTES]: '@attributes',
  _value: '@value',
  _cdata: '@cdata',
  _comment: '@comment',
  _mixed: '@xml',
  '@mixed': '@xml',
};

export interface KeyRules {
  replacesSpaces: boolean;
  numericPrefix: string;
}

/** Turns one of ArrayToXml's keys into the encoder's. */
export function translateKey(key: string, given: unknown, rules: KeyRules): XmlEntry[] {
  const value = called(given);
  if (key === '_comment' || (key.startsWith('_comment') && (typeof value !== 'object' || value === null)))
    return [['@comment', [value].flat().filter((text) => text !== '')]];
  const special = getOwn(SPECIAL_KEYS, key) ?? (key.startsWith('@') ? key : undefined);
  if (special === '@attributes' && typeof value === 'object' && value !== null && !isList(value))
    return [
      [special, new Map(entriesOf(value).map(([name, each]) => [name, each === null ? '' : called(each)]))],
    ];
  if (special) return isEmptyList(value) ? [] : [[special, value]];
  if (key === '__numeric') {
    if (typeof value !== 'object' || value === null)
      throw new XmlException(
        'INVALID_VALUE',
        `"__numeric" must hold numbered items, not ${describeValue(value)}.`,
      );
    return entriesOf(value).map(([number, item]) => element(rules.numericPrefix + number, item, rules));
  }
  const name = key.startsWith('__custom:') ? key.split(/(?<!\\):/)[1].replaceAll('\\:', ':') : key;
  return [element(name, value, rules)];
}

function called(value: unknown): unknown {
  return typeof value === 'function' ? value() : value;
}

function element(name: string, given: unknown, { replacesSpaces }: KeyRules): XmlEntry {
  const value = called(given);
  const content = numberedEntries(value)?.map(([, item]) => item) ?? value;
  const emptied = (item: unknown) => (isEmptyList(item) ? '' : item);
  return [
    replacesSpaces ? name.replaceAll(' ', '_') : name,
    emptied(Array.isArray(content) ? content.map(called).flatMap(emptied) : content),
  ];
}
