// Structures §3.14.

import { splitOnBlanks } from '@xml/core/internal/syntax';
import { ANY_SIMPLE_TYPE, Datatype } from '@xml/datatypes';
import type { SchemaNode } from '../documents/schema-node.js';
import { type Builder, checkNotFinal, derivationSet } from './builder.js';
import type { SimpleType } from './model.js';
import { readFacets } from './restrictions.js';

export function buildSimpleType(node: SchemaNode, builder: Builder): SimpleType {
  const name = node.isGlobal ? builder.definitions.nameOf(node) : undefined;
  const identity = { name, node, final: derivationSet(node, 'final') };
  const [content] = node.children;
  if (content.kind === 'union')
    return new Datatype<SchemaNode>(ANY_SIMPLE_TYPE, { ...identity, members: membersOf(content, builder) });

  const attribute = content.kind === 'list' ? 'itemType' : 'base';
  const inner = builder.simple(
    content,
    builder.typeOf(content, attribute) ??
      content.fail(`It needs the attribute '${attribute}' or an xs:simpleType.`),
  );
  if (inner === ANY_SIMPLE_TYPE) content.fail(`Its ${attribute} cannot be xs:anySimpleType.`);
  checkNotFinal(content, inner, content.kind as 'list' | 'restriction');
  if (content.kind === 'restriction')
    return new Datatype<SchemaNode>(inner, { ...identity, ...readFacets(content, inner, builder) });
  if (holdsList(inner)) content.fail('The items of a list cannot be lists.');
  return new Datatype<SchemaNode>(ANY_SIMPLE_TYPE, { ...identity, item: inner, whiteSpace: 'collapse' });
}

function membersOf(union: SchemaNode, builder: Builder): SimpleType[] {
  const named = splitOnBlanks(union.get('memberTypes') ?? '').map((name) => builder.typeNamed(union, name));
  const members = [...named, ...union.children.map((child) => builder.typeAt(child))];
  if (members.length === 0 && union.get('memberTypes') === undefined) union.fail('It needs member types.');
  for (const member of members) checkNotFinal(union, member, 'union');
  return members.map((member) => builder.simple(union, member));
}

function holdsList({ item, members = [] }: SimpleType): boolean {
  return item !== undefined || members.some((member) => member.item);
}
