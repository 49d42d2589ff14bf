import { describeValue, getOwn, XmlException } from '@xml/core/internal';
import type { XmlEntry } from '@xml/encoder';
import { entriesOf } from '@xml/encoder/internal';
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
export function translateKey(key: string, value: unknown, rules: KeyRules): XmlEntry[] {
  const special = getOwn(SPECIAL_KEYS, key) ?? (key.startsWith('@') ? key : undefined);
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

function element(name: string, value: unknown, { replacesSpaces }: KeyRules): XmlEntry {
  const content = numberedEntries(value)?.map(([, item]) => item) ?? value;
  const emptied = (item: unknown) => (isEmptyList(item) ? '' : item);
  return [
    replacesSpaces ? name.replaceAll(' ', '_') : name,
    emptied(Array.isArray(content) ? content.flatMap(emptied) : content),
  ];
}
