import type { SchemaNode } from '../documents/schema-node.js';
import { isEmptiable, type Type, textTypeOf, type ValueConstraint } from './model.js';
import { checkValue } from './restrictions.js';

/** The `default` or `fixed` of an element or attribute. */
export function readValueConstraint(node: SchemaNode): ValueConstraint | undefined {
  const { fixed, default: fallback } = node.attributes;
  if (fixed !== undefined && fallback !== undefined) node.fail("It cannot have both 'default' and 'fixed'.");
  const text = fixed ?? fallback;
  return text === undefined ? undefined : { isFixed: fixed !== undefined, text, prefixes: node.prefixes };
}

/** cos-valid-default, a-props-correct.3 and e-props-correct.5. */
export function checkValueConstraint(node: SchemaNode, type: Type, { text }: ValueConstraint): void {
  const textType = textTypeOf(type);
  if (textType) {
    if (textType.builtIn === 'ID') node.fail('An ID cannot have a default or fixed value.');
    // libxml2 loads an empty default for NMTOKENS and the like.
    if (text !== '' || !(textType.item ?? textType.members)) checkValue(node, textType, text);
  } else if (!type.isSimple && !(type.isMixed && type.particle && isEmptiable(type.particle))) {
    node.fail('Only an element that may hold text alone can have a default or fixed value.');
  }
}
