import type { Name } from '@xml/datatypes';
import {
  type AttributeUse,
  type ComplexType,
  compiled,
  type ElementDeclaration,
  elementsFor,
  type SchemaNode,
  type SimpleType,
  type Type,
  textTypeOf,
} from '@xml/schema/internal';
import { type Placing, placeChildren, type Slot, WILDCARD } from './child-order.js';
import { childrenIn, type Layout, layoutOf } from './layout.js';
import type { Vocabulary } from './vocabulary.js';

/** One name among the children of a type. */
export interface Child {
  readonly key: string;
  readonly name: Name;
  /** Most names have one. */
  readonly declarations: ElementDeclaration[];
  /** Where the type declares it or refers to it. */
  readonly node: SchemaNode | undefined;
  readonly slots: readonly Slot[];
  readonly rank: number;
  /** Whether it goes into `'@children'`. */
  readonly isOrdered: boolean;
  readonly isList: boolean;
}

export interface Attribute {
  readonly key: string;
  readonly use: AttributeUse;
}

/** How the elements of one type look as data. The decoder, the encoder and the generator all go by it. */
export class Shape {
  readonly type: Type;
  readonly textType: SimpleType | undefined;
  readonly children = new Map<Name, Child>();
  readonly childrenByKey = new Map<string, Child>();
  readonly attributes = new Map<string, Attribute>();
  readonly attributesByName = new Map<Name, Attribute>();
  /** The required attributes that have a fixed value, and so need not be given. */
  readonly impliedAttributes: readonly Attribute[];
  readonly mayHaveAttributes: boolean;
  /** Whether its text or an attribute may be a QName. */
  readonly mayHoldNames: boolean;
  readonly isMixed: boolean;
  /** None if the type has no wildcard for elements. */
  readonly wildcardRank: number | undefined;
  readonly hasOrderedChildren: boolean;
  readonly layout: Layout;
  /** These two are of the children outside any choice, in the schema's order. */
  readonly lists: readonly Child[];
  readonly required: readonly Child[];
  readonly hasListsInChoices: boolean;

  constructor(type: Type, vocabulary: Vocabulary) {
    const complex = type.isSimple ? undefined : type;
    const home = type.node?.document.targetNamespace ?? '';
    this.type = type;
    this.textType = textTypeOf(type);
    this.isMixed = complex?.isMixed ?? false;
    const wildcard = complex && this.#addChildren(complex, vocabulary, home);
    this.wildcardRank = wildcard && (this.isMixed ? 0 : wildcard.slots[0].rank);
    this.hasOrderedChildren =
      this.isMixed ||
      wildcard !== undefined ||
      [...this.children.values()].some(({ isOrdered }) => isOrdered);
    this.layout = layoutOf(complex?.particle, this.children);
    const plain = [...this.layout.keys.keys()].sort((a, b) => a.rank - b.rank);
    this.lists = plain.filter(({ isList }) => isList);
    this.required = plain.filter((child) => this.layout.keys.get(child));
    this.hasListsInChoices = this.layout.choices
      .flat()
      .flatMap(childrenIn)
      .some(({ isList }) => isList);

    for (const [name, key] of vocabulary.keysFor(complex?.attributes.keys() ?? [], home)) {
      const attribute = { key, use: complex?.attributes.get(name) as AttributeUse };
      this.attributes.set(key, attribute);
      this.attributesByName.set(name, attribute);
    }
    this.impliedAttributes = [...this.attributes.values()].filter(
      ({ use }) => use.isRequired && use.constraint?.isFixed,
    );
    this.mayHaveAttributes = this.attributes.size > 0 || complex?.attributeWildcard !== undefined;
    this.mayHoldNames =
      complex?.attributeWildcard !== undefined ||
      this.textType?.dependsOnPrefixes === true ||
      [...this.attributes.values()].some(({ use }) => use.type.dependsOnPrefixes);
  }

  /** Returns the placing of the wildcards, if there are any. */
  #addChildren(type: ComplexType, vocabulary: Vocabulary, home: string): Placing | undefined {
    const leaves = compiled(type).content?.leaves;
    if (!type.particle || !leaves) return undefined;
    const placings = placeChildren(type.particle);
    const keys = vocabulary.keysFor(
      leaves.flatMap(elementsFor).map(({ name }) => name),
      home,
    );
    for (const leaf of leaves) {
      for (const declaration of elementsFor(leaf)) {
        const { name } = declaration;
        const known = this.children.get(name);
        if (known) {
          if (!known.declarations.includes(declaration)) known.declarations.push(declaration);
          continue;
        }
        const { slots, repeats, isOrdered } = placings.get(name) as Placing;
        const child: Child = {
          key: keys.get(name) as string,
          name,
          declarations: [declaration],
          node: declaration === leaf.term ? leaf.node : undefined,
          slots,
          rank: this.isMixed ? 0 : slots[0].rank,
          isOrdered: isOrdered || this.isMixed,
          isList: repeats && !isOrdered && !this.isMixed,
        };
        this.children.set(name, child);
        this.childrenByKey.set(child.key, child);
      }
    }
    return placings.get(WILDCARD);
  }
}

/** The shapes of one schema, each worked out when it is first needed. */
export class Shapes {
  readonly vocabulary: Vocabulary;
  readonly #shapes = new Map<Type, Shape>();

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
  }

  of(type: Type): Shape {
    const known = this.#shapes.get(type);
    if (known !== undefined) return known;
    const shape = new Shape(type, this.vocabulary);
    this.#shapes.set(type, shape);
    return shape;
  }
}
