// Structures §3.4. A restriction's particles are not held against its base's, as libxml2 does not either.

import { Datatype } from '@xml/datatypes';
import type { SchemaNode } from '../documents/schema-node.js';
import { type AttributeSet, addUse, buildAttributeSet } from './attributes.js';
import { type Builder, checkNotFinal, derivationSet } from './builder.js';
import { isAnyType, isDerived } from './derivation.js';
import type { SimpleType } from './model.js';
import { type ComplexType, isEmptiable, type Particle, type Type, textTypeOf } from './model.js';
import { buildParticle } from './particles.js';
import { readFacets } from './restrictions.js';
import { allowsNamespace, unionOf } from './wildcards.js';

const NOTHING: Particle = { min: 1, max: 1, term: { kind: 'sequence', particles: [] } };

/** The type without its content, which may refer to it. */
export function declareComplexType(node: SchemaNode, builder: Builder): ComplexType {
  return {
    ...builder.anyType,
    name: node.isGlobal ? builder.definitions.nameOf(node) : undefined,
    node,
    isAbstract: node.isTrue('abstract'),
    block: derivationSet(node, 'block'),
    final: derivationSet(node, 'final'),
    particle: undefined,
    isMixed: false,
  };
}

export function completeComplexType(type: ComplexType, builder: Builder): ComplexType {
  const node = type.node as SchemaNode;
  const content = node.child('simpleContent', 'complexContent');
  const body = content ? content.children[0] : node;
  const base = content
    ? builder.completed(builder.typeNamed(body, body.get('base') as string))
    : builder.anyType;
  type.base = base;
  type.derivation = body.kind === 'extension' ? 'extension' : 'restriction';
  checkNotFinal(body, base, type.derivation);

  if (content?.kind === 'simpleContent') {
    type.simpleContent = simpleContentOf(body, base, builder);
  } else {
    if (base.isSimple) body.fail('The base of complex content must be a complex type.');
    type.isMixed = content?.get('mixed') === undefined ? node.isTrue('mixed') : content.isTrue('mixed');
    type.particle = explicitParticle(body, builder) ?? (type.isMixed ? NOTHING : undefined);
    if (type.derivation === 'extension') extendContent(type, base as ComplexType, body);
    else checkRestrictedContent(type, base as ComplexType, body);
  }
  const own = buildAttributeSet(body, builder);
  if (base.isSimple) Object.assign(type, { attributes: own.uses, attributeWildcard: own.wildcard });
  else if (type.derivation === 'extension') extendAttributes(type, base, own, body);
  else restrictAttributes(type, base, own, body);
  return type;
}

/** src-ct.2. */
function simpleContentOf(body: SchemaNode, base: Type, builder: Builder): SimpleType {
  const inherited = textTypeOf(base);
  if (body.kind === 'extension') return inherited ?? body.fail('The base must have simple content.');
  if (base.isSimple) return body.fail('Simple content can restrict only a complex type. Use xs:extension.');
  const inline = body.child('simpleType');
  const mayBeText = base.isMixed && base.particle !== undefined && isEmptiable(base.particle);
  if (!inherited && !(mayBeText && inline)) body.fail('The base must have simple content.');
  const start = (inline ? builder.typeAt(inline) : inherited) as SimpleType;
  return new Datatype<SchemaNode>(start, { node: body, ...readFacets(body, start, builder) });
}

/** §3.4.2, clause 2.1 of complex content: none where the content is empty. */
function explicitParticle(body: SchemaNode, builder: Builder): Particle | undefined {
  const node = body.child('group', 'all', 'choice', 'sequence');
  const particle = node && buildParticle(node, builder);
  if (!node || !particle || node.kind === 'group' || node.children.length > 0) return particle;
  return node.kind === 'choice' && particle.min > 0 ? particle : undefined;
}

/** cos-ct-extends.1.4. */
function extendContent(type: ComplexType, base: ComplexType, body: SchemaNode): void {
  const own = type.particle;
  if (!own) {
    Object.assign(type, {
      particle: base.particle,
      isMixed: base.isMixed,
      simpleContent: base.simpleContent,
    });
    return;
  }
  if (base.simpleContent) body.fail('Elements cannot be added to a type that has simple content.');
  if (!base.particle) return;
  if (base.isMixed !== type.isMixed) body.fail('The type and its base must both be mixed, or neither.');
  if (own === NOTHING || base.particle === NOTHING) {
    type.particle = own === NOTHING ? base.particle : own;
    return;
  }
  if (own.term.kind === 'all' || base.particle.term.kind === 'all')
    body.failAsVersion11('Extending with or from xs:all');
  type.particle = { min: 1, max: 1, term: { kind: 'sequence', particles: [base.particle, own] } };
}

/** derivation-ok-restriction.5, as far as it is about the kind of content. */
function checkRestrictedContent(type: ComplexType, base: ComplexType, body: SchemaNode): void {
  if (type.isMixed && !base.isMixed) body.fail('Mixed content can restrict only mixed content.');
  // libxml2 takes any group, even an empty one, as fitting.
  const fits =
    body.child('group', 'all', 'choice', 'sequence') || !base.particle || isEmptiable(base.particle);
  if (!fits) body.fail('It is empty, but the base type requires elements.');
  if (base.simpleContent) body.fail('Complex content cannot restrict simple content.');
}

function extendAttributes(type: ComplexType, base: ComplexType, own: AttributeSet, body: SchemaNode): void {
  type.attributes = base.attributes;
  if (own.uses.size > 0) {
    const uses = new Map(base.attributes);
    for (const use of own.uses.values()) addUse(body, uses, use);
    type.attributes = uses;
  }
  const inherited = base.attributeWildcard;
  type.attributeWildcard =
    own.wildcard && inherited ? unionOf(own.wildcard, inherited) : (own.wildcard ?? inherited);
}

/** derivation-ok-restriction.2 to 4. */
function restrictAttributes(type: ComplexType, base: ComplexType, own: AttributeSet, body: SchemaNode): void {
  type.attributes = own.uses;
  type.attributeWildcard = own.wildcard;
  if (isAnyType(base)) return;
  const uses = new Map([...base.attributes].filter(([name]) => !own.prohibited.has(name)));
  for (const [name, use] of own.uses) {
    const inherited = base.attributes.get(name);
    const isAllowed = inherited
      ? isDerived(use.type, inherited.type, 0)
      : base.attributeWildcard && allowsNamespace(base.attributeWildcard, name.uri);
    if (!isAllowed) body.fail(`The attribute '${name.local}' does not restrict one of the base type.`);
    uses.set(name, use);
  }
  for (const [name, { isRequired }] of base.attributes) {
    if (isRequired && !uses.get(name)?.isRequired)
      body.fail(`The base type requires the attribute '${name.local}'.`);
  }
  if (own.wildcard && !base.attributeWildcard)
    body.fail('The base type has no attribute wildcard to restrict.');
  type.attributes = uses;
}
