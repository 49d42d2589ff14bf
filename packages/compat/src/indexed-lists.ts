import { isPlainObject, setOwn } from '@xml/core/internal/runtime';
import { mergeAttributes } from '@xml/decoder/internal';

type Fields = Record<string, unknown>;

/** The decoder is to group attributes under this key, which no name and no setting gives. */
export const ATTRIBUTES = '\0attributes';

export interface ListStyle {
  /** `undefined` merges attributes. */
  readonly attributesKey: string | undefined;
  readonly empty: '' | null;
  isItem(key: string, parent: string): boolean;
}

/** Makes a reviver that turns a list whose items have `index` attributes into an object with those keys. */
export function indexedLists({
  attributesKey,
  empty,
  isItem,
}: ListStyle): (value: unknown, name: string) => unknown {
  /** For the value of an element that has an index: that index, and the value without it. */
  const indexed = new WeakMap<object, { index: string; value: unknown }>();

  const arranged = (attributes: Fields | undefined, content: Fields): Fields => {
    if (!attributes || Object.keys(attributes).length === 0) return content;
    return attributesKey === undefined
      ? mergeAttributes(attributes, content)
      : { [attributesKey]: attributes, ...content };
  };

  const keyed = (items: unknown[]): unknown => {
    if (!items.some((item) => indexed.has(item as object))) return items;
    const result: Fields = {};
    let next = 0;
    for (const item of items) {
      const { index, value } = indexed.get(item as object) ?? { index: String(next), value: item };
      // As keys, two items with one index would lose one.
      if (Object.hasOwn(result, index)) return items;
      setOwn(result, index, value);
      if (/^\d+$/.test(index)) next = Math.max(next, Number(index) + 1);
    }
    return result;
  };

  return (given, name) => {
    if (Array.isArray(given)) return keyed(given);
    if (!isPlainObject(given)) return given;
    const { [ATTRIBUTES]: grouped, ...content } = given;
    const lists = Object.keys(content).filter((key) => Array.isArray(content[key]) && isItem(key, name));
    for (const key of lists) setOwn(content, key, keyed(content[key] as unknown[]));
    const whole = arranged(grouped as Fields | undefined, content);
    const { index, ...others } = (grouped ?? {}) as Fields;
    if (index === undefined || index === '') return whole;

    const rest = arranged(others, content);
    const keys = Object.keys(rest);
    const isBare = rest === content && keys.length === 1 && (keys[0] === 'value' || keys[0] === lists[0]);
    indexed.set(whole, {
      index: String(index),
      value: isBare ? rest[keys[0]] : keys.length > 0 ? rest : empty,
    });
    return whole;
  };
}
