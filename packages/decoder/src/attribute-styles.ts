import { isPlainObject, setOwn, XmlException } from '@xml/core/internal';

export type Fields = Record<string, unknown>;

/** A child's value and attributes, held until its parent knows whether the child repeats. */
export class Attributed {
  readonly value: unknown;
  readonly attributes: Fields;

  constructor(value: unknown, attributes: Fields) {
    this.value = value;
    this.attributes = attributes;
  }
}

export function keyCollision(key: string, first: string, second: string): XmlException {
  return new XmlException('KEY_COLLISION', `Both ${first} and ${second} would have the key "${key}".`);
}

/** `attributes: 'merge'`. One that has the key of a child or of the text is kept as `@name`. */
export function mergeAttributes(attributes: Fields, content: Fields): Fields {
  const merged: Fields = {};
  for (const name in attributes)
    setOwn(merged, Object.hasOwn(content, name) ? `@${name}` : name, attributes[name]);
  for (const key in content) {
    if (Object.hasOwn(merged, key)) throw keyCollision(key, 'an attribute', 'the text');
    setOwn(merged, key, content[key]);
  }
  return merged;
}

/** `attributes: 'beside'`. A single child's attributes follow it; a repeated one's go into its item. */
export function placeAttributesBeside(content: Fields): Fields {
  const placed: Fields = {};
  for (const key in content) {
    const child = content[key];
    if (child instanceof Attributed) {
      setOwn(placed, key, child.value);
      addBeside(placed, key, child.attributes);
    } else {
      setOwn(placed, key, Array.isArray(child) ? child.map((item) => asItem(key, item)) : child);
    }
  }
  return placed;
}

export function asItem(key: string, item: unknown): unknown {
  if (!(item instanceof Attributed)) return item;
  const { value, attributes } = item;
  return addBeside(isPlainObject(value) ? value : value === '' ? {} : { [key]: value }, key, attributes);
}

function addBeside(target: Fields, element: string, attributes: Fields): Fields {
  for (const name in attributes) {
    const key = `${element}@${name}`;
    if (Object.hasOwn(target, key))
      throw keyCollision(key, `an attribute of <${element}>`, 'that of its child');
    target[key] = attributes[name];
  }
  return target;
}
