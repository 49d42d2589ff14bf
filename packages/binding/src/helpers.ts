import { isPlainObject } from '@xml/core/internal/runtime';

/**
 * Returns the value of a decoded element, whether or not it has attributes.
 *
 * @param element - A plain value, or an object with `'@value'`.
 * @example
 * ```ts
 * elementValue({ '@attributes': { currency: 'EUR' }, '@value': '9.50' }); // '9.50'
 * ```
 */
export function elementValue<Element>(
  element: Element,
): Element extends { '@value': infer Value } ? Value : Element {
  return (isPlainObject(element) && '@value' in element ? element['@value'] : element) as never;
}

type NameOf<Child> = Child extends object ? keyof Child & string : never;
type ValueOf<Child, Name extends string> = Child extends object
  ? Name extends keyof Child
    ? Exclude<Child[Name], undefined>
    : never
  : never;

/**
 * Returns the values of the children with one name in `'@children'`, in document order.
 *
 * @param parent - A decoded element whose children are kept as an ordered list.
 * @param name - The children's key.
 * @example
 * ```ts
 * childrenNamed({ '@children': [{ a: 1 }, { b: 2 }, { a: 3 }] }, 'a'); // [1, 3]
 * ```
 */
export function childrenNamed<Child, Name extends NameOf<Child>>(
  parent: { readonly '@children'?: readonly Child[] },
  name: Name,
): ValueOf<Child, Name>[] {
  return (parent['@children'] ?? []).flatMap((child) =>
    isPlainObject(child) && Object.hasOwn(child, name) ? [child[name] as never] : [],
  );
}
