import { getOwn } from '@xml/core/internal/runtime';

// biome-ignore lint/suspicious/noExplicitAny: as with JSON.parse, callers know the shape and need no casts
export type Untyped = any;

/**
 * An imported element that has children or attributes. Its children are its keys. One with only text is a
 * string.
 */
export interface XmlElement {
  /**
   * Returns an attribute's value, or `undefined`.
   *
   * @param name - The attribute's name.
   */
  attribute(name: string): string | undefined;
  /**
   * Returns an attribute's value, or the fallback.
   *
   * @param name - The attribute's name.
   * @param fallback - What to return if there is no such attribute.
   */
  attribute<T>(name: string, fallback: T): string | T;
  /**
   * Whether the element has an attribute.
   *
   * @param name - The attribute's name.
   */
  hasAttribute(name: string): boolean;
  [child: string]: Untyped;
}

type Fields = Record<string, Untyped>;

function attribute(this: Fields, name: string, fallback?: unknown): unknown {
  return getOwn(this['@attributes'], name) ?? fallback;
}

function hasAttribute(this: Fields, name: string): boolean {
  return getOwn(this['@attributes'], name) !== undefined;
}

function textOf(this: Fields): string {
  return String(this['@value'] ?? '');
}

function addMethod(fields: Fields, name: string, value: unknown): void {
  if (!Object.hasOwn(fields, name))
    Object.defineProperty(fields, name, { value, writable: true, configurable: true });
}

/** The methods are own and not enumerable: a prototype would show in strict equality checks. */
export function asElement(fields: Fields): XmlElement {
  addMethod(fields, 'attribute', attribute);
  addMethod(fields, 'hasAttribute', hasAttribute);
  // With children, its text would be only part of it.
  if (Object.keys(fields).every((key) => key.startsWith('@'))) addMethod(fields, 'toString', textOf);
  return fields as XmlElement;
}

/** Whether the key is data, and not one of an element's methods. */
export function hasField(holder: object, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(holder, key);
}

export function setField(holder: object, key: string, value: unknown): void {
  Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
}
