import { isPlainObject } from '@xml/core/internal/runtime';

/** The value of a decoded element, whether or not it has attributes. */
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

/** The values of one name among an element's `'@children'`, in order. */
export function childrenNamed<Child, Name extends NameOf<Child>>(
  parent: { readonly '@children'?: readonly Child[] },
  name: Name,
): ValueOf<Child, Name>[] {
  return (parent['@children'] ?? []).flatMap((child) =>
    isPlainObject(child) && Object.hasOwn(child, name) ? [child[name] as never] : [],
  );
}
