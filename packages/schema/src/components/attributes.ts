// Structures §3.2, §3.5 and §3.6.

import type { Name } from '@xml/datatypes';
import { ANY_SIMPLE_TYPE } from '@xml/datatypes';
import type { SchemaNode } from '../documents/schema-node.js';
import type { Builder } from './builder.js';
import type { AttributeUse, Wildcard } from './model.js';
import { checkValueConstraint, readValueConstraint } from './value-constraints.js';
import { intersectionOf, readWildcard } from './wildcards.js';

export interface AttributeSet {
  readonly uses: Map<Name, AttributeUse>;
  readonly prohibited: Set<Name>;
  wildcard: Wildcard | undefined;
}

/** A declaration, a local one with its use, or a reference. */
export function buildAttribute(node: SchemaNode, builder: Builder): AttributeUse {
  const reference = node.get('ref');
  const global =
    reference === undefined
      ? undefined
      : builder.once(builder.definitions.resolve('attribute', node, reference), buildAttribute);
  const name = global?.name ?? builder.declaredName(node);
  if (name.local === 'xmlns') node.fail('An attribute cannot be called xmlns.');
  const type = global?.type ?? builder.simple(node, builder.typeOf(node, 'type') ?? ANY_SIMPLE_TYPE);
  const use = node.get('use') ?? 'optional';
  const own = readValueConstraint(node);
  if (own && !global) checkValueConstraint(node, type, own);
  if (own && !own.isFixed && use !== 'optional') node.fail('An attribute with a default must be optional.');
  const constraint = global?.constraint?.isFixed ? global.constraint : (own ?? global?.constraint);
  return { name, node: global?.node ?? node, type, isRequired: use === 'required', constraint };
}

/** The attributes among the children of a type, a derivation or a group. */
export function buildAttributeSet(parent: SchemaNode, builder: Builder): AttributeSet {
  const own = parent.child('anyAttribute');
  const set: AttributeSet = {
    uses: new Map(),
    prohibited: new Set(),
    wildcard: own && readWildcard(own, builder.names),
  };
  for (const node of parent.children) {
    if (node.kind === 'attribute' && node.get('use') === 'prohibited') {
      if (node.attributes.default !== undefined) node.fail('An attribute with a default must be optional.');
      const reference = node.get('ref');
      set.prohibited.add(
        reference ? builder.definitions.referredName(node, reference) : builder.declaredName(node),
      );
    } else if (node.kind === 'attribute') {
      addUse(node, set.uses, buildAttribute(node, builder));
    } else if (node.kind === 'attributeGroup') {
      const definition = builder.definitions.resolve('attributeGroup', node, node.get('ref') as string);
      const { uses, wildcard } = builder.once(definition, buildAttributeSet);
      for (const use of uses.values()) addUse(node, set.uses, use);
      if (wildcard) set.wildcard = set.wildcard ? intersectionOf(set.wildcard, wildcard) : wildcard;
    }
  }
  return set;
}

/** ct-props-correct.4. One use may come by two ways. */
export function addUse(node: SchemaNode, uses: Map<Name, AttributeUse>, use: AttributeUse): void {
  if ((uses.get(use.name) ?? use) !== use) node.fail(`The attribute '${use.name.local}' is declared twice.`);
  uses.set(use.name, use);
}
