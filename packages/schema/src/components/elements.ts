// Structures §3.3.
import type { SchemaNode } from '../documents/schema-node.js';
import { type Builder, derivationSet } from './builder.js';
import { isDerived, maySubstitute } from './derivation.js';
import { buildIdentityConstraints } from './identity-constraints.js';
import type { ElementDeclaration } from './model.js';
import { checkValueConstraint, readValueConstraint } from './value-constraints.js';

export function buildElement(node: SchemaNode, builder: Builder): ElementDeclaration {
  const group = node.get('substitutionGroup');
  if (group && /\s/.test(group)) node.failAsVersion11('More than one substitution group');
  const head =
    group === undefined
      ? undefined
      : builder.once(builder.definitions.resolve('element', node, group), buildElement);
  const type = builder.typeOf(node, 'type') ?? head?.type ?? builder.anyType;
  const constraint = readValueConstraint(node);
  const element: ElementDeclaration = {
    kind: 'element',
    name: builder.declaredName(node),
    node,
    type,
    isNillable: node.isTrue('nillable'),
    isAbstract: node.isTrue('abstract'),
    block: derivationSet(node, 'block'),
    final: derivationSet(node, 'final'),
    constraint,
    identityConstraints: buildIdentityConstraints(node, builder),
    head,
    substitutes: undefined,
  };
  if (constraint) builder.later(() => checkValueConstraint(node, type, constraint));
  if (head) builder.later(() => joinSubstitutionGroups(element, head));
  return element;
}

/** e-props-correct.4 and cos-equiv-class. */
function joinSubstitutionGroups(member: ElementDeclaration, nearest: ElementDeclaration): void {
  if (!isDerived(member.type, nearest.type, nearest.final))
    member.node.fail(
      `Its type must be derived from that of '${nearest.name.local}', in a way that is not final.`,
    );
  for (let head: ElementDeclaration | undefined = nearest; head; head = head.head) {
    if (!maySubstitute(member, head)) continue;
    head.substitutes ??= new Map();
    head.substitutes.set(member.name, member);
  }
}
