import { ANY_SIMPLE_TYPE } from '@xml/datatypes';
import {
  type ComplexType,
  type ElementDeclaration,
  isAnyType,
  type SchemaNode,
  type SimpleType,
  type Type,
} from '@xml/schema/internal';
import type { NumberTypes } from '../options.js';
import type { Plan } from '../plan.js';
import type { Shapes } from '../shapes/shape.js';
import { Identifiers } from './identifiers.js';
import { ObjectType } from './object-type.js';
import { after, docComment, stringLiteral, union } from './source-text.js';
import { facetTags, meaningsOf, type Side, valueMembers } from './value-types.js';

interface TypeUnion {
  readonly type: Type;
  /** Stands for its name, which is chosen last so that it takes none from a type of the schema. */
  readonly mark: string;
  readonly members: Partial<Record<Side, string[]>>;
}

/** Declares the TypeScript types of all that the roots reach. */
export class TypeWriter {
  readonly shapes: Shapes;
  readonly rootTypes: ReadonlySet<Type>;
  readonly #types: NumberTypes;
  readonly plan: Plan;
  readonly #identifiers: Identifiers;
  /** The unions of a type and its subtypes, by what decides their members. */
  readonly #unions = new Map<Type, Map<string, TypeUnion>>();
  readonly #allUnions: TypeUnion[] = [];
  /** In the order in which they were reached. Declaring one adds those that it refers to. */
  readonly #names = new Map<Type, string>();

  constructor(
    plan: Plan,
    roots: readonly ElementDeclaration[],
    types: NumberTypes,
    reserved: readonly string[],
  ) {
    const { shapes } = plan;
    this.plan = plan;
    this.#identifiers = new Identifiers(reserved);
    this.shapes = shapes;
    this.rootTypes = new Set(roots.flatMap((root) => [root.type, ...shapes.vocabulary.typesFor(root)]));
    this.#types = types;
  }

  /** `own` are the module's declarations that refer to these, and come first. */
  declarations(own: readonly string[]): string[] {
    const declared = [...own];
    for (const [type, name] of this.#names) {
      const tags = type.isSimple ? [...facetTags(type), ...meaningsOf(type)] : [];
      declared.push(docComment(type.node?.documentation ?? '', tags) + this.#declare(type, name, 'output'));
      if (this.#hasInputType(type)) declared.push(this.#declare(type, `${name}Input`, 'input'));
    }
    const names = this.#allUnions.map(({ type, members }) => {
      const name = this.#identifiers.claim(type.name?.local ?? '', 'Any');
      const comment = docComment(`${type.name?.local} or one of its subtypes.`);
      if (members.output)
        declared.push(`${comment}${after(`export type ${name} =`, union(members.output))};`);
      if (members.input) declared.push(`${after(`export type ${name}Input =`, union(members.input))};`);
      return name;
    });
    return declared.map((text) => text.replace(/\0(\d+)\0/g, (_, index) => names[index]));
  }

  /** The members of the union for an element's value. */
  element(element: ElementDeclaration, side: Side): string[] {
    const { type, isNillable, constraint, block } = element;
    const known = this.#unions.get(type) ?? new Map<string, TypeUnion>();
    const key = `${block} ${isNillable} ${constraint !== undefined}`;
    let named = known.get(key);
    if (!named && !this.shapes.vocabulary.hasSubtypes(element)) return this.#membersOf(element, side);
    if (!named) {
      named = { type, mark: `\0${this.#allUnions.length}\0`, members: {} };
      this.#allUnions.push(named);
      this.#unions.set(type, known.set(key, named));
    }
    named.members[side] ??= this.#membersOf(element, side);
    return [named.mark + (side === 'input' ? 'Input' : '')];
  }

