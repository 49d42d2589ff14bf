import type { Attributes } from '@xml/core/internal/events';
import { declarationName, XML_NAMESPACE, XSI_NAMESPACE } from '@xml/core/internal/syntax';
import type { Name } from '@xml/datatypes';
import { type ElementDeclaration, mayHaveType, type Type } from '@xml/schema/internal';
import type { Shapes } from '../shapes/shape.js';

/** The prefixes for writing documents with one root. */
export class PrefixTable {
  /** What the root declares: all that its declared content can use, so that a stream need not look ahead. */
  readonly declarations: Attributes = {};
  /** The namespace that elements have without a prefix, if there is one. */
  readonly defaultNamespace: string | undefined;
  readonly #shapes: Shapes;
  readonly #given: Readonly<Record<string, string>>;
  readonly #chosen: ReadonlyMap<string, string>;

  constructor(
    root: ElementDeclaration | undefined,
    shapes: Shapes,
    given: Readonly<Record<string, string>> = {},
  ) {
    this.#shapes = shapes;
    this.#given = given;
    this.#chosen = new Map(
      Object.entries(given)
        .filter(([prefix]) => prefix)
        .map(([prefix, uri]) => [uri, prefix]),
    );
    const { ofElements, ofAttributes } = namespacesUnder(root, shapes);
    const own = root?.name.uri ?? '';
    const isUsual = root?.node.prefixes.resolve('') === own || shapes.vocabulary.unprefixed.has(own);
    const mayBeDefault = isUsual && !ofElements.has('') && !this.#chosen.has(own);
    this.defaultNamespace = given[''] ?? (mayBeDefault ? own : undefined);
    for (const uri of new Set([...ofElements, ...ofAttributes])) {
      if (uri === '' || uri === XML_NAMESPACE) continue;
      const isDefault = uri === this.defaultNamespace;
      if (isDefault && ofElements.has(uri)) this.declarations.xmlns = uri;
      if (!isDefault || ofAttributes.has(uri))
        this.declarations[
          declarationName(this.prefixFor(uri, (prefix) => declarationName(prefix) in this.declarations))
        ] = uri;
    }
    // Text such as an XPath may use a prefix that no name does.
    for (const [prefix, uri] of Object.entries(given))
      if (prefix) this.declarations[declarationName(prefix)] = uri;
  }

  chosenFor(uri: string): string | undefined {
    return this.#chosen.get(uri);
  }

  /** The prefix of the caller's choice, or else the schema's, or else a new one. */
  prefixFor(uri: string, isTaken: (prefix: string) => boolean): string {
    const chosen = this.#chosen.get(uri);
    if (chosen !== undefined && !isTaken(chosen)) return chosen;
    const isFree = (prefix: string) => !isTaken(prefix) && !Object.hasOwn(this.#given, prefix);
    const own = this.#shapes.vocabulary.prefixOf(uri);
    if (own !== undefined && isFree(own)) return own;
    let count = 1;
    while (!isFree(`ns${count}`)) count++;
    return `ns${count}`;
  }
}

function namespacesUnder(root: ElementDeclaration | undefined, shapes: Shapes) {
  const ofElements = new Set<string>();
  const ofAttributes = new Set<string>();
  const elements = new Set(root && [root]);
  const types = new Set<Type>();
  for (const element of elements) {
    ofElements.add(element.name.uri);
    const derived = shapes.vocabulary.derivedFrom(element.type).filter((type) => mayHaveType(element, type));
    if (element.isNillable || derived.length > 0) ofAttributes.add(XSI_NAMESPACE);
    // The name in `xsi:type` takes the default namespace as an element's does.
    for (const { name } of derived) ofElements.add((name as Name).uri);
    for (const type of [element.type, ...derived]) {
      if (types.has(type)) continue;
      types.add(type);
      const { attributesByName, children } = shapes.of(type);
      for (const { uri } of attributesByName.keys()) ofAttributes.add(uri);
      for (const { declarations } of children.values()) for (const each of declarations) elements.add(each);
    }
  }
  return { ofElements, ofAttributes };
}
