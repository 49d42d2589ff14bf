import { ANY_SIMPLE_TYPE, XSD_NAMESPACE } from '@xml/datatypes';
import { type ComplexType, DERIVATIONS, type ElementDeclaration, type Type, type Wildcard } from './model.js';

const ANYTHING: Wildcard = { kind: 'wildcard', isNegated: true, namespaces: new Set(), process: 'lax' };

/** Each schema has its own, because a compiled type remembers names. */
export function createAnyType(): ComplexType {
  return {
    isSimple: false,
    name: { uri: XSD_NAMESPACE, local: 'anyType' },
    node: undefined,
    isAbstract: false,
    block: 0,
    final: 0,
    base: undefined,
    derivation: 'restriction',
    simpleContent: undefined,
    particle: { min: 0, max: Infinity, term: ANYTHING },
    isMixed: true,
    attributes: new Map(),
    attributeWildcard: ANYTHING,
    compiled: undefined,
  };
}

export const isAnyType = (type: Type): boolean => !type.isSimple && type.node === undefined;

/** cos-ct-derived-ok and cos-st-derived-ok: whether `type` comes from `base` by steps that are not blocked. */
export function isDerived(type: Type, base: Type, blocked: number): boolean {
  for (let step: Type | undefined = type; step; step = step.base) {
    if (step === base) return true;
    if (blocked & DERIVATIONS[step.isSimple ? 'restriction' : step.derivation]) return false;
    if (step === ANY_SIMPLE_TYPE && isAnyType(base)) return true;
  }
  return base.isSimple && (base.members ?? []).some((member) => isDerived(type, member, blocked));
}

/** cvc-elt.4.3: whether `xsi:type` may name this type for the element. */
export function mayHaveType({ type: declared, block }: ElementDeclaration, type: Type): boolean {
  return isDerived(type, declared, block | (declared.isSimple ? 0 : declared.block));
}

/** cos-equiv-derived-ok-rec. */
export function maySubstitute(member: ElementDeclaration, head: ElementDeclaration): boolean {
  let blocked = head.block;
  for (let step: Type | undefined = member.type; step && step !== head.type; step = step.base) {
    if (step.base && !step.base.isSimple) blocked |= step.base.block;
  }
  return !(blocked & DERIVATIONS.substitution) && isDerived(member.type, head.type, blocked);
}
