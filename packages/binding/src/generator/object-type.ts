import type { ComplexType, Type, ValueConstraint } from '@xml/schema/internal';
import { childrenIn, type Layout } from '../shapes/layout.js';
import type { Attribute, Child, Shape } from '../shapes/shape.js';
import { kindOf } from '../values/kinds.js';
import {
  after,
  arrayOf,
  block,
  docComment,
  generic,
  propertyName,
  stringLiteral,
  union,
} from './source-text.js';
import type { TypeWriter } from './type-writer.js';
import { facetTags, meaningsOf, type Side } from './value-types.js';

/** The compiler multiplies the choices of a type out. Past this many forms, further ones are optional keys. */
const MAX_FORMS = 600;

/** Writes the TypeScript type of one complex type, for one side. */
export class ObjectType {
  readonly #writer: TypeWriter;
  readonly #type: ComplexType;
  readonly #shape: Shape;
  readonly #side: Side;

  constructor(writer: TypeWriter, type: ComplexType, side: Side) {
    this.#writer = writer;
    this.#type = type;
    this.#shape = writer.shapes.of(type);
    this.#side = side;
  }

  /** `isPlain` tells that it is one object, and so can be an interface. */
  write(): { text: string; isPlain: boolean } {
    const { textType, mayHaveAttributes, layout, hasOrderedChildren } = this.#shape;
    const attributes = this.attributes(true);
    // A sender may name the type in `xsi:type`, even where there is no other.
    if (this.#side === 'output' && this.#type.name) attributes.unshift("'@type'?: string;");
    if (textType) {
      const members = this.#writer.refer(textType, this.#side);
      const object = block([
        ...attributes,
        property("'@value'", true, members, docComment('', tagsOf(textType))),
      ]);
      if (!mayHaveAttributes) return { text: union(members), isPlain: false };
      const mayBeBare = this.#side === 'input' && !this.#needsAttributes();
      return mayBeBare
        ? { text: union([...members, object]), isPlain: false }
        : { text: object, isPlain: true };
    }
    const parts = this.#parts(layout, attributes, hasOrderedChildren ? [this.#orderedChildren()] : []);
    if (parts.length === 0) return { text: 'Record<never, never>', isPlain: false };
    return { text: parts.join(' & '), isPlain: parts.length === 1 && parts[0].startsWith('{') };
  }

  /** The `'@attributes'` property, if there is one. */
  attributes(withComments: boolean): string[] {
    const lines = [...this.#shape.attributes.values()].map((each) => this.#attribute(each, withComments));
    if (this.#type.attributeWildcard) lines.push('[name: string]: unknown;');
    const parts = lines.length > 0 ? [block(lines)] : [];
    if (this.#writer.rootTypes.has(this.#type)) parts.unshift('SchemaLocations');
    return parts.length > 0
      ? [this.#keyed('@attributes', this.#needsAttributes(), [parts.join(' & ')], '')]
      : [];
  }

  #isRequired({ use }: Attribute): boolean {
    if (use.constraint && this.#side === 'output' && this.#writer.plan.fillsDefaults) return true;
    return use.isRequired && (this.#side === 'output' || !use.constraint?.isFixed);
  }

  #needsAttributes(): boolean {
    return [...this.#shape.attributes.values()].some((attribute) => this.#isRequired(attribute));
  }

  #attribute(attribute: Attribute, withComments: boolean): string {
    const { type, node, constraint } = attribute.use;
    const isLiteral =
      constraint?.isFixed &&
      type.primitive.name === 'string' &&
      !type.item &&
      !type.members &&
      kindOf(type) === 'string';
    const members = isLiteral
      ? [stringLiteral(type.atomsOf(constraint.text, constraint.prefixes)[0][1])]
      : this.#writer.refer(type, this.#side);
    const comment = withComments
      ? docComment(node.documentation, [...tagsOf(type), ...constraintTags(constraint)])
      : '';
    return this.#keyed(attribute.key, this.#isRequired(attribute), members, comment);
  }

  /** The object of the plain keys, and a union for each choice. */
  #parts(layout: Layout, before: string[] = [], last: string[] = []): string[] {
    const lines = Array.from(layout.keys, ([child, isRequired]) => this.#child(child, isRequired, true));
    const unions: string[] = [];
    let forms = 1;
    for (const branches of layout.choices) {
      if (forms * countForms(branches) > MAX_FORMS) {
        lines.push(
          ...childrenIn({ keys: new Map(), choices: [branches] }).map((child) =>
            this.#child(child, false, false),
          ),
        );
        continue;
      }
      forms *= countForms(branches);
      unions.push(generic('OneOf', union(branches.map((branch) => this.#branch(branch)))));
    }
    const all = [...before, ...lines, ...last];
    return all.length > 0 ? [block(all), ...unions] : unions;
  }

  #branch(branch: Layout): string {
    const text = this.#parts(branch).join(' & ') || 'Record<never, never>';
    return text.replace(/^\{\n {2}([^\n]*);\n\}$/, '{ $1 }');
  }

  /** `isThere` tells that the decoder gives it if it is a list. */
  #child(child: Child, isRequired: boolean, isThere: boolean): string {
    const [{ node, type, constraint }] = child.declarations;
    const members = this.#membersOf(child);
    const comment = docComment(child.node?.documentation || node.documentation, [
      ...tagsOf(type),
      ...constraintTags(constraint),
    ]);
    if (!child.isList) return this.#keyed(child.key, isRequired, members, comment);
    return this.#keyed(
      child.key,
      this.#givesEmptyLists ? isThere : isRequired,
      [this.#listOf(members)],
      comment,
    );
  }

  get #givesEmptyLists(): boolean {
    return this.#side === 'output' && this.#writer.plan.hasEmptyLists;
  }

  /** `encode` takes `undefined`, which `exactOptionalPropertyTypes` must be told. */
  #keyed(key: string, isRequired: boolean, members: readonly string[], comment: string): string {
    return keyed(
      key,
      isRequired,
      isRequired || this.#side === 'output' ? members : [...members, 'undefined'],
      comment,
    );
  }

  #membersOf({ declarations }: Child): string[] {
    return declarations.flatMap((declaration) => this.#writer.element(declaration, this.#side));
  }

  #orderedChildren(): string {
    const { children, isMixed, wildcardRank } = this.#shape;
    const named = [...children.values()]
      .filter(({ isOrdered }) => isOrdered)
      .map((child) => `{ ${after(`${propertyName(child.key)}:`, union(this.#membersOf(child)))} }`);
    const members = [
      ...(isMixed ? ['string'] : []),
      ...(named.length > 1 && named.length <= MAX_FORMS ? [generic('OneOf', union(named))] : named),
      ...(wildcardRank === undefined ? [] : ['AnyElement']),
    ];
    return this.#keyed('@children', this.#givesEmptyLists, [this.#listOf(members)], '');
  }

  #listOf(members: readonly string[]): string {
    return this.#side === 'output' ? arrayOf(union(members)) : generic('Many', union(members));
  }
}

function countForms(branches: readonly Layout[]): number {
  const formsOf = ({ choices }: Layout) => choices.reduce((product, inner) => product * countForms(inner), 1);
  return branches.reduce((sum, branch) => sum + formsOf(branch), 0);
}

function property(name: string, isRequired: boolean, members: readonly string[], comment = ''): string {
  return `${comment}${after(`${name}${isRequired ? '' : '?'}:`, union(members))};`;
}

function keyed(key: string, isRequired: boolean, members: readonly string[], comment: string): string {
  // Where such a key is absent, the object still inherits one of that name.
  const isInherited = !isRequired && key in Object.prototype && !key.startsWith('__');
  return property(
    propertyName(key),
    isRequired,
    isInherited ? [...members, `Object['${key}']`] : members,
    comment,
  );
}

/** A named type has its facets at its own declaration. */
function tagsOf(type: Type): string[] {
  return type.isSimple && !(type.name && type.node) ? [...facetTags(type), ...meaningsOf(type)] : [];
}

function constraintTags(constraint: ValueConstraint | undefined): string[] {
  return constraint ? [`@${constraint.isFixed ? 'fixed' : 'default'} ${constraint.text}`] : [];
}
