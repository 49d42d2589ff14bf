import { XmlException } from '@xml/core';
import { isPlainObject, setOwn } from '@xml/core/internal/runtime';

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
  const fields = isPlainObject(value) ? value : value === '' ? {} : { [key]: value };
  if (Object.keys(attributes).some((name) => Object.hasOwn(fields, `${key}@${name}`))) listChild(fields, key);
  return addBeside(fields, key, attributes);
}

/** A child with its parent's name becomes a list of one, so that its attributes have a place of their own. */
function listChild(fields: Fields, key: string): void {
  const attributes: Fields = {};
  for (const name of Object.keys(fields).filter((each) => each.startsWith(`${key}@`))) {
    setOwn(attributes, name.slice(key.length + 1), fields[name]);
    delete fields[name];
  }
  setOwn(fields, key, [asItem(key, new Attributed(fields[key], attributes))]);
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