  #membersOf(element: ElementDeclaration, side: Side): string[] {
    const { type, isNillable } = element;
    const constraint = side === 'output' && this.plan.fillsDefaults ? undefined : element.constraint;
    const possible = this.shapes.vocabulary.typesFor(element);
    const members = possible.flatMap((each) => {
      const shape = this.shapes.of(each);
      const key =
        possible.length > 1 || each !== type
          ? stringLiteral(this.shapes.vocabulary.typeKeys.get(each) ?? '')
          : '';
      const tag = key && `{ '@type'${each === type ? '?' : ''}: ${key} }`;
      const isBare = shape.textType !== undefined && !shape.mayHaveAttributes;
      const forms = this.refer(each, side);
      if (constraint && shape.textType && !isBare) forms.push(this.#withValue(each, side, "''"));
      if (isNillable && (shape.mayHaveAttributes || each !== type))
        forms.push(this.#withValue(each, side, 'null'));
      if (!tag) return forms;
      if (isBare)
        return [
          ...(each === type ? forms : []),
          `({ '@value': ${union([...this.refer(each, side), ...(isNillable ? ['null'] : [])])} } & ${tag})`,
        ];
      const bare = side === 'input' && each === type && shape.textType ? forms.slice(0, 1) : [];
      return [...bare, ...forms.map((form) => `(${form} & ${tag})`)];
    });
    const { textType, mayHaveAttributes, attributes } = this.shapes.of(type);
    const needsAttributes = [...attributes.values()].some(({ use }) => use.isRequired && !use.constraint);
    if (isNillable && (!mayHaveAttributes || (side === 'input' && !needsAttributes))) members.push('null');
    if (constraint && textType && !mayHaveAttributes && this.value(textType, 'output')[0] !== 'string')
      members.push("''");
    if (type === ANY_SIMPLE_TYPE) members.push('AnyContent');
    return members;
  }

  refer(type: Type, side: Side): string[] {
    if (isAnyType(type)) return side === 'output' ? ['AnyContent'] : ['AnyContent', 'string'];
    if (type.isSimple && !(type.name && type.node)) return this.value(type, side);
    const name = this.#nameOf(type);
    return [side === 'input' && this.#hasInputType(type) ? `${name}Input` : name];
  }

  value(type: SimpleType, side: Side): string[] {
    return valueMembers(type, side, this.#types, (inner) => this.refer(inner, side));
  }

  #withValue(type: Type, side: Side, value: string): string {
    const [attributes = ''] = isAnyType(type)
      ? []
      : new ObjectType(this, type as ComplexType, side).attributes(false);
    return `{ ${attributes.replace(/\s*\n\s*/g, ' ')} '@value': ${value} }`.replace('{  ', '{ ');
  }

  #hasInputType(type: Type): boolean {
    if (!type.isSimple) return true;
    const plain = (inner: SimpleType, side: Side): string[] =>
      valueMembers(inner, side, this.#types, (each) => plain(each, side));
    return plain(type, 'input').join() !== plain(type, 'output').join();
  }

  #nameOf(type: Type): string {
    const known = this.#names.get(type);
    if (known) return known;
    const [own, outer] = namedAncestors(type.node);
    const context = type.name ? this.shapes.vocabulary.prefixOf(type.name.uri) : outer;
    const name = this.#identifiers.claim(own, context ?? '');
    this.#names.set(type, name);
    return name;
  }

  #declare(type: Type, name: string, side: Side): string {
    const alias = (target: string) => `${after(`export type ${name} =`, target)};`;
    if (type.isSimple) return alias(union(this.value(type, side)));
    if (this.#addsNothing(type)) return alias(union(this.refer(type.base as Type, side)));
    const { text, isPlain } = new ObjectType(this, type, side).write();
    return isPlain ? `export interface ${name} ${text}` : alias(text);
  }

  #addsNothing(type: ComplexType): boolean {
    const { base } = type;
    if (!base || base.isSimple || isAnyType(base) || this.rootTypes.has(type)) return false;
    const isSameHome = base.node?.document.targetNamespace === type.node?.document.targetNamespace;
    const parts = ['particle', 'simpleContent', 'attributes', 'attributeWildcard'] as const;
    const keysOf = (each: Type) =>
      [...this.shapes.of(each).childrenByKey.keys(), ...this.shapes.of(each).attributes.keys()].join();
    return parts.every((part) => type[part] === base[part]) && (isSameHome || keysOf(type) === keysOf(base));
  }
}

function namedAncestors(node: SchemaNode | undefined): string[] {
  const names: string[] = [];
  for (let step = node; step; step = step.parent) names.push(step.get('name') ?? '');
  return names.filter(Boolean);
}
