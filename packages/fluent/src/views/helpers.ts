import { checkName } from '@xml/core/internal/syntax';
import type { Untyped } from '../import/element.js';
import type { PrintedValues } from './printed-values.js';

/** XML that `{{ }}` prints as it is. */
export class Markup {
  readonly #xml: string;

  constructor(xml: string) {
    this.#xml = xml;
  }

  toString(): string {
    return this.#xml;
  }
}

/** The helpers that every view has. Edge's own `html.attrs` escapes nothing, and drops `0` and `false`. */
export function helpersFor(values: PrintedValues): Record<string, Untyped> {
  return {
    cdata: (value: unknown) => new Markup(values.sectionFor(value)),
    html: {
      safe: (xml: unknown) => new Markup(String(xml ?? '')),
      attrs: (attributes: object) => attributesMarkup(attributes, values),
    },
  };
}

function attributesMarkup(attributes: object, values: PrintedValues): Markup {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== null);
  for (const [name] of given) checkName(name);
  return new Markup(given.map(([name, value]) => `${name}="${values.placeholderFor(value)}"`).join(' '));
}

/** Gives a component's `$props`, and those derived from them, a `toAttrs` that escapes. */
export function withXmlAttributes(props: Untyped, values: PrintedValues): Untyped {
  const methods = Object.getPrototypeOf(props);
  for (const name of ['only', 'except', 'merge']) {
    if (Object.hasOwn(props, name)) continue;
    props[name] = (argument: unknown) => withXmlAttributes(methods[name].call(props, argument), values);
  }
  props.toAttrs = () => attributesMarkup(methods.all.call(props), values);
  return props;
}
